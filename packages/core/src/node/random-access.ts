import type { FileHandle } from 'node:fs/promises'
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
