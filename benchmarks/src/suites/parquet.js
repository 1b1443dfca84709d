import { iso2709 } from '@mrrc/core'
import { parquet as parquetCodec } from '@mrrc/parquet'
import { marcxml } from '@mrrc/xml'
import { compareConversion, mrrcCommand, timeCommand } from '../commands.js'
import { temporaryPath } from '../input.js'

/**
 * Both ways are held to the time that yaz-marcdump takes to write the same records as MARCXML.
 * @param {ReturnType<typeof import('../input.js').loadInput>} input
 */
export async function* parquet(input) {
  const file = input.toFile(240)
  const peer = {
    peerName: 'yaz-marcdump to MARCXML',
    peerCommand: ['yaz-marcdump', '-o', 'marcxml', file.path],
    peerCodec: marcxml,
  }
  const toParquet = ['--to', 'parquet']
  yield compareConversion({ work: 'To Parquet, long', file, args: toParquet, codec: parquetCodec, ...peer })

  const path = temporaryPath('long.parquet')
  timeCommand(mrrcCommand('convert', file.path, ...toParquet), path)
  yield compareConversion({
    work: 'From Parquet, long',
    file: { ...file, path },
    args: ['--to', 'marc'],
    codec: iso2709,
    threads: 1,
    ...peer,
  })
}
