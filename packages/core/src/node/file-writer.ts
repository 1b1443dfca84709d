import { formatOf } from '../codec/define-codec.js'
import { RecordWriter } from '../codec/record-writer.js'
import { begin, CHUNK_BYTES, countingErrors, type WriteCounts } from '../codec/writing.js'
import { checkOptions } from '../context/options.js'
import { iso2709 } from '../iso2709/codec.js'
import type { Iso2709WriteOptions } from '../iso2709/encode.js'
import type { RecordData } from '../record/field.js'
import type { WriteFileOptions } from './files.js'
import { pathOf } from './input-bytes.js'
import { type FileOutput, writeOutput } from './output.js'
import { warnOfMisleadingName } from './output-name.js'

export interface FileWriter {
  /** Encodes the record at once, so it may be edited afterwards. Await it, to keep pace with the output. */
  write(record: RecordData): Promise<void>
  /** Ends the output, and puts a file in place. */
  close(): Promise<WriteCounts>
  /** Gives up, and leaves an older file as it was. After `close` it does nothing, so it suits `finally`. */
  abort(): Promise<void>
}

/** The outputs of the writers that are neither closed nor aborted. */
const unclosed = new Set<{ name: string }>()

function warnOfUnclosed(): void {
  for (const { name } of unclosed)
    process.emitWarning(`${name} was not finished, because its writer was never closed`, 'MarcWarning')
  unclosed.clear()
}

/** As `writeRecords`, for a program that hands records over one by one, or has several outputs. */
export async function openWriter<WriteOptions = Iso2709WriteOptions>(
  output: FileOutput,
  options?: WriteFileOptions<WriteOptions> & NoInfer<WriteOptions>,
): Promise<FileWriter> {
  const settings = (options ?? {}) as WriteFileOptions
  checkOptions(settings)
  const format = formatOf(settings.codec ?? iso2709)
  if (!settings.codec) warnOfMisleadingName(output, settings)
  await format.ready?.()
  const counts = { records: 0, rejected: 0 }
  const writer = new RecordWriter(format, settings)
  const encode = begin(writer, countingErrors(settings, counts))
  const channel = await openChannel(output, settings)

  let closing: Promise<WriteCounts> | undefined
  const finish = async (): Promise<WriteCounts> => {
    try {
      channel.expectOpen()
      writer.end()
    } catch (error) {
      await channel.abort(error)
      throw error
    }
    await channel.close(writer.out.take())
    return { ...counts, records: writer.context.written }
  }
  return {
    async write(record) {
      if (closing) throw new TypeError('this writer is closed')
      channel.expectOpen()
      encode(record)
      if (writer.out.length >= CHUNK_BYTES) await channel.send(writer.out.take())
    },
    close: () => (closing ??= finish()),
    async abort() {
      await (closing?.catch(() => {}) ?? channel.abort(new TypeError('this writer was aborted')))
    },
  }
}

interface Channel {
  /** Throws what ended the output, if anything has. */
  expectOpen(): void
  /** Resolves when the output has room for more. */
  send(chunk: Uint8Array): Promise<void>
  close(lastChunk: Uint8Array): Promise<void>
  abort(reason: unknown): Promise<void>
}

/** Lets chunks be pushed to `writeOutput`, which pulls them. Resolves once the output is open. */
async function openChannel(output: FileOutput, options: WriteFileOptions): Promise<Channel> {
  const { signal } = options
  signal?.throwIfAborted()
  let controller: TransformStreamDefaultController<Uint8Array>
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>({
    start(given) {
      controller = given
    },
  })
  const sink = writable.getWriter()
  let failure: { reason: unknown } | undefined
  const fail = (reason: unknown): void => {
    failure ??= { reason }
    controller.error(reason)
  }
  const onAbort = (): void => fail(signal?.reason)
  signal?.addEventListener('abort', onAbort)

  let onOpen: () => void
  const opened = new Promise<void>((resolve) => {
    onOpen = resolve
  })
  async function* chunks(): AsyncGenerator<Uint8Array> {
    onOpen()
    yield* readable
  }
  const entry = { name: pathOf(output) ?? 'an output' }
  if (unclosed.size === 0) process.once('beforeExit', warnOfUnclosed)
  unclosed.add(entry)
  const written = writeOutput(output, chunks(), options).finally(() => {
    signal?.removeEventListener('abort', onAbort)
    unclosed.delete(entry)
    if (unclosed.size === 0) process.off('beforeExit', warnOfUnclosed)
  })
  const ended = written.catch(fail)
  await Promise.race([opened, written])

  // The stream only knows that it was cancelled. The output knows why.
  const send = (chunk: Uint8Array): Promise<void> => sink.write(chunk).catch(() => written)
  return {
    expectOpen() {
      if (failure) throw failure.reason
    },
    send,
    async close(lastChunk) {
      if (lastChunk.length > 0) await send(lastChunk)
      await sink.close().catch(() => {})
      await written
    },
    abort(reason) {
      fail(reason)
      return ended
    },
  }
}
