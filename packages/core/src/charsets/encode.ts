import { ByteWriter } from '../bytes/byte-writer.js'
import { hex, MarcError, quote } from '../errors.js'
import { isShortEscapeSet } from './escapes.js'
import { weighEvidence } from './evidence.js'
import { normalizeText } from './normal-form.js'
import { type Glyph, spell } from './repertoire.js'
import { ANSEL, ASCII, EACC, ESCAPE, EXTENDED_ARABIC, EXTENDED_CYRILLIC } from './sets.js'

const NEEDS_ENCODING = /[^\x20-\x7e]|&#|\{u/
const CLUSTER = /(&(?=#[xX])|\{(?=u[0-9A-Fa-f]{4}))|\P{M}\p{M}*|\p{M}+/gu
const DOUBLE_MARK = /([\u0360\u0361])(\p{M}*(\P{M})?)/gu
const DELIMITER = 0x1f
/** It changes nothing, but no other encoding has it. */
const RESTATE_ANSEL = '\x1b)E'

/** Encodes text as MARC-8. A character outside its repertoire is written as `&#xXXXX;`. */
export function encodeMarc8(text: string): Uint8Array {
  if (typeof text !== 'string') throw new TypeError(`expected text, found ${quote(text)}`)
  if (!text.isWellFormed())
    throw new MarcError('INVALID_ENCODING', 'expected Unicode text, found a lone surrogate')
  const out = new ByteWriter(text.length + 16)
  writeMarc8(text, out)
  return out.take()
}

/** Writes one value, starting and ending in the default sets. */
export function writeMarc8(text: string, out: ByteWriter): void {
  if (!NEEDS_ENCODING.test(text)) {
    out.writeText(text)
    return
  }
  const start = out.length
  const writer = new GlyphWriter(out)
  // What would be read back as the start of a reference is itself written as one.
  for (const [cluster, opener] of splitDoubleMarks(normalizeText(text, 'NFC')).matchAll(CLUSTER)) {
    writer.writeCluster(cluster, opener !== undefined)
  }
  writer.finish()
  if (posesAsAnother(out.bytes, start, out.length)) out.writeText(RESTATE_ANSEL)
}

function posesAsAnother(bytes: Uint8Array, start: number, end: number): boolean {
  const { verdict, hasUtf8Value, strayUtf8At } = weighEvidence(bytes, start, end, DELIMITER)
  return verdict === 'windows1252' || hasUtf8Value || strayUtf8At >= 0
}

/** Unicode has one mark between two letters where MARC-8 has a half on each. */
function splitDoubleMarks(text: string): string {
  return text.replace(DOUBLE_MARK, (whole, mark: string, rest: string, letter?: string) => {
    if (letter === undefined) return whole
    return mark === '\u0361' ? `\ufe20${rest}\ufe21` : `\ufe22${rest}\ufe23`
  })
}

class GlyphWriter {
  #g0 = ASCII
  #g1 = ANSEL

  constructor(readonly out: ByteWriter) {}

  /** Writes a letter with the marks that follow it. */
  writeCluster(cluster: string, escapeBase: boolean): void {
    const [base, ...rest] = cluster
    const spelling = escapeBase ? undefined : spell(base!, this.#g0)
    const [letter, ...marks] = spelling && !spelling[0]!.isMark ? spelling : []
    // A reference stays where Unicode has it, after the letter, and so must every mark after one.
    const after: string[] = []
    for (const mark of rest) {
      const glyphs = after.length === 0 ? spell(mark, letter?.set ?? this.#g0) : undefined
      if (glyphs?.every(({ isMark }) => isMark)) marks.push(...glyphs)
      else after.push(mark)
    }
    for (const mark of marks) this.#writeGlyph(mark)
    if (letter) this.#writeGlyph(letter)
    else this.#writeReference(base!)
    for (const mark of after) {
      const [glyph, more] = spell(mark, this.#g0) ?? []
      if (glyph && !glyph.isMark && !more) this.#writeGlyph(glyph)
      else this.#writeReference(mark)
    }
  }

  finish(): void {
    this.#designateG0(ASCII)
    this.#designateG1(ANSEL)
  }

  #writeGlyph({ set, code }: Glyph): void {
    // Other readers know the extended sets only in G1, where the Library of Congress puts them.
    if (set === ANSEL || set === EXTENDED_CYRILLIC || set === EXTENDED_ARABIC) {
      // They also misread a single byte among three-byte characters.
      if (this.#g0 === EACC) this.#designateG0(ASCII)
      this.#designateG1(set)
      this.out.writeByte(code | 0x80)
      return
    }
    this.#designateG0(set)
    if (set === EACC) this.#write(code >> 16, (code >> 8) & 0xff, code & 0xff)
    else this.out.writeByte(code)
  }

  #writeReference(character: string): void {
    this.#designateG0(ASCII)
    this.out.writeText(`&#x${hex(character.codePointAt(0)!, 4)};`)
  }

  #designateG0(set: number): void {
    if (set === this.#g0) return
    if (isShortEscapeSet(set)) this.#write(ESCAPE, set)
    else if (set === ASCII && isShortEscapeSet(this.#g0)) this.#write(ESCAPE, 0x73)
    else this.#write(ESCAPE, set === EACC ? 0x24 : 0x28, set)
    this.#g0 = set
  }

  #designateG1(set: number): void {
    if (set !== this.#g1) this.#write(ESCAPE, 0x29, set)
    this.#g1 = set
  }

  #write(...bytes: number[]): void {
    for (const byte of bytes) this.out.writeByte(byte)
  }
}
