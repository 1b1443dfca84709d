import { setTimeout } from 'node:timers/promises'
import { gunzipSync, gzipSync, inflateRawSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { collect } from '../../../tests/support/records.js'
import { gunzip, gzip } from '../src/node/gzip.ts'

const MIB = 1024 * 1024
const lines = Buffer.from(Array.from({ length: 500_000 }, (_, index) => `line ${index}\n`).join(''))

/** Reuses one buffer, as a source may. */
async function* inChunks(bytes, size) {
  const chunk = Buffer.alloc(size)
  for (let at = 0; at < bytes.length; at += size) yield chunk.subarray(0, bytes.copy(chunk, 0, at))
}

test.each([0, 1, MIB - 1, MIB, 2 * MIB + 1])(
  '%i bytes become one member, however they come',
  async (size) => {
    const plain = lines.subarray(0, size)
    const pack = async (chunkSize) => Buffer.concat(await collect(gzip(inChunks(plain, chunkSize))))
    const packed = await pack(70_001)
    expect(gunzipSync(packed).equals(plain)).toBe(true)
    expect(inflateRawSync(packed.subarray(10, -8)).equals(plain)).toBe(true)
    expect(packed.equals(await pack(3 * MIB))).toBe(true)
  },
)

const packed = gzipSync(lines, { level: 1 })

test.each([
  ['two members', Buffer.concat([gzipSync(''), packed]), undefined, 0],
  ['padding', Buffer.concat([packed, Buffer.alloc(MIB)]), undefined, 0],
  ['a cut', packed.subarray(0, -4), 'TRUNCATED', 0],
  ['a wrong checksum', Buffer.concat([packed.subarray(0, -8), Buffer.alloc(8)]), 'MALFORMED', MIB / 4],
])('a slow reader gets the data of a file with %s', async (_, bytes, code, mostLost) => {
  for (const chunkSize of [100_000, 2 * MIB]) {
    const chunks = []
    let failure
    try {
      for await (const chunk of gunzip(inChunks(bytes, chunkSize))) chunks.push(await setTimeout(4, chunk))
    } catch (error) {
      failure = error
    }
    const read = Buffer.concat(chunks)
    expect(failure?.code).toBe(code)
    expect(read.length).toBeGreaterThanOrEqual(lines.length - mostLost)
    expect(read.equals(lines.subarray(0, read.length))).toBe(true)
  }
})

test('inflating waits for the reader', async () => {
  const zeros = Buffer.concat(Array(200).fill(gzipSync(Buffer.alloc(MIB))))
  const before = process.memoryUsage().arrayBuffers
  const chunks = gunzip(inChunks(zeros, zeros.length))
  await chunks.next()
  await setTimeout(200)
  expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(8 * MIB)
  await chunks.return()
})
