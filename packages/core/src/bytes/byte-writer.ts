import { allocate, encodeUtf8, span } from './native.js'

/**
 * A growing buffer for output. A tight loop may `reserve` room, write to `bytes` or `words` itself,
 * and then set `length`. Both are replaced when the buffer grows.
 */
export class ByteWriter {
  bytes: Uint8Array
  /** `bytes`, for writing several at a time. */
  words: DataView
  length = 0

  constructor(capacity = 4096) {
    this.bytes = span(allocate(capacity), 0, capacity)
    this.words = new DataView(this.bytes.buffer)
  }

  /** Makes room for `count` more bytes. */
  reserve(count: number): void {
    if (this.length + count > this.bytes.length) this.#grow(this.length + count)
  }

  writeByte(byte: number): void {
    this.reserve(1)
    this.bytes[this.length++] = byte
  }

  writeBytes(bytes: Uint8Array): void {
    this.reserve(bytes.length)
    this.bytes.set(bytes, this.length)
    this.length += bytes.length
  }

  /** Copies part of `source`. For runs as short as subfields this beats `writeBytes` on a subarray. */
  writeRange(source: DataView, start: number, end: number): void {
    this.reserve(end - start)
    this.length = copyBytes(source, start, end, this.words, this.length)
  }

  /** Writes `text` as UTF-8. */
  writeText(text: string): void {
    const count = text.length
    this.reserve(count * 3)
    const { bytes, length } = this
    let index = 0
    // The native encoder's fixed cost is that of about 32 characters here.
    if (count < 32) {
      for (; index < count; index++) {
        const code = text.charCodeAt(index)
        if (code > 0x7f) break
        bytes[length + index] = code
      }
    }
    this.length += index === count ? count : encodeUtf8(text, bytes, length)
  }

  /** A copy of what was written. The writer is left empty. */
  take(): Uint8Array {
    const copy = span(allocate(this.length), 0, this.length)
    copy.set(this.bytes.subarray(0, this.length))
    this.length = 0
    return copy
  }

  #grow(needed: number): void {
    const capacity = Math.max(needed, this.bytes.length * 2)
    const grown = span(allocate(capacity), 0, capacity)
    grown.set(this.bytes.subarray(0, this.length))
    this.bytes = grown
    this.words = new DataView(grown.buffer)
  }
}

/** Copies `source[start..end)` to `target[at..)`, which must have room. Returns the position after it. */
export function copyBytes(
  source: DataView,
  start: number,
  end: number,
  target: DataView,
  at: number,
): number {
  const shift = at - start
  if (end - start < 4) {
    for (let from = start; from < end; from++) target.setUint8(from + shift, source.getUint8(from))
  } else {
    // The last word overlaps the one before it, which saves a loop over the odd bytes.
    const last = end - 4
    for (let from = start; from < last; from += 4)
      target.setInt32(from + shift, source.getInt32(from, true), true)
    target.setInt32(last + shift, source.getInt32(last, true), true)
  }
  return end + shift
}
