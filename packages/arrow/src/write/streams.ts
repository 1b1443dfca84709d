// Small IPC streams, the only form in which another library takes columns.
import {
  type Data,
  Field,
  FixedSizeBinary,
  makeData,
  RecordBatch,
  RecordBatchStreamWriter,
  Schema,
  Struct,
} from 'apache-arrow'

/** The schema, one batch and the end. */
export function streamOf(fields: Field[], children: Data[], metadata?: Map<string, string>): Uint8Array {
  const data = makeData({ type: new Struct(fields), length: children[0]!.length, nullCount: 0, children })
  const batch = new RecordBatch(new Schema(fields, metadata), data)
  return RecordBatchStreamWriter.writeAll([batch]).toUint8Array(true)
}

/** One row, with a column of fixed size for each of `cells`. None may be empty. */
export function streamOfCells(cells: Uint8Array[]): Uint8Array {
  const children = cells.map((data) => makeData({ type: new FixedSizeBinary(data.length), length: 1, data }))
  return streamOf(
    children.map(({ type }, index) => new Field(String(index), type, false)),
    children,
  )
}
