import { constants, rmSync, type Stats } from 'node:fs'
import { access, type FileHandle, open, readlink, realpath, rename, rm, stat } from 'node:fs/promises'
import { basename, dirname, join, resolve } from 'node:path'
import type { Writable } from 'node:stream'
import { inputFrom } from '../codec/source.js'
import { quote } from '../errors.js'
import { gzip } from './gzip.js'
import { pathOf } from './input-bytes.js'

/** A path, a file URL, or a Node stream such as `process.stdout`, which is left open. */
export type FileOutput = string | URL | Writable

/** Temporary files to remove if the process exits in the middle of a job. */
const unfinished = new Set<string>()

function removeUnfinished(): void {
  for (const path of unfinished) rmSync(path, { force: true })
}

export interface OutputOptions {
  /** Default: true if the path ends in .gz. */
  gzip?: boolean
  /** Called when every byte is written, before the file takes its name. If it throws, an old file stays. */
  beforeReplace?: () => unknown
}

/** Writes any bytes as `writeRecords` does: a file is replaced only when the last chunk is in. */
export async function writeOutput(
  output: FileOutput,
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  options: OutputOptions = {},
): Promise<void> {
  const path = pathOf(output)
  const plain = inputFrom(chunks).chunks
  const stored = (options.gzip ?? /\.gz$/i.test(path ?? '')) ? gzip(plain) : plain
  const finish = async (): Promise<void> => void (await options.beforeReplace?.())
  if (path === undefined) return writeToStream(output as Writable, stored).then(finish)

  const existing = await stat(path).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw error
  })
  // A device or a pipe cannot be replaced. Opening a folder fails here, before any work is done.
  if (existing && !existing.isFile()) return writeAndClose(await open(path, 'w'), stored, path).then(finish)
  return replaceFile(path, existing ?? undefined, stored, finish)
}

async function replaceFile(
  path: string,
  existing: Stats | undefined,
  chunks: AsyncIterable<Uint8Array>,
  beforeReplace: () => Promise<void>,
): Promise<void> {
  if (existing) await access(path, constants.W_OK)
  // A link is kept, and the file that it points to is replaced.
  const target = existing
    ? await realpath(path)
    : resolve(dirname(path), await readlink(path).catch(() => basename(path)))
  const unique = `${process.pid}-${Math.random().toString(36).slice(2, 10)}`
  const temporary = join(dirname(target), `.${basename(target).slice(0, 50)}.${unique}.tmp`)

  if (unfinished.size === 0) process.on('exit', removeUnfinished)
  unfinished.add(temporary)
  try {
    const file = await open(temporary, 'wx', existing?.mode).catch((error: Error) => rethrowFor(path, error))
    // The mode given to `open` has passed through the umask. Some file systems have no modes.
    if (existing) await file.chmod(existing.mode).catch(() => {})
    await writeAndClose(file, chunks, path)
    await beforeReplace()
    await rename(temporary, target)
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => {})
    throw error
  } finally {
    unfinished.delete(temporary)
    if (unfinished.size === 0) process.off('exit', removeUnfinished)
  }
}

/** Makes a system error name the user's path, not the temporary one or none. */
function rethrowFor(path: string, error: NodeJS.ErrnoException): never {
  if (error.path) error.message = error.message.replace(error.path, path)
  throw Object.assign(error, { path })
}

async function writeAndClose(
  file: FileHandle,
  chunks: AsyncIterable<Uint8Array>,
  path: string,
): Promise<void> {
  try {
    await writeBehind(chunks, async (chunk) => {
      for (let at = 0; at < chunk.length; ) {
        at += (await file.write(chunk, at).catch((error: Error) => rethrowFor(path, error))).bytesWritten
      }
    })
  } finally {
    await file.close()
  }
}

async function writeToStream(stream: Writable, chunks: AsyncIterable<Uint8Array>): Promise<void> {
  if (typeof stream?.write !== 'function')
    throw new TypeError(`expected a path or a writable stream, found ${quote(stream)}`)
  // The failure reaches the callback too. Without a listener it would also end the process.
  const ignore = (): void => {}
  stream.on('error', ignore)
  await writeBehind(
    chunks,
    (chunk) => new Promise((done, fail) => stream.write(chunk, (error) => (error ? fail(error) : done()))),
  )
  stream.off('error', ignore)
}

/** Makes the next chunk while the last one is being written. */
async function writeBehind(
  chunks: AsyncIterable<Uint8Array>,
  write: (chunk: Uint8Array) => Promise<void>,
): Promise<void> {
  let writing: Promise<void> | undefined
  for await (const chunk of chunks) {
    await writing
    writing = write(chunk)
    writing.catch(() => {})
  }
  await writing
}
