import { type FileHandle, open } from 'node:fs/promises'
import { allocateForDonation } from '../codec/donation.js'

const READ_BYTES = 512 * 1024
/** Parsing a chunk can take less time than waking the thread that reads the next. */
const READS_AHEAD = 4

/** The chunks of a file, a pipe or a device. */
export async function* readFile(path: string): AsyncGenerator<Uint8Array> {
  const file = await open(path)
  try {
    const stats = await file.stat()
    const size = stats.isFile() ? stats.size : 0
    const reads: Promise<Uint8Array>[] = []
    let position = 0
    for (let next = 0; position < size; ) {
      for (; reads.length < READS_AHEAD && next < size; next += READ_BYTES)
        reads.push(readChunk(file, next, path))
      const chunk = await reads.shift()!
      position += chunk.length
      yield chunk
      // After a short read, those that ran ahead would leave a gap.
      if (chunk.length < READ_BYTES) break
    }
    // A pipe has no size, and a file may have grown.
    for (;;) {
      const chunk = await readChunk(file, stats.isFile() ? position : null, path)
      if (chunk.length === 0) return
      position += chunk.length
      yield chunk
    }
  } finally {
    await file.close()
  }
}

function readChunk(file: FileHandle, position: number | null, path: string): Promise<Uint8Array> {
  const buffer = allocateForDonation(READ_BYTES)
  const reading = file.read(buffer, 0, buffer.length, position).then(
    ({ bytesRead }) => buffer.subarray(0, bytesRead),
    (error: Error) => Promise.reject(Object.assign(error, { path })),
  )
  // A read that runs ahead may fail before anyone waits for it.
  reading.catch(() => {})
  return reading
}
