// Unsigned base-128 varints, as Protocol Buffers, Avro and Thrift use them.

export function varintSize(value: number): number {
  return value < 0x80 ? 1 : value < 0x4000 ? 2 : 2 + varintSize(Math.floor(value / 0x4000))
}

/** Returns the position after it. `bytes` must have room. */
export function writeVarint(bytes: Uint8Array, at: number, value: number): number {
  let next = at
  let rest = value
  for (; rest >= 0x80; rest = Math.floor(rest / 0x80)) bytes[next++] = (rest & 0x7f) | 0x80
  bytes[next] = rest
  return next + 1
}

/** A place in `bytes[at..end)` that moves forward as it is read. */
export class ByteCursor {
  constructor(
    readonly bytes: Uint8Array,
    public at: number,
    readonly end: number,
  ) {}

  /** -1 if the bytes end first, and Infinity if it runs past ten bytes. It is exact up to 2^53. */
  varint(): number {
    if (this.at >= this.end) return -1
    const first = this.bytes[this.at++]!
    if (first < 0x80) return first
    if (this.at < this.end && this.bytes[this.at]! < 0x80)
      return (first & 0x7f) | (this.bytes[this.at++]! << 7)
    return this.#longVarint(first)
  }

  #longVarint(first: number): number {
    let value = first & 0x7f
    for (let scale = 0x80; scale <= 2 ** 63; scale *= 0x80) {
      if (this.at >= this.end) return -1
      const byte = this.bytes[this.at++]!
      value += (byte & 0x7f) * scale
      // `| 0` keeps a small value an integer for the engine, and with it every position that it is added to.
      if (byte < 0x80) return value < 2 ** 30 ? value | 0 : value
    }
    return Infinity
  }
}
