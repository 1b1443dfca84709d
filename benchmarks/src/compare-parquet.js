import { parquet } from '@mrrc/parquet'
import { compareConversion, peerScript } from './commands.js'

/** Compares `mrrc convert` with pymarc and pyarrow, run by `python`, building the same table. */
export function compareParquet(file, layout, python) {
  return compareConversion({
    work: `To Parquet, ${layout}`,
    file,
    args: ['--to', 'parquet', '--layout', layout],
    codec: parquet,
    peerName: 'pymarc with pyarrow',
    peerCommand: [python, peerScript('pymarc_tables.py'), layout, file.path],
    rounds: 1,
  })
}
