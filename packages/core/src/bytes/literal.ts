/** Fixed bytes, such as a key or a piece of markup, that are written and matched several at a time. */
export class Literal {
  readonly length: number
  readonly #words: Int32Array
  readonly #doubles: Float64Array
  /** The bits of the last word that count. */
  readonly #lastMask: number

  /** Each character of `text` is one byte, so `'\xa2'` is the byte A2. */
  constructor(text: string) {
    this.length = text.length
    this.#words = new Int32Array(Math.ceil(text.length / 4))
    for (let at = 0; at < text.length; at++) this.#words[at >> 2]! |= text.charCodeAt(at) << ((at & 3) * 8)
    const padded = new DataView(
      Uint8Array.from(text.padEnd(text.length + 8, '\0'), (byte) => byte.charCodeAt(0)).buffer,
    )
    this.#doubles = Float64Array.from({ length: Math.ceil(text.length / 8) }, (_, index) =>
      padded.getFloat64(index * 8, true),
    )
    // An engine may change the bits of a NaN, and of no other double.
    if (this.#doubles.some(Number.isNaN))
      throw new TypeError('a Literal cannot have eight bytes that read as NaN')
    this.#lastMask = (-1 >>> ((-text.length & 3) * 8)) | 0
  }

  /** Returns the position after it. `target` needs room for seven bytes more, which it may overwrite. */
  write(target: DataView, at: number): number {
    const doubles = this.#doubles
    for (let index = 0; index < doubles.length; index++)
      target.setFloat64(at + index * 8, doubles[index]!, true)
    return at + this.length
  }

  /** Whether `source` has these bytes at `at`, all before `end`. */
  isAt(source: DataView, at: number, end: number): boolean {
    const words = this.#words
    const last = words.length - 1
    if (at + this.length > end) return false
    if (last < 0) return true
    for (let index = 0; index < last; index++)
      if (source.getInt32(at + index * 4, true) !== words[index]) return false
    const lastAt = at + last * 4
    let word = 0
    if (lastAt + 4 <= end) word = source.getInt32(lastAt, true)
    else for (let byte = lastAt; byte < end; byte++) word |= source.getUint8(byte) << ((byte - lastAt) * 8)
    return ((word ^ words[last]!) & this.#lastMask) === 0
  }
}
