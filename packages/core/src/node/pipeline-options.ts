import type { StreamingCodec } from '../codec/define-codec.js'
import type { Step } from '../codec/step.js'
import type { CodecOptions } from '../context/options.js'
import type { CodecChoice } from './input.js'
import type { OutputOptions } from './output.js'
import type { ShareOptions } from './share.js'
import type { ThreadModule } from './thread-module.js'
import type { Unpack } from './unpacking.js'

export interface Progress {
  /** Records written so far. */
  records: number
  rejected: number
  /** Records that a step dropped. It is there if the job has steps. */
  dropped?: number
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
  /** Opens folders and archives. `@mrrc/formats/node` has one. */
  unpack?: Unpack
  /** Each record goes through these in order. A function keeps the job on the calling thread. */
  steps?: readonly (Step | ThreadModule)[]
  /**
   * How many threads work, the calling one included. Default: one for each core, up to 8; but on two cores,
   * one for the quickest jobs.
   */
  threads?: number
  /** The job waits for a promise that it returns. */
  onProgress?: (progress: Progress) => unknown
}

/** What does not concern the output. */
export type PipelineOptions<ReadOptions = object> = Omit<
  ConvertOptions<ReadOptions>,
  'to' | 'write' | keyof OutputOptions
>
