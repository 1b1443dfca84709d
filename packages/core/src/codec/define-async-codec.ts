import { expectBytes } from '../bytes/as-bytes.js'
import { concatBytes } from '../bytes/native.js'
import type { CodecOptions } from '../context/options.js'
import type { RecordData } from '../record/field.js'
import type { MarcRecord } from '../record/marc-record.js'
import type { AnyFormat, AsyncFormat } from './async-format.js'
import { defineStreamingCodec, type StreamingCodec } from './define-codec.js'

export interface AsyncCodec<ReadOptions = object, WriteOptions = object>
  extends StreamingCodec<ReadOptions, WriteOptions> {
  /** Writes a whole file. */
  encode(records: Iterable<RecordData>, options?: CodecOptions & WriteOptions): Promise<Uint8Array>
  /** Reads a whole file. */
  decode(bytes: Uint8Array | ArrayBuffer, options?: CodecOptions & ReadOptions): Promise<MarcRecord[]>
}

/** As `defineCodec`, for a format that cannot be synchronous. */
export function defineAsyncCodec<ReadOptions = object, WriteOptions = object, State = undefined>(
  format: AsyncFormat<ReadOptions, WriteOptions, State>,
): AsyncCodec<ReadOptions, WriteOptions> {
  const streaming = defineStreamingCodec(format as unknown as AnyFormat)
  const codec: AsyncCodec = {
    ...streaming,
    async encode(records, options) {
      const chunks: Uint8Array[] = []
      for await (const chunk of streaming.write(records, options)) chunks.push(chunk)
      return concatBytes(chunks)
    },
    async decode(bytes, options) {
      const batches: MarcRecord[][] = []
      for await (const batch of streaming.read(expectBytes(bytes), options).batches()) batches.push(batch)
      return batches.flat()
    },
  }
  return codec as AsyncCodec<ReadOptions, WriteOptions>
}
