// Core's functions for files, with the codec chosen by content when reading and by name when writing.
import type { RecordSource, RecordStream } from '@mrrc/core'
import * as core from '@mrrc/core/node'
import { chooseForReading, chooseForWriting } from './choose.js'
import { unpack } from './unpack.js'

export * from './index.js'
export { unpack }

/** With no codec named, the format is known only when the program runs, and so are its options. */
// biome-ignore lint/suspicious/noExplicitAny: with `unknown`, options whose type is an interface would not fit
type AnyOptions = Record<string, any>

/** Streams the records of a file, or of several in turn, each in any format. */
export function readRecords<ReadOptions = AnyOptions>(
  input: core.FileInput | readonly core.FileInput[],
  options?: core.ReadFileOptions<ReadOptions> & NoInfer<ReadOptions>,
): RecordStream {
  const settings = expectOptions<core.ReadFileOptions>(options)
  return core.readRecords(input, { unpack, ...settings, codec: chooseForReading(settings.codec, settings) })
}

/** Writes records in the format that the output's name says. A file is replaced only if all goes well. */
export async function writeRecords<WriteOptions = AnyOptions>(
  output: core.FileOutput,
  records: RecordSource,
  options?: core.WriteFileOptions<WriteOptions> & NoInfer<WriteOptions>,
): Promise<core.WriteCounts> {
  return core.writeRecords(output, records, await writeSettings(output, options))
}

/** As `writeRecords`, for a program that hands records over one by one, or has several outputs. */
export async function openWriter<WriteOptions = AnyOptions>(
  output: core.FileOutput,
  options?: core.WriteFileOptions<WriteOptions> & NoInfer<WriteOptions>,
): Promise<core.FileWriter> {
  return core.openWriter(output, await writeSettings(output, options))
}

/** Converts inputs in any formats into the one that the output's name says, in parallel. */
export async function convertRecords<ReadOptions = AnyOptions, WriteOptions = AnyOptions>(
  inputs: core.FileInput | core.FileInput[],
  output: core.FileOutput,
  options?: core.ConvertOptions<ReadOptions, WriteOptions>,
): Promise<core.Progress> {
  const settings = expectOptions<core.ConvertOptions>(options)
  const { from, to, read, write } = settings
  const target = await chooseForWriting(output, to, { ...settings, ...write })
  return core.convertRecords(inputs, output, {
    unpack,
    ...settings,
    from: chooseForReading(from, { ...settings, ...read }),
    to: target.codec,
    write: { ...write, ...target.options },
  })
}

async function writeSettings(output: core.FileOutput, options: unknown): Promise<core.WriteFileOptions> {
  const settings = expectOptions<core.WriteFileOptions>(options)
  const { codec, options: implied } = await chooseForWriting(output, settings.codec, settings)
  return { ...settings, ...implied, codec }
}

/** Spreading would make options of anything, such as a format's name. */
function expectOptions<Options>(options: unknown): Options {
  if (options === undefined || typeof options === 'object') return (options ?? {}) as Options
  throw new TypeError(`options must be an object; found a ${typeof options}`)
}
