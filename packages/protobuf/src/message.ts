// One record as one message, in each of the framings that Protobuf users meet.
import {
  type DecodeContext,
  type Decoder,
  type EncodeContext,
  type Frame,
  MarcError,
  type RecordData,
  type RowEncoder,
} from '@mrrc/core'
import { expectOneOf, quote, splitWhole } from '@mrrc/core/tools'
import { confluentHeader, skipConfluentHeader } from './confluent.js'
import { createEncoder } from './encode.js'
import { parseAny } from './parse-any.js'
import { parseUsual } from './parse-usual.js'
import { fromProtoJson, toProtoJson } from './proto-json.js'

/** For `encodeRecord` and `decodeRecord`. A file that is given any of these is one message. */
export interface ProtobufOptions {
  /** `json` is ProtoJSON. Default: `confluent` if there is a `schemaId`, otherwise `bare`. */
  framing?: 'bare' | 'confluent' | 'json'
  /** The schema's id in a Confluent registry. On reading, a message with another id is refused. */
  schemaId?: number
  /** Where the registered schema has MarcRecord. Default: `[0]`, its first message, as in marc.proto. */
  messageIndexes?: readonly number[]
}

const FIRST_MESSAGE = [0]

const isBelow = (limit: number, value: number): boolean =>
  Number.isInteger(value) && value >= 0 && value < limit

export function asksForMessage({ framing, schemaId, messageIndexes }: ProtobufOptions): boolean {
  return framing !== undefined || schemaId !== undefined || messageIndexes !== undefined
}

function framingOf(options: ProtobufOptions): NonNullable<ProtobufOptions['framing']> {
  const { schemaId, messageIndexes: indexes } = options
  if (schemaId !== undefined && !isBelow(2 ** 31, schemaId))
    throw new TypeError(`schemaId must be a whole number from 0 to 2147483647; found ${quote(schemaId)}`)
  const isPath =
    Array.isArray(indexes) && indexes.length > 0 && indexes.every((each) => isBelow(2 ** 30, each))
  if (indexes !== undefined && !isPath)
    throw new TypeError(
      `messageIndexes must be a list of whole numbers, such as [0]; found ${quote(indexes)}`,
    )
  const framing =
    expectOneOf('framing', options.framing, ['bare', 'confluent', 'json']) ??
    (schemaId === undefined ? 'bare' : 'confluent')
  if (framing !== 'confluent' && (schemaId ?? indexes) !== undefined)
    throw new TypeError(`schemaId and messageIndexes need Confluent framing; found ${quote(framing)}`)
  return framing
}

export function createMessageEncoder(context: EncodeContext, options: ProtobufOptions): RowEncoder {
  const framing = framingOf(options)
  const { schemaId, messageIndexes = FIRST_MESSAGE } = options
  if (framing === 'confluent' && schemaId === undefined)
    throw new TypeError('Confluent framing needs a schemaId')
  const header = schemaId === undefined ? undefined : confluentHeader(schemaId, messageIndexes)
  const body = createEncoder({ delimited: false })
  return {
    write(record, out) {
      if (context.index > 0) throw new MarcError('UNSUPPORTED', 'a lone message holds only one record')
      if (framing === 'json') return out.writeText(toProtoJson(record))
      if (header) out.writeBytes(header)
      body.write(record, out)
    },
  }
}

export function createMessageDecoder(context: DecodeContext, options: ProtobufOptions): Decoder {
  const framing = framingOf(options)
  const { schemaId, messageIndexes = FIRST_MESSAGE } = options
  return {
    split: splitWhole,
    parse(frame) {
      const { bytes, start, end } = frame
      if (framing === 'json') return fromProtoJson(context.text(bytes, start, end), context)
      if (framing === 'confluent') {
        const skipped = skipConfluentHeader(bytes.subarray(start, end), schemaId, messageIndexes)
        return parseBinary({ bytes, start: start + skipped, end, state: undefined }, context)
      }
      // No field has the number 0.
      if (bytes[start] === 0)
        throw new MarcError('MALFORMED', "the message starts with a zero byte; try framing: 'confluent'")
      return parseBinary(frame, context)
    },
  }
}

export function parseBinary(frame: Frame, context: DecodeContext): RecordData {
  return parseUsual(frame) ?? parseAny(frame, context)
}
