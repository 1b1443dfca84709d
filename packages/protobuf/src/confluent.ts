// Confluent's header: a zero byte, the schema's id in four bytes, and the message's place in that schema.
import { MarcError } from '@mrrc/core'
import { ByteCursor, writeVarint } from '@mrrc/core/tools'

const INDEXES_AT = 5
const LONGEST_VARINT = 5

export function confluentHeader(schemaId: number, indexes: readonly number[]): Uint8Array {
  const header = new Uint8Array(INDEXES_AT + LONGEST_VARINT * (indexes.length + 1))
  new DataView(header.buffer).setUint32(1, schemaId)
  // The list follows its length, all in zigzag, but [0] is shortened to an empty one.
  const numbers = indexes.length === 1 && indexes[0] === 0 ? [0] : [indexes.length, ...indexes]
  let end = INDEXES_AT
  for (const number of numbers) end = writeVarint(header, end, number * 2)
  return header.subarray(0, end)
}

/** Checks the header against what is expected, and returns its length. */
export function skipConfluentHeader(
  message: Uint8Array,
  schemaId: number | undefined,
  indexes: readonly number[],
): number {
  if (message.length <= INDEXES_AT || message[0] !== 0)
    throw new MarcError('WRONG_FORMAT', 'expected Confluent framing: a zero byte, a schema id and indexes')
  const foundId = new DataView(message.buffer, message.byteOffset).getUint32(1)
  if (schemaId !== undefined && foundId !== schemaId)
    throw new MarcError('WRONG_FORMAT', `expected schema id ${schemaId}, found ${foundId}`)

  const cursor = new ByteCursor(message, INDEXES_AT, message.length)
  const next = (): number => {
    const zigzag = cursor.varint()
    if (zigzag >= 0 && zigzag % 2 === 0) return zigzag / 2
    throw new MarcError('WRONG_FORMAT', "expected Protobuf's message indexes after the schema id")
  }
  const found: number[] = []
  for (let count = next(); count > 0; count--) found.push(next())
  if (found.length === 0) found.push(0)
  if (found.length === indexes.length && found.every((index, at) => index === indexes[at])) return cursor.at
  throw new MarcError(
    'WRONG_FORMAT',
    `expected the message indexes [${indexes}], found [${found.slice(0, 10)}]; if that is where the schema has MarcRecord, pass messageIndexes`,
  )
}
