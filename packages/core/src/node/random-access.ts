import { type FileHandle, mkdtemp, open, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { RandomAccess } from '../codec/async-format.js'

export async function randomAccessTo(
  file: FileHandle,
  onRead: (bytes: number) => void,
): Promise<RandomAccess> {
  return {
    size: (await file.stat()).size,
    async read(start, end) {
      const bytes = new Uint8Array(end - start)
      let length = 0
      for (let count = 1; count > 0 && length < bytes.length; length += count) {
        count = (await file.read(bytes, length, bytes.length - length, start + length)).bytesRead
      }
      onRead(length)
      return bytes.subarray(0, length)
    },
  }
}

/** An empty file that has no name, so nothing is left of it however the process ends. */
export async function openNamelessFile(): Promise<FileHandle> {
  const folder = await mkdtemp(join(tmpdir(), 'mrrc-'))
  try {
    return await open(join(folder, 'input'), 'w+')
  } finally {
    // Windows may refuse while the file is open.
    await rm(folder, { recursive: true }).catch(() => {})
  }
}
