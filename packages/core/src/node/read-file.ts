import { type FileHandle, open } from 'node:fs/promises'
import { allocateForDonation } from '../codec/donation.js'

const READ_BYTES = 512 * 1024
/** Parsing a chunk can take less time than waking the thread that reads the next. */
const READS_AHEAD = 4

/** The chunks of a file, a pipe or a device; of a file, perhaps only from `start` up to `end`. */
export async function* readFile(path: string, start = 0, end = Infinity): AsyncGenerator<Uint8Array> {
  const file = await open(path)
  try {
    const stats = await file.stat()
    const size = stats.isFile() ? Math.min(stats.size, end) : 0
    const reads: Promise<Uint8Array>[] = []
    let position = start
    for (let next = start; position < size; ) {
      for (; reads.length < READS_AHEAD && next < size; next += READ_BYTES)
        reads.push(readChunk(file, next, end - next, path))
      const chunk = await reads.shift()!
      position += chunk.length
      yield chunk
      // After a short read, those that ran ahead would leave a gap.
      if (chunk.length < READ_BYTES) break
    }
    // A pipe has no size, and a file may have grown.
    while (position < end) {
      const chunk = await readChunk(file, stats.isFile() ? position : null, end - position, path)
      if (chunk.length === 0) return
      position += chunk.length
      yield chunk
    }
  } finally {
    await file.close()
  }
}

function readChunk(
  file: FileHandle,
  position: number | null,
  most: number,
  path: string,
): Promise<Uint8Array> {
  const buffer = allocateForDonation(READ_BYTES)
  const reading = file.read(buffer, 0, Math.min(most, READ_BYTES), position).then(
    ({ bytesRead }) => buffer.subarray(0, bytesRead),
    (error: Error) => Promise.reject(Object.assign(error, { path })),
  )
  // A read that runs ahead may fail before anyone waits for it.
  reading.catch(() => {})
  return reading
}
