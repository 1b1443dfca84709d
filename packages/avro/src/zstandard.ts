// fzstd allocates whatever a frame's header asks for, so each frame is measured first (RFC 8878, section 3.1).
import { MarcError } from '@mrrc/core'
import { Decompress, decompress } from 'fzstd'

const MAGIC = 0xfd2fb528
const SKIPPABLE = 0x184d2a5
const WINDOW_AT = 5
const RUN = 1
const COMPRESSED = 2
const MOST_IN_A_BLOCK = 128 * 1024
/** Where a frame does not state its size, fzstd shifts the whole window after each block. */
const MOST_SHIFTED = 2 ** 34

interface Measure {
  length: number
  /** The size of its content, if it states one. */
  size: number | undefined
  /** The most that its blocks can hold. */
  capacity: number
  blocks: number
}

/** `claim` is told of each piece of content, and throws when there is too much. */
export function expandZstandard(block: Uint8Array, claim: (size: number) => void): Uint8Array {
  const pieces: Uint8Array[] = []
  let shifted = 0
  for (let rest = Buffer.from(block.buffer, block.byteOffset, block.length); rest.length > 0; ) {
    if (rest.readUInt32LE(0) >>> 4 === SKIPPABLE) {
      rest = rest.subarray(8 + rest.readUInt32LE(4))
      continue
    }
    const { length, size, capacity, blocks } = measure(rest)
    const frame = rest.subarray(0, length)
    rest = rest.subarray(length)
    if (size !== undefined) {
      claim(size)
      if (size > capacity) throw new Error('it declares more than it can hold')
      pieces.push(decompress(frame, new Uint8Array(size)))
      continue
    }
    const narrowed = new Uint8Array(frame)
    while (narrowed[WINDOW_AT]! > 0 && windowOf(narrowed[WINDOW_AT]! - 1) >= capacity) narrowed[WINDOW_AT]!--
    shifted += blocks * windowOf(narrowed[WINDOW_AT]!)
    if (shifted > MOST_SHIFTED) {
      const reason =
        'a Zstandard block is too large for its window; write smaller blocks, or at a lower level'
      throw new MarcError('LIMIT_EXCEEDED', reason)
    }
    new Decompress((piece) => {
      claim(piece.length)
      pieces.push(piece)
    }).push(narrowed, true)
  }
  return pieces.length === 1 ? pieces[0]! : Buffer.concat(pieces)
}

function windowOf(descriptor: number): number {
  return 2 ** (7 + (descriptor >> 3)) * (8 + (descriptor & 7))
}

function measure(frame: Buffer): Measure {
  if (frame.readUInt32LE(0) !== MAGIC) throw new Error('it is not a Zstandard frame')
  const flags = frame.readUInt8(4)
  const isOneSegment = (flags & 0x20) !== 0
  const sizeAt = WINDOW_AT + (isOneSegment ? 0 : 1) + [0, 1, 2, 4][flags & 3]!
  const sizeBytes = [isOneSegment ? 1 : 0, 2, 4, 8][flags >> 6]!
  let size: number | undefined
  if (sizeBytes === 8) size = Number(frame.readBigUInt64LE(sizeAt))
  else if (sizeBytes > 0) size = frame.readUIntLE(sizeAt, sizeBytes) + (sizeBytes === 2 ? 256 : 0)

  let at = sizeAt + sizeBytes
  let capacity = 0
  let blocks = 0
  for (let isLast = false; !isLast; blocks++) {
    if (at + 3 > frame.length) throw new Error('its frame is cut short')
    const head = frame.readUIntLE(at, 3)
    const kind = (head >> 1) & 3
    isLast = (head & 1) === 1
    capacity += kind === COMPRESSED ? MOST_IN_A_BLOCK : head >> 3
    at += 3 + (kind === RUN ? 1 : head >> 3)
  }
  const length = at + (flags & 4)
  if (length > frame.length) throw new Error('its frame is cut short')
  return { length, size, capacity, blocks }
}
