import { type Limits, MarcError } from '@mrrc/core'
import { ByteCursor, quote } from '@mrrc/core/tools'
import { COMPRESSIONS, type Compression } from './compression.js'

export const SYNC_LENGTH = 16

export interface Header {
  /** The writer's schema, as JSON text. */
  schema: string
  compression: Compression
  sync: Buffer
  end: number
}

/** Undefined until all of it has come. */
export function readHeader(bytes: Buffer, start: number, limits: Limits): Header | undefined {
  if (!'Obj\x01'.startsWith(bytes.toString('latin1', start, start + 4))) {
    throw new MarcError(
      'WRONG_FORMAT',
      'not an Avro container file: expected it to start with "Obj"; for one message use decodeRecord',
    )
  }
  const cursor = new ByteCursor(bytes, start + 4, bytes.length)
  const readText = (): string | undefined => {
    const length = cursor.varint() / 2
    if (length > limits.maxRecordBytes)
      throw new MarcError(
        'LIMIT_EXCEEDED',
        `the header declares a value over maxRecordBytes (${limits.maxRecordBytes})`,
      )
    if (length < 0 || cursor.at + length > cursor.end) return undefined
    if (!Number.isInteger(length)) throw new MarcError('MALFORMED', 'the header declares a negative length')
    cursor.at += length
    return bytes.toString('utf8', cursor.at - length, cursor.at)
  }

  const metadata = new Map<string, string>()
  for (let count = cursor.varint(); count !== 0; count = cursor.varint()) {
    // A negative count, which is odd here, is followed by a size.
    if (count < 0 || (count % 2 === 1 && cursor.varint() < 0)) return undefined
    for (let left = Math.ceil(count / 2); left > 0; left--) {
      const key = readText()
      const value = key === undefined ? undefined : readText()
      if (key === undefined || value === undefined) return undefined
      if (key === 'avro.schema' || key === 'avro.codec') metadata.set(key, value)
    }
  }
  const end = cursor.at + SYNC_LENGTH
  if (end > bytes.length) return undefined

  const codec = metadata.get('avro.codec') ?? 'null'
  if (!Object.hasOwn(COMPRESSIONS, codec)) {
    throw new MarcError(
      'UNSUPPORTED',
      `the file is compressed with ${quote(codec)}; write it with null, deflate, snappy or zstandard`,
    )
  }
  const compression = COMPRESSIONS[codec as keyof typeof COMPRESSIONS]
  return { schema: metadata.get('avro.schema') ?? '', compression, sync: bytes.subarray(cursor.at, end), end }
}
