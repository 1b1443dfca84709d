import type { ReportError } from './error.js'

interface PositionRule {
  isOpen: boolean
  judgesWhole: boolean
  allows(character: number): boolean
  check(value: string, report: ReportError): void
}

interface Position {
  start: number
  end: number
  rule: PositionRule
}

/** Passes most values of positions with one look-up for each character, and no string made. */
export class PositionScreen {
  readonly #length: number
  /** By position, and then by ASCII character. */
  readonly #allowed: Uint8Array
  /** The positions whose characters say nothing one by one. */
  readonly #wholes: Position[]

  constructor(positions: Position[], length: number) {
    this.#length = length
    this.#allowed = new Uint8Array(length * 128).fill(1)
    this.#wholes = positions.filter(({ start, end, rule }) => end - start > 1 && rule.judgesWhole)
    for (const position of positions) {
      const { start, end, rule } = position
      if (rule.isOpen || this.#wholes.includes(position)) continue
      for (let character = 0; character < 128; character++)
        if (!rule.allows(character))
          for (let at = start; at < end; at++) this.#allowed[at * 128 + character] = 0
    }
  }

  passes(value: string): boolean {
    const allowed = this.#allowed
    if (value.length < this.#length) return false
    for (let at = 0; at < this.#length; at++) {
      const character = value.charCodeAt(at)
      if (character >= 128 || allowed[at * 128 + character] === 0) return false
    }
    return this.#passesWholes(value, 0)
  }

  /** The same for a value in `bytes`, which `text` has at the same place. */
  passesBytes(bytes: Uint8Array, text: string, start: number, end: number): boolean {
    const allowed = this.#allowed
    const length = this.#length
    if (end - start < length) return false
    for (let at = 0; at < length; at++) {
      const character = bytes[start + at]!
      if (character >= 128 || allowed[at * 128 + character] === 0) return false
    }
    return this.#wholes.length === 0 || this.#passesWholes(text, start)
  }

  #passesWholes(text: string, origin: number): boolean {
    let isSound = true
    for (const { start, end, rule } of this.#wholes)
      rule.check(text.slice(origin + start, origin + end), () => (isSound = false))
    return isSound
  }
}
