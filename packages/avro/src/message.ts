// One record as one message, in each of the framings that Avro users meet.
import { type DecodeContext, type Decoder, MarcError, type RowEncoder } from '@mrrc/core'
import { ByteCursor, expectOneOf, quote, splitWhole } from '@mrrc/core/tools'
import { fingerprintOf } from './fingerprint.js'
import { parseJson, writeJson } from './json.js'
import { parseDatum } from './parse-datum.js'
import { avroSchema, type WriterSchema, writerSchema } from './schema.js'
import { skipDatum } from './skip-datum.js'
import { writeDatum } from './write-datum.js'

export interface MessageOptions {
  /** For `encodeRecord` and `decodeRecord`. Default: `confluent` if there is a `schemaId`, otherwise `bare`. */
  framing?: 'bare' | 'single-object' | 'confluent' | 'json'
  /** The schema's id in a Confluent registry. On reading, a message with another id is refused. */
  schemaId?: number
}

/** An Avro schema, parsed or as JSON text. */
export type Schema = string | object

export interface AvroReadOptions extends MessageOptions {
  /** What a message was written with, if not marc.avsc. For Confluent framing it may be a lookup by id. */
  writerSchema?: Schema | ((schemaId: number) => Schema | undefined)
}

const SINGLE_OBJECT = [0xc3, 0x01]

function framingOf({ framing, schemaId }: MessageOptions): NonNullable<MessageOptions['framing']> {
  if (schemaId !== undefined && !(Number.isInteger(schemaId) && schemaId >= 0 && schemaId < 2 ** 31)) {
    throw new TypeError(`schemaId must be a whole number from 0 to 2147483647; found ${quote(schemaId)}`)
  }
  return (
    expectOneOf('framing', framing, ['bare', 'single-object', 'confluent', 'json']) ??
    (schemaId === undefined ? 'bare' : 'confluent')
  )
}

export function createMessageEncoder(options: MessageOptions): RowEncoder {
  const framing = framingOf(options)
  const { schemaId } = options
  if (framing === 'confluent' && schemaId === undefined)
    throw new TypeError('Confluent framing needs a schemaId')
  return {
    write(record, out) {
      if (framing === 'json') return writeJson(record, out)
      if (framing === 'single-object') out.writeBytes(singleObjectHeader(writerSchema(avroSchema)))
      if (framing === 'confluent')
        for (const shift of [32, 24, 16, 8, 0]) out.writeByte((schemaId! / 2 ** shift) & 0xff)
      writeDatum(record, out)
    },
  }
}

function singleObjectHeader({ type }: WriterSchema): Buffer {
  return Buffer.from([...SINGLE_OBJECT, ...fingerprintOf(type)])
}

export function createMessageDecoder(context: DecodeContext, options: AvroReadOptions): Decoder {
  const framing = framingOf(options)
  return {
    split: splitWhole,
    parse(frame) {
      if (framing === 'json') return parseJson(frame, context)
      const { bytes, end } = frame
      const message = Buffer.from(bytes.buffer, bytes.byteOffset + frame.start, end - frame.start)
      const schema = schemaFor(options, framing === 'confluent' ? readSchemaId(message, options) : undefined)
      if (framing === 'single-object') checkSingleObject(message, schema)
      const start = frame.start + { bare: 0, confluent: 5, 'single-object': 10 }[framing]
      const cursor = new ByteCursor(bytes, start, end)
      skipDatum(cursor, schema, context.limits)
      if (cursor.at < end) {
        throw new MarcError(
          'MALFORMED',
          `${end - cursor.at} bytes follow the record; check the framing and the writer's schema`,
        )
      }
      return parseDatum(bytes, start, end, schema, context)
    },
  }
}

function readSchemaId(message: Buffer, { schemaId }: MessageOptions): number {
  if (message.length < 5 || message[0] !== 0)
    throw new MarcError('WRONG_FORMAT', 'expected Confluent framing: a zero byte and a schema id')
  const found = message.readUInt32BE(1)
  if (schemaId !== undefined && found !== schemaId)
    throw new MarcError('WRONG_FORMAT', `expected schema id ${schemaId}, found ${found}`)
  return found
}

function schemaFor(
  { writerSchema: given = avroSchema }: AvroReadOptions,
  schemaId: number | undefined,
): WriterSchema {
  if (typeof given === 'function' && schemaId === undefined)
    throw new TypeError('writerSchema can be a function only with Confluent framing')
  const schema: Schema | undefined = typeof given === 'function' ? given(schemaId!) : given
  if (schema === undefined) throw new MarcError('WRONG_FORMAT', `no schema is known for the id ${schemaId}`)
  return writerSchema(typeof schema === 'string' ? schema : JSON.stringify(schema))
}

function checkSingleObject(message: Buffer, schema: WriterSchema): void {
  const expected = singleObjectHeader(schema)
  if (expected.equals(message.subarray(0, expected.length))) return
  const found = message.toString('hex', 0, expected.length)
  const reason = `expected the single-object header ${expected.toString('hex')}, found ${found}; if another schema wrote it, pass writerSchema`
  throw new MarcError('WRONG_FORMAT', reason)
}
