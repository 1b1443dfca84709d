import { formatOf } from '../codec/define-codec.js'
import { expectCount } from '../context/options.js'
import { iso2709 } from '../iso2709/codec.js'
import type { Iso2709ReadOptions } from '../iso2709/decode.js'
import type { Iso2709WriteOptions } from '../iso2709/encode.js'
import { END_OF_PART, EncodedOutput, type PartLimits, type Piece } from './encoded-output.js'
import type { FileInput } from './input-bytes.js'
import { type FileOutput, writeOutput } from './output.js'
import { warnOfMisleadingName } from './output-name.js'
import { Pipeline, sharedOptionsOf } from './pipeline.js'
import type { ConvertOptions, Progress } from './pipeline-options.js'

export interface SplitOptions<ReadOptions = object, WriteOptions = object>
  extends ConvertOptions<ReadOptions, WriteOptions> {
  /** The most records in a part. */
  count?: number
  /** The most bytes in a part, before gzip. A larger record gets a part of its own. */
  size?: number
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
  if (!options.to) warnOfMisleadingName(output, options)
  const { progress, pieces } = await encodeInputs(inputs, options as ConvertOptions)
  await writeOutput(output, pieces as AsyncGenerator<Uint8Array>, options)
  return progress
}

/** As `convertRecords`, into parts that are numbered from 1. Each is put in place as soon as it is whole. */
export async function splitRecords<ReadOptions = Iso2709ReadOptions, WriteOptions = Iso2709WriteOptions>(
  inputs: FileInput | FileInput[],
  outputOfPart: (number: number) => FileOutput,
  options: SplitOptions<ReadOptions, WriteOptions>,
): Promise<Progress & { parts: number }> {
  const { count = Infinity, size = Infinity, ...rest } = options as SplitOptions
  if (size < Infinity && rest.to && !('encodeRecord' in rest.to))
    throw new TypeError(`the size of ${rest.to.name} cannot be told record by record; split it by count`)
  const limits = { count: expectCount('count', count), size: expectCount('size', size) }
  const { progress, pieces } = await encodeInputs(inputs, rest, limits)
  async function* partFrom(first: IteratorResult<Piece>): AsyncGenerator<Uint8Array> {
    for (let next = first; !next.done && next.value !== END_OF_PART; next = await pieces.next())
      yield next.value
  }
  let parts = 0
  try {
    for (let next = await pieces.next(); !next.done; next = await pieces.next())
      await writeOutput(outputOfPart(++parts), partFrom(next), options)
  } finally {
    await pieces.return(undefined)
  }
  return { ...progress, parts }
}

async function encodeInputs(
  inputs: FileInput | FileInput[],
  { to = iso2709, write, gzip: _gzip, beforeReplace: _beforeReplace, ...options }: ConvertOptions,
  limits?: PartLimits,
): Promise<{ progress: Progress; pieces: AsyncGenerator<Piece> }> {
  const pipeline = await Pipeline.open(inputs, options)
  async function* pieces(): AsyncGenerator<Piece> {
    const format = formatOf(to)
    await format.ready?.()
    const output = new EncodedOutput(format, { ...sharedOptionsOf(options), ...write }, limits)
    for await (const batch of pipeline.run(output)) yield* batch
    yield* output.end()
  }
  return { progress: pipeline.progress, pieces: pieces() }
}
