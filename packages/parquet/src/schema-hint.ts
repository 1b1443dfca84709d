import { withDictionaries } from '@mrrc/arrow/tools'
import { ByteWriter, decodeLatin1 } from '@mrrc/core/tools'
import { FILE, keyValue, MAGIC, writeFooter } from './footer.js'
import type { Library } from './library.js'
import type { Struct } from './thrift.js'

/** Metadata that has parquet-wasm hand over repetitive text as it is stored, and not a copy for each row. */
export function schemaHint({ readSchema }: Library, footer: Struct, schema: Struct[]): Struct[] | undefined {
  const out = new ByteWriter()
  out.writeText(MAGIC)
  const empty = { [FILE.schema]: schema, [FILE.rows]: 0, [FILE.rowGroups]: [] }
  writeFooter(footer.with({ ...empty, [FILE.keyValues]: undefined, [FILE.columnOrders]: undefined }), out)
  try {
    const stream = withDictionaries(readSchema(out.take()).intoIPCStream())
    return [keyValue('ARROW:schema', btoa(decodeLatin1(stream, 0, stream.length)))]
  } catch {
    // Reading the first row group names what is wrong with the schema.
    return undefined
  }
}
