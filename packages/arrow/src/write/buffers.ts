// Columns filled as raw buffers: Arrow's own builders take a call and a string for each value.
import { ByteWriter } from '@mrrc/core/tools'
import { type Data, type DataType, makeData, type Utf8 } from 'apache-arrow'

/** A growing list of 32-bit numbers. */
export class Numbers {
  values = new Int32Array(1024)
  length = 0

  push(value: number): void {
    if (this.length === this.values.length) {
      const grown = new Int32Array(this.length * 2)
      grown.set(this.values)
      this.values = grown
    }
    this.values[this.length++] = value
  }

  /** A view of the list, which is emptied. It is valid until the next `push`. */
  take(): Int32Array {
    const taken = this.values.subarray(0, this.length)
    this.length = 0
    return taken
  }
}

export interface Validity {
  nullCount: number
  nullBitmap?: Uint8Array
}

export function validityOf(length: number, nullRows: ArrayLike<number>): Validity {
  if (nullRows.length === 0) return { nullCount: 0 }
  const nullBitmap = new Uint8Array((length + 7) >> 3).fill(0xff)
  for (let index = 0; index < nullRows.length; index++)
    nullBitmap[nullRows[index]! >> 3]! &= ~(1 << (nullRows[index]! & 7))
  return { nullCount: nullRows.length, nullBitmap }
}

/** Where each item of a text or list column ends, and which are null. */
export class Offsets {
  readonly #ends = new Numbers()
  readonly #nulls = new Numbers()

  constructor() {
    this.#ends.push(0)
  }

  get length(): number {
    return this.#ends.length - 1
  }

  add(end: number): void {
    this.#ends.push(end)
  }

  addNull(): void {
    this.#nulls.push(this.length)
    this.#ends.push(this.#ends.values[this.length]!)
  }

  take(): Validity & { length: number; valueOffsets: Int32Array } {
    const { length } = this
    const valueOffsets = this.#ends.take()
    this.#ends.push(0)
    return { length, valueOffsets, ...validityOf(length, this.#nulls.take()) }
  }
}

export class TextBuffer {
  readonly #offsets = new Offsets()
  readonly #text = new ByteWriter()

  get byteLength(): number {
    return this.#text.length
  }

  add(source: DataView, start: number, end: number): void {
    this.#text.writeRange(source, start, end)
    this.#offsets.add(this.#text.length)
  }

  addText(text: string): void {
    this.#text.writeText(text)
    this.#offsets.add(this.#text.length)
  }

  addNull(): void {
    this.#offsets.addNull()
  }

  /** Empties the buffer. The column is valid until the next `add`. */
  take(type: DataType): Data {
    const data = this.#text.bytes.subarray(0, this.#text.length)
    this.#text.length = 0
    return makeData({ type: type as Utf8, data, ...this.#offsets.take() })
  }
}
