import { expectBytes } from '../bytes/as-bytes.js'
import type { CodecOptions } from '../context/options.js'
import { MarcError, quote } from '../errors.js'
import type { RecordData } from '../record/field.js'
import type { MarcRecord } from '../record/marc-record.js'
import type { AnyFormat } from './async-format.js'
import type { Format, FormatInfo } from './format.js'
import { deliverTo } from './problem.js'
import { decodeAll, frameSource, readBatches } from './reading.js'
import { RecordReader } from './record-reader.js'
import { createRecordStream, type RecordStream } from './record-stream.js'
import { RecordWriter } from './record-writer.js'
import { type ByteSource, inputFrom } from './source.js'
import { encodeAll, expectRecords, type RecordSource, writeChunks } from './writing.js'

/** What all codecs have. */
export interface StreamingCodec<ReadOptions = object, WriteOptions = object> extends FormatInfo {
  read(source: ByteSource, options?: CodecOptions & ReadOptions): RecordStream
  /** Yields the chunks of a file. They belong to the caller. */
  write(records: RecordSource, options?: CodecOptions & WriteOptions): AsyncIterable<Uint8Array>
}

export interface Codec<ReadOptions = object, WriteOptions = object>
  extends StreamingCodec<ReadOptions, WriteOptions> {
  /** Writes a whole file. */
  encode(records: Iterable<RecordData>, options?: CodecOptions & WriteOptions): Uint8Array
  /** Reads a whole file. */
  decode(bytes: Uint8Array | ArrayBuffer, options?: CodecOptions & ReadOptions): MarcRecord[]
  /** Writes one message, for a queue or an API. A bad record always throws. */
  encodeRecord(record: RecordData, options?: CodecOptions & WriteOptions): Uint8Array
  /** Reads one message. A bad record always throws. */
  decodeRecord(bytes: Uint8Array | ArrayBuffer, options?: CodecOptions & ReadOptions): MarcRecord
}

// Keyed by `read`, so that a copy of a codec keeps its format unless it changes how it reads.
const formats = new WeakMap<object, AnyFormat>()

/** The format behind a codec that `defineCodec` made. */
export function formatOf(codec: StreamingCodec): AnyFormat {
  const format = formats.get(codec?.read)
  if (format) return format
  throw new TypeError(
    `expected a codec made by defineCodec, such as iso2709; found ${quote(codec)}${typeof codec?.read === 'function' ? ' (are two copies of @mrrc/core installed?)' : ''}`,
  )
}

export function defineStreamingCodec(format: AnyFormat): StreamingCodec {
  if (
    typeof format?.name !== 'string' ||
    typeof format.decoder !== 'function' ||
    typeof format.encoder !== 'function'
  ) {
    throw new TypeError('a format needs a name, a decoder function and an encoder function')
  }
  const codec: StreamingCodec = {
    name: format.name,
    mediaType: format.mediaType,
    extensions: format.extensions,
    read(source, options = {}) {
      const reader = new RecordReader(format, options)
      const frames = frameSource(reader, inputFrom(source))
      return createRecordStream(readBatches(reader, frames, deliverTo(options), options.signal))
    },
    write(records, options = {}) {
      expectRecords(records, true)
      return writeChunks(new RecordWriter(format, options), records, options, format.ready)
    },
  }
  formats.set(codec.read, format)
  return codec
}

/** Derives a whole codec from a format's synchronous encoder and decoder. */
export function defineCodec<ReadOptions = object, WriteOptions = object, State = undefined>(
  definition: Format<ReadOptions, WriteOptions, State>,
): Codec<ReadOptions, WriteOptions> {
  const format = definition as unknown as AnyFormat
  const streaming = defineStreamingCodec(format)
  const message = { ...format, ...format.message } as AnyFormat
  const codec: Codec = {
    ...streaming,
    encode(records, options = {}) {
      expectRecords(records, false)
      return encodeAll(new RecordWriter(format, options), records, options)
    },
    decode(bytes, options = {}) {
      return decodeAll(new RecordReader(format, options), expectBytes(bytes), deliverTo(options))
    },
    encodeRecord(record, options = {}) {
      if (typeof record !== 'object' || record === null)
        throw new TypeError(`expected a record, found ${quote(record)}`)
      return encodeAll(new RecordWriter(message, options), [record], { onWarning: options.onWarning })
    },
    decodeRecord(bytes, options = {}) {
      const report = deliverTo({ onWarning: options.onWarning, onTally: options.onTally })
      const records = decodeAll(new RecordReader(message, options), expectBytes(bytes), report)
      if (records.length === 1) return records[0]!
      const hint = records.length > 1 ? '; use decode for a file' : ''
      throw new MarcError(
        records.length ? 'MALFORMED' : 'TRUNCATED',
        `expected one record, found ${records.length}${hint}`,
      )
    },
  }
  return codec as Codec<ReadOptions, WriteOptions>
}
