import type { StreamingCodec } from '../codec/define-codec.js'
import { frameSource, readBatches } from '../codec/reading.js'
import { RecordReader } from '../codec/record-reader.js'
import { createRecordStream, type RecordStream } from '../codec/record-stream.js'
import type { PartsOptions } from '../codec/table-parts.js'
import {
  counting,
  countingErrors,
  expectRecords,
  type RecordSource,
  type WriteCounts,
} from '../codec/writing.js'
import { type CodecOptions, checkOptions } from '../context/options.js'
import { iso2709 } from '../iso2709/codec.js'
import type { Iso2709ReadOptions } from '../iso2709/decode.js'
import type { Iso2709WriteOptions } from '../iso2709/encode.js'
import type { MarcRecord } from '../record/marc-record.js'
import { type CodecChoice, InputOpener } from './input.js'
import type { FileInput } from './input-bytes.js'
import { type FileOutput, type OutputOptions, writeOutput } from './output.js'
import { warnOfMisleadingName } from './output-name.js'
import type { ShareOptions } from './share.js'
import type { Unpack } from './unpacking.js'

export interface ReadFileOptions<ReadOptions = object> extends CodecOptions, ShareOptions, PartsOptions {
  /** Default: `iso2709`. */
  codec?: CodecChoice<ReadOptions>
  /** Opens folders and archives. `@mrrc/formats/node` has one. */
  unpack?: Unpack
}

export interface WriteFileOptions<WriteOptions = object> extends CodecOptions, OutputOptions {
  /** Default: `iso2709`. */
  codec?: StreamingCodec<object, WriteOptions>
}

/** Streams the records of a file, or of several in turn, gzipped or not. The codec's own options go beside `codec`. */
export function readRecords<ReadOptions = Iso2709ReadOptions>(
  input: FileInput | readonly FileInput[],
  options?: ReadFileOptions<ReadOptions> & NoInfer<ReadOptions>,
): RecordStream {
  const settings = (options ?? {}) as ReadFileOptions
  checkOptions(settings)
  return createRecordStream(readFileBatches(listOf(input), settings))
}

/** A list of nothing but bytes is the chunks of one input. */
function listOf(input: FileInput | readonly FileInput[]): readonly FileInput[] {
  const isChunk = (item: unknown): boolean => ArrayBuffer.isView(item) || item instanceof ArrayBuffer
  return Array.isArray(input) && !input.every(isChunk) ? input : [input as FileInput]
}

async function* readFileBatches(
  inputs: readonly FileInput[],
  options: ReadFileOptions,
): AsyncGenerator<MarcRecord[]> {
  for await (const input of new InputOpener(options.codec, options).open(inputs)) {
    const reader = new RecordReader(input.format, input.options)
    yield* readBatches(reader, frameSource(reader, input), input.report, options.signal)
  }
}

/** Writes records to a file under a temporary name and then renames it, so a failure harms nothing. */
export async function writeRecords<WriteOptions = Iso2709WriteOptions>(
  output: FileOutput,
  records: RecordSource,
  options?: WriteFileOptions<WriteOptions> & NoInfer<WriteOptions>,
): Promise<WriteCounts> {
  const settings = (options ?? {}) as WriteFileOptions
  checkOptions(settings)
  expectRecords(records, true)
  if (!settings.codec) warnOfMisleadingName(output, settings)
  const counts = { records: 0, rejected: 0 }
  let offered = 0
  const source = counting(records, (count) => {
    offered += count
  })
  const chunks = (settings.codec ?? iso2709).write(source, countingErrors(settings, counts))
  await writeOutput(output, chunks, settings)
  return { ...counts, records: offered - counts.rejected }
}
