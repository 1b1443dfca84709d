import { decodeLatin1 } from '@mrrc/core/tools'

const QUOTE = 0x22
const CR = 0x0d
const LF = 0x0a
/** No header has more, so later cells are only counted. */
const MOST_CELLS = 2 ** 16

/** Finds where a row and its cells end, without decoding them. */
export class RowScanner {
  /** Where the row's last cell ends, and where the next row starts. */
  end = 0
  next = 0
  hasBadQuote = false
  cellCount = 0
  #bytes: Uint8Array = new Uint8Array(0)
  readonly #delimiter: number
  /** Where each cell starts, and then where one more would. */
  readonly #starts: number[] = []

  constructor(delimiter: string) {
    this.#delimiter = delimiter.charCodeAt(0)
  }

  /** False if the row at `start` needs more input. */
  scan(bytes: Uint8Array, start: number, atEnd: boolean): boolean {
    const { length } = bytes
    const delimiter = this.#delimiter
    this.#bytes = bytes
    this.cellCount = 0
    this.hasBadQuote = false
    let at = start
    for (; ; at++) {
      if (this.cellCount < MOST_CELLS) this.#starts[this.cellCount] = at
      this.cellCount++
      if (bytes[at] === QUOTE) {
        let close = bytes.indexOf(QUOTE, at + 1)
        while (close >= 0 && bytes[close + 1] === QUOTE) close = bytes.indexOf(QUOTE, close + 2)
        if (!atEnd && (close < 0 || close + 1 === length)) return false
        const after = bytes[close + 1] ?? LF
        // A stray quotation mark is held to its own line, so that it cannot swallow later records.
        if (close >= 0 && (after === delimiter || after === LF || after === CR)) at = close + 1
        else this.hasBadQuote = true
      }
      for (; at < length; at++) {
        const byte = bytes[at]
        if (byte === delimiter || byte === LF || byte === CR) break
      }
      if (bytes[at] !== delimiter) break
    }
    if (!atEnd && at + (bytes[at] === CR ? 1 : 0) >= length) return false
    if (this.cellCount < MOST_CELLS) this.#starts[this.cellCount] = at + 1
    this.end = at
    this.next = Math.min(length, at + (bytes[at] === CR && bytes[at + 1] === LF ? 2 : 1))
    return true
  }

  /** Whether no cell holds anything. */
  isBlank(): boolean {
    for (let at = this.#starts[0]!; at < this.end; at++) {
      const byte = this.#bytes[at]!
      if (byte !== this.#delimiter && byte !== QUOTE && byte > 0x20) return false
    }
    return true
  }

  /** The whole row, as Latin-1. */
  text(): string {
    return decodeLatin1(this.#bytes, this.#starts[0]!, this.end)
  }

  /** A number or a keyword, trimmed and without quotation marks. */
  cell(column: number): string {
    if (column >= this.cellCount) return ''
    const start = this.#starts[column]!
    const text = decodeLatin1(this.#bytes, start, this.#starts[column + 1]! - 1)
    return (text[0] === '"' ? text.slice(1, -1) : text).trim()
  }
}
