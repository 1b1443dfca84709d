import type { Collector, MarcRecord } from '@mrrc/core'
import { ByteWriter } from '@mrrc/core/tools'

/** For a command that prints something of each record. */
export function textCollector(
  write: (record: MarcRecord, out: ByteWriter) => void,
  writeRun?: (run: Uint8Array, out: ByteWriter) => void,
): Collector<Uint8Array> {
  const out = new ByteWriter()
  return {
    add: (record) => write(record, out),
    addRun: writeRun && ((run) => writeRun(run, out)),
    take: () => out.take(),
  }
}
