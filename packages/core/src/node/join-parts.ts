import type { AnyFormat, AsyncInput } from '../codec/async-format.js'
import { deliverTo, type ProblemSink, problemFrom } from '../codec/problem.js'
import type { PartsOptions, Scratch, TablePart, TableParts } from '../codec/table-parts.js'
import type { CodecOptions } from '../context/options.js'
import { openNamelessFile } from './nameless-file.js'
import { randomAccessTo } from './random-access.js'

/** A file of records. Its bytes are decompressed. */
export interface OpenInput extends AsyncInput {
  file: string | undefined
  /** Delivers a problem, placed in this input. */
  report: ProblemSink
  format: AnyFormat
  /** The caller's, and those that came with the codec. */
  options: CodecOptions
}

/** A file, with the input that the caller named: itself, or a folder, a glob or an archive. */
export interface Found extends OpenInput {
  source: { name: string | undefined }
}

/** Makes one input of the files that are parts of one table, since a record may lie in several of them. */
export async function* joinParts(
  files: AsyncGenerator<Found>,
  options: CodecOptions & PartsOptions,
  reportFor: (name: string | undefined, isMember: boolean) => OpenInput['report'],
): AsyncGenerator<OpenInput> {
  const { tables } = options
  const reading = {}
  let current: Found | undefined
  let failure: { error: unknown } | undefined
  // A failure to open the next file waits, so that it is not taken for a fault in the table before it.
  const advance = async (): Promise<void> => {
    try {
      current = (await files.next()).value
    } catch (error) {
      current = undefined
      failure = { error }
    }
  }
  try {
    await advance()
    while (current) {
      const first = current
      const { format, source } = first
      const { table } = format
      const isMember = first.file !== source.name
      const hasParts = table !== undefined && (tables === undefined ? isMember : tables === 'one')
      const belongs = (file: Found | undefined): file is Found =>
        file === first ||
        (hasParts && file?.format.table !== undefined && (tables === 'one' || file.source === source))
      async function* parts(): AsyncGenerator<TablePart> {
        while (belongs(current)) {
          yield { ...current, format: current.format.table! }
          if (!hasParts) return
          await advance()
        }
      }
      const onStranger: TableParts['onStranger'] = (error, { file }) =>
        deliverTo(options, file)(problemFrom(error))
      const whole = { parts: parts(), reading, onStranger: hasParts ? onStranger : undefined, openScratch }
      yield table
        ? {
            ...first,
            ...(hasParts && { file: source.name, report: reportFor(source.name, isMember) }),
            format: { ...format, decoder: (context, settings) => table.decoder(whole, context, settings) },
          }
        : first
      while (belongs(current)) await advance()
    }
    if (failure) throw failure.error
  } finally {
    await files.return(undefined)
  }
}

async function openScratch(): Promise<Scratch> {
  const file = await openNamelessFile()
  const { read } = await randomAccessTo(file, () => {})
  let size = 0
  return {
    read,
    close: () => file.close(),
    async append(bytes) {
      await file.appendFile(bytes)
      size += bytes.length
      return size - bytes.length
    },
  }
}
