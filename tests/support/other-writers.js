// CBOR, Avro and Protobuf as other programs write them, for tests and benchmarks.

/** Joins bytes and arrays of numbers. */
const concat = (parts) => Buffer.concat(parts.map((part) => Buffer.from(part)))

/** RFC 8949, 4.2.1: the shorter key first. */
export const canonicalOrder = (left, right) => left.length - right.length || (left < right ? -1 : 1)

/** One CBOR item, with each map's keys sorted by `order`. `encode` writes the values that are not containers. */
export function writeCbor(item, encode, { order = () => 0, isIndefinite = () => false }) {
  const write = (value) => {
    if (typeof value !== 'object') return Buffer.from(encode(value))
    const isArray = Array.isArray(value)
    const keys = Object.keys(value)
    const parts = (isArray ? value : keys.sort(order).flatMap((key) => [key, value[key]])).map(write)
    const major = isArray ? 0x80 : 0xa0
    if (isIndefinite()) return concat([[major | 31], ...parts, [0xff]])
    // A count is written as a number is, under another major type.
    const head = Buffer.from(encode(keys.length))
    head[0] |= major
    return concat([head, ...parts])
  }
  return write(item)
}

/** The Avro schema in `text` after `change` has been applied to each of its three records. */
export function evolveSchema(text, change) {
  const schema = JSON.parse(text)
  const field = schema.fields[1].type.items
  for (const record of [field.fields[3].type.items, field, schema]) change(record)
  return schema
}

/** Puts each value and each item of an array in the union that `unionOf` gives. The default is Spark's. */
export function makeNullable({ fields }, unionOf = (type) => [type, 'null']) {
  for (const field of fields) {
    if (field.type.items) field.type.items = unionOf(field.type.items)
    field.type = unionOf(field.type)
  }
}

/** A message of marc.proto in which empty strings are written too, as proto2 and some generators do. */
export function writeExplicitProtobuf({ leader, fields }, writer) {
  writer.uint32(0x0a).string(leader)
  for (const { tag, indicator1, indicator2, subfields } of fields) {
    writer.uint32(0x12).fork()
    writer.uint32(0x0a).string(tag).uint32(0x12).string(indicator1).uint32(0x1a).string(indicator2)
    for (const { code, value } of subfields)
      writer.uint32(0x22).fork().uint32(0x0a).string(code).uint32(0x12).string(value).ldelim()
    writer.ldelim()
  }
  return writer
}
