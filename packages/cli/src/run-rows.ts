// Rows straight from runs of ISO 2709 records, with no record made. The kernel is kernels/select.ts.
import { iso2709, type MarcRecord } from '@mrrc/core'
import { instantiate } from '@mrrc/core/internal'
import { type ByteWriter, decodeLatin1 } from '@mrrc/core/tools'
import SELECT from '../generated/select.js'

interface Kernel extends Record<'RUN' | 'COLUMNS' | 'SEPARATOR' | 'ROWS', WebAssembly.Global> {
  memory: WebAssembly.Memory
  writeRows(from: number, length: number, delimiter: number): number
  rowsLength(): number
}

/** A control field, or one subfield of one tag. */
const PLAIN_SPEC = /^(?:00\d|\d{3}\$[a-z\d])$/
const MOST_COLUMNS = 255

/** Undefined if the kernel cannot make this table. It leaves a row that may hold a formula to `writeRow`. */
export function createRunWriter(
  specs: string[],
  separator: string,
  delimiter: string,
  writeRow: (record: MarcRecord, out: ByteWriter) => void,
): ((run: Uint8Array, out: ByteWriter) => void) | undefined {
  const isPlain = specs.length <= MOST_COLUMNS && specs.every((spec) => PLAIN_SPEC.test(spec))
  const kernel = isPlain && /^[ -~]{0,15}$/.test(separator) && instantiate<Kernel>(SELECT)
  if (!kernel) return undefined
  const memory = Buffer.from(kernel.memory.buffer)
  memory.write(specs.map((spec) => spec.replace('$', '').padEnd(4)).join(''), kernel.COLUMNS.value)
  memory.write(separator, kernel.SEPARATOR.value)
  const rowsAt: number = kernel.ROWS.value
  return (run, out) => {
    memory.set(run, kernel.RUN.value)
    for (let at = 0; at < run.length; ) {
      const stop = kernel.writeRows(at, run.length, delimiter.charCodeAt(0))
      out.writeBytes(memory.subarray(rowsAt, rowsAt + kernel.rowsLength()))
      if (stop === run.length) return
      at = stop + Number(decodeLatin1(run, stop, stop + 5))
      writeRow(iso2709.decodeRecord(run.subarray(stop, at)), out)
    }
  }
}
