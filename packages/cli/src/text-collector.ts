import type { Collector, MarcRecord } from '@mrrc/core'
import { ByteWriter } from '@mrrc/core/tools'

/** For a command that prints something of each record. */
export function textCollector(write: (record: MarcRecord, out: ByteWriter) => void): Collector<Uint8Array> {
  const out = new ByteWriter()
  return { add: (record) => write(record, out), take: () => out.take() }
}
