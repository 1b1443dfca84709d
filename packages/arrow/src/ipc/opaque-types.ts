// apache-arrow refuses a whole schema for one type that it lacks. Such a column is shown to it as a struct,
// whose buffers are stepped over.
import { type Data, type DataType, type Field, makeData, Schema, type Struct } from 'apache-arrow'
import type { Field as FlatField } from 'apache-arrow/fb/field'
import type { Schema as FlatSchema } from 'apache-arrow/fb/schema'
import { Type } from 'apache-arrow/fb/type'
import { CompressedVectorLoader } from 'apache-arrow/visitor/vectorloader'

/** How many buffers each has, by its number in Schema.fbs: RunEndEncoded, ListView and LargeListView. */
const BUFFERS: Record<number, number | undefined> = { 22: 0, 25: 3, 26: 3 }

const bufferCounts = new WeakMap<DataType, number>()

export function decodeSchema(flat: FlatSchema, version: number): Schema {
  const shown = Object.assign(Object.create(flat), { fields: (at: number) => disguise(flat.fields(at)) })
  const schema = Schema.decode(shown, new Map(), version)
  for (const [at, field] of schema.fields.entries()) noteBuffers(field, flat.fields(at)!)
  return schema
}

function disguise(field: FlatField | null): FlatField | null {
  if (!field) return null
  return Object.assign(Object.create(field), {
    typeType: () => (BUFFERS[field.typeType()] === undefined ? field.typeType() : Type.Struct_),
    children: (at: number) => disguise(field.children(at)),
  })
}

function noteBuffers(field: Field, flat: FlatField): void {
  const type: DataType = field.type.dictionary ?? field.type
  const count = BUFFERS[flat.typeType()]
  if (count !== undefined) bufferCounts.set(type, count)
  for (const [at, child] of (type.children ?? []).entries()) noteBuffers(child, flat.children(at)!)
}

export class SkippingLoader extends CompressedVectorLoader {
  override visitStruct<T extends Struct>(type: T): Data<T> {
    const count = bufferCounts.get(type)
    if (count === undefined) return super.visitStruct(type)
    const { length } = this.nextFieldNode()
    for (let skipped = 0; skipped < count; skipped++) this.nextBufferRange()
    this.visitMany(type.children)
    return makeData({ type: type as Struct, length, children: [] }) as Data<T>
  }
}
