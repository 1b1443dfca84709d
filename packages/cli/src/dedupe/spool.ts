import { createReadStream, statSync } from 'node:fs'
import { type FileHandle, writeFile } from 'node:fs/promises'
import type { FileInput } from '@mrrc/core/node'

const CHUNK_BYTES = 1024 * 1024

/** For the time of `work`, replaces each input that can be read only once with a temporary copy. */
export async function withSpooled<Result>(inputs: FileInput[], work: () => Promise<Result>): Promise<Result> {
  const files: FileHandle[] = []
  try {
    for (const [index, input] of inputs.entries()) {
      if (typeof input === 'string' && !isPipe(input)) continue
      const { openNamelessFile } = await import('@mrrc/core/node/internal')
      const file = await openNamelessFile()
      files.push(file)
      await writeFile(file, typeof input === 'string' ? createReadStream(input) : process.stdin)
      inputs[index] = { [Symbol.asyncIterator]: () => chunksOf(file) }
    }
    return await work()
  } finally {
    await Promise.all(files.map((file) => file.close()))
  }
}

function isPipe(path: string): boolean {
  const stats = statSync(path, { throwIfNoEntry: false, bigint: true })
  return stats !== undefined && !stats.isFile() && !stats.isDirectory()
}

async function* chunksOf(file: FileHandle): AsyncGenerator<Uint8Array> {
  for (let position = 0; ; ) {
    const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(CHUNK_BYTES), 0, CHUNK_BYTES, position)
    if (bytesRead === 0) return
    position += bytesRead
    yield buffer.subarray(0, bytesRead)
  }
}
