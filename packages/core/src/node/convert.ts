import { stat } from 'node:fs/promises'
import { availableParallelism } from 'node:os'
import type { AnyFormat } from '../codec/async-format.js'
import { formatOf, type StreamingCodec } from '../codec/define-codec.js'
import { frameSource } from '../codec/reading.js'
import { RecordReader } from '../codec/record-reader.js'
import type { CodecOptions } from '../context/options.js'
import { iso2709 } from '../iso2709/codec.js'
import type { Iso2709ReadOptions } from '../iso2709/decode.js'
import type { Iso2709WriteOptions } from '../iso2709/encode.js'
import { BATCH_BYTES, inBatches } from './batching.js'
import { Conversion } from './conversion.js'
import { type CodecChoice, type FileInput, openInput, pathOf } from './input.js'
import { referTo } from './messages.js'
import { type FileOutput, type OutputOptions, writeOutput } from './output.js'
import { threadCount } from './pool.js'
import type { ShareOptions } from './share.js'

export interface Progress {
  /** Records written so far. */
  records: number
  rejected: number
  /** Input as it is stored, before gzip. */
  bytesRead: number
  /** Undefined unless every input is a plain file. */
  totalBytes: number | undefined
  /** True in the last report, which comes before the output is put in place. */
  isDone: boolean
}

export interface ConvertOptions<ReadOptions = object, WriteOptions = object>
  extends CodecOptions,
    OutputOptions {
  /** Default: `iso2709`. */
  from?: CodecChoice<ReadOptions>
  /** Default: `iso2709`. */
  to?: StreamingCodec<object, WriteOptions>
  /** Options for reading alone. Those beside `from` and `to` apply to both sides. */
  read?: CodecOptions & ShareOptions & NoInfer<ReadOptions>
  write?: CodecOptions & NoInfer<WriteOptions>
  /**
   * How many threads convert, the calling one included. Default: one for each core, up to 8; but on two cores,
   * one for the quickest conversions.
   */
  threads?: number
  /** The job waits for a promise that it returns. */
  onProgress?: (progress: Progress) => unknown
}

/**
 * Converts one or more inputs into one output, which is replaced only if the job succeeds.
 * The output, warnings and errors are the same on any number of threads.
 */
export async function convertRecords<ReadOptions = Iso2709ReadOptions, WriteOptions = Iso2709WriteOptions>(
  inputs: FileInput | FileInput[],
  output: FileOutput,
  options: ConvertOptions<ReadOptions, WriteOptions> = {},
): Promise<Progress> {
  const list = (Array.isArray(inputs) ? inputs : [inputs]) as FileInput[]
  const progress: Progress = {
    records: 0,
    rejected: 0,
    bytesRead: 0,
    totalBytes: await totalSize(list, options.read ?? {}),
    isDone: false,
  }
  await writeOutput(output, convertedChunks(list, options as ConvertOptions, progress), options)
  return progress
}

/** Also finds a missing file before any work is done. */
async function totalSize(inputs: FileInput[], { shard, range }: ShareOptions): Promise<number | undefined> {
  let total: number | undefined = 0
  for (const path of inputs.map(pathOf)) {
    const stats = path === undefined ? undefined : await stat(path)
    total = stats?.isFile() && total !== undefined ? total + stats.size : undefined
  }
  return range || total === undefined ? undefined : Math.round(total / (shard?.count ?? 1))
}

/** Reading, writing and compiling fill a second core, so a worker there only slows a quick conversion. */
function isFasterAlone(from: AnyFormat, to: AnyFormat): boolean {
  return from === formatOf(iso2709) && to.threads?.isQuick === true && availableParallelism() <= 2
}

async function* convertedChunks(
  inputs: FileInput[],
  options: ConvertOptions,
  progress: Progress,
): AsyncGenerator<Uint8Array> {
  const { from, to = iso2709, read, write, threads, gzip: _gzip, onProgress, ...shared } = options
  const target = formatOf(to)
  await target.ready?.()
  const conversion = new Conversion(target, { ...shared, ...write }, threadCount(threads), progress)
  const onRead = (bytes: number): void => {
    progress.bytesRead += bytes
  }
  try {
    for (const input of inputs) {
      const {
        report,
        format,
        options: readOptions,
        close,
        ...bytes
      } = await openInput(input, from, { ...shared, ...read }, onRead)
      try {
        const reader = new RecordReader(format, readOptions)
        const source = {
          reader,
          reference:
            threads === undefined && isFasterAlone(format, target)
              ? undefined
              : referTo(format, 'parse', readOptions),
          report,
        }
        const frames = frameSource(reader, bytes, BATCH_BYTES)
        for await (const chunk of conversion.convert(
          inBatches(frames, target.threads?.batchBytes ?? BATCH_BYTES),
          source,
        )) {
          options.signal?.throwIfAborted()
          await onProgress?.({ ...progress })
          if (chunk.length > 0) yield chunk
        }
      } finally {
        await close()
      }
    }
    options.signal?.throwIfAborted()
    progress.isDone = true
    await onProgress?.({ ...progress })
    yield conversion.end()
  } finally {
    await conversion.close()
  }
}
