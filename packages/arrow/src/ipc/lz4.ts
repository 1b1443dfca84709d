// Feather files are compressed with LZ4 by default, and npm has no maintained decoder in JavaScript.

const MAGIC = 0x184d2204

/** Expands one LZ4 frame into `target` (LZ4 Frame Format 1.6). Returns how much it filled. */
export function expandLz4Frame(source: Uint8Array, target: Uint8Array): number {
  const view = new DataView(source.buffer, source.byteOffset, source.length)
  if (view.getUint32(0, true) !== MAGIC) throw new Error('expected an LZ4 frame')
  const flags = view.getUint8(4)
  const checksumLength = flags & 0x10 ? 4 : 0
  let at = 7 + (flags & 0x08 ? 8 : 0) + (flags & 0x01 ? 4 : 0)
  let filled = 0
  for (let head = view.getInt32(at, true); head !== 0; head = view.getInt32(at, true)) {
    const block = source.subarray(at + 4, at + 4 + (head & 0x7fffffff))
    if (head < 0) target.set(block, filled)
    filled = head < 0 ? filled + block.length : expandBlock(block, target, filled)
    at += 4 + block.length + checksumLength
  }
  return filled
}

function expandBlock(block: Uint8Array, target: Uint8Array, start: number): number {
  let at = 0
  let to = start
  const readLength = (nibble: number): number => {
    let length = nibble
    for (let more = nibble === 15; more; more = block[at++] === 0xff) length += block[at] ?? 0
    return length
  }
  while (at < block.length) {
    const token = block[at++]!
    const literals = readLength(token >> 4)
    target.set(block.subarray(at, at + literals), to)
    at += literals
    to += literals
    if (at >= block.length) break
    const distance = block[at++]! | (block[at++]! << 8)
    const end = to + 4 + readLength(token & 15)
    if (distance === 0 || distance > to || end > target.length)
      throw new Error('an LZ4 match lies outside its buffer')
    for (; to < end; to++) target[to] = target[to - distance]!
  }
  return to
}
