import { copyBytes } from '../bytes/byte-writer.js'

interface Rule {
  match: Uint8Array
  replacement: DataView | undefined
}

/** Copies UTF-8 text, replacing the characters that a format reserves. */
export class Escaper {
  /** The most bytes that one byte of text can become. */
  readonly growth: number
  /** 1 for each byte that starts a character with a rule. */
  readonly isSpecial: Uint8Array = new Uint8Array(256)
  readonly #rules: Rule[][] = Array.from({ length: 256 }, () => [])

  /** A replacement of `null` marks a character that the format cannot hold. */
  constructor(replacements: Record<string, string | null>) {
    const utf8 = new TextEncoder()
    let growth = 1
    for (const [character, text] of Object.entries(replacements)) {
      const match = utf8.encode(character)
      const replacement = text === null ? undefined : new DataView(utf8.encode(text).slice().buffer)
      this.isSpecial[match[0]!] = 1
      this.#rules[match[0]!]!.push({ match, replacement })
      growth = Math.max(growth, replacement?.byteLength ?? 0)
    }
    this.growth = growth
  }

  /**
   * Copies `source[start..end)` to `target[at..)`, which must have room for `growth` times as much. Returns
   * the position after it, or -1 at a character that cannot be held.
   */
  copy(source: DataView, start: number, end: number, target: DataView, at: number): number {
    const isSpecial = this.isSpecial
    let from = start
    let to = at
    for (; from + 4 <= end; from += 4, to += 4) {
      const word = source.getInt32(from, true)
      if (
        isSpecial[word & 0xff]! |
        isSpecial[(word >> 8) & 0xff]! |
        isSpecial[(word >> 16) & 0xff]! |
        isSpecial[word >>> 24]!
      ) {
        return this.#copySlowly(source, from, end, target, to)
      }
      target.setInt32(to, word, true)
    }
    for (; from < end; from++, to++) {
      const byte = source.getUint8(from)
      if (isSpecial[byte]) return this.#copySlowly(source, from, end, target, to)
      target.setUint8(to, byte)
    }
    return to
  }

  /** What a byte that is a character by itself becomes, if it has a rule and can be held. */
  replacementOf(byte: number): Uint8Array | undefined {
    const replacement = byte < 0x80 ? this.#rules[byte]![0]?.replacement : undefined
    return replacement && new Uint8Array(replacement.buffer)
  }

  /** The characters with a rule that start with this byte. */
  charactersFrom(byte: number): Uint8Array[] {
    return this.#rules[byte]!.map(({ match }) => match)
  }

  #copySlowly(source: DataView, start: number, end: number, target: DataView, at: number): number {
    let to = at
    for (let from = start; from < end; ) {
      const byte = source.getUint8(from)
      const rule = this.isSpecial[byte] ? this.#ruleAt(source, from, end) : undefined
      if (!rule) target.setUint8(to++, byte)
      else if (rule.replacement) to = copyBytes(rule.replacement, 0, rule.replacement.byteLength, target, to)
      else return -1
      from += rule ? rule.match.length : 1
    }
    return to
  }

  #ruleAt(source: DataView, at: number, end: number): Rule | undefined {
    return this.#rules[source.getUint8(at)]!.find(
      ({ match }) =>
        at + match.length <= end && match.every((byte, index) => source.getUint8(at + index) === byte),
    )
  }
}
