import { DataType, Dictionary, Int32, RecordBatchReader, RecordBatchStreamWriter, Schema } from 'apache-arrow'

const REPETITIVE = ['leader_full', 'field_tag', 'indicator1', 'indicator2', 'subfield_code']

/** The schema of an IPC stream, as another stream, with dictionaries for the text that repeats in the long layout. */
export function withDictionaries(stream: Uint8Array): Uint8Array {
  const fields = RecordBatchReader.from(stream)
    .open()
    .schema.fields.map((field, id) =>
      REPETITIVE.includes(field.name) && (DataType.isUtf8(field.type) || DataType.isBinary(field.type))
        ? field.clone({ type: new Dictionary(field.type, new Int32(), id) })
        : field,
    )
  return new RecordBatchStreamWriter().reset(undefined, new Schema(fields)).finish().toUint8Array(true)
}
