import type { StreamingCodec } from '../codec/define-codec.js'
import { type CodecOptions, checkOptions } from '../codec/options.js'
import { frameSource, readBatches } from '../codec/reading.js'
import { RecordReader } from '../codec/record-reader.js'
import { createRecordStream, type RecordStream } from '../codec/record-stream.js'
import type { RecordSource } from '../codec/writing.js'
import { iso2709 } from '../iso2709/codec.js'
import type { Iso2709ReadOptions } from '../iso2709/decode.js'
import type { Iso2709WriteOptions } from '../iso2709/encode.js'
import type { MarcRecord } from '../record/marc-record.js'
import { type CodecChoice, type FileInput, openInput } from './input.js'
import { type FileOutput, type OutputOptions, writeOutput } from './output.js'
import type { ShareOptions } from './share.js'

export interface ReadFileOptions<ReadOptions = object> extends CodecOptions, ShareOptions {
  /** Default: `iso2709`. */
  codec?: CodecChoice<ReadOptions>
}

export interface WriteFileOptions<WriteOptions = object> extends CodecOptions, OutputOptions {
  /** Default: `iso2709`. */
  codec?: StreamingCodec<object, WriteOptions>
}

/** Streams the records of a file, which may be gzipped. The codec's own options go beside `codec`. */
export function readRecords<ReadOptions = Iso2709ReadOptions>(
  input: FileInput,
  options?: ReadFileOptions<ReadOptions> & NoInfer<ReadOptions>,
): RecordStream {
  const settings = (options ?? {}) as ReadFileOptions
  checkOptions(settings)
  return createRecordStream(readFileBatches(input, settings))
}

async function* readFileBatches(input: FileInput, options: ReadFileOptions): AsyncGenerator<MarcRecord[]> {
  const { report, format, options: own, close, ...source } = await openInput(input, options.codec, options)
  try {
    const reader = new RecordReader(format, own)
    yield* readBatches(reader, frameSource(reader, source), report, options.signal)
  } finally {
    await close()
  }
}

/** Writes records to a file under a temporary name and then renames it, so a failure harms nothing. */
export async function writeRecords<WriteOptions = Iso2709WriteOptions>(
  output: FileOutput,
  records: RecordSource,
  options?: WriteFileOptions<WriteOptions> & NoInfer<WriteOptions>,
): Promise<void> {
  const settings = (options ?? {}) as WriteFileOptions
  await writeOutput(output, (settings.codec ?? iso2709).write(records, settings), settings)
}
