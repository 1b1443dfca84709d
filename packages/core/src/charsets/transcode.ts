// MARC-8 straight to UTF-8, for text with nothing to report. decode.ts is the plain way, and its model.
import type { ByteWriter } from '../bytes/byte-writer.js'
import { MARK_BEARER, OPEN_BRACE } from './decode.js'
import { type Escape, readEscape } from './escapes.js'
import { ANSEL, ASCII, characterSet, EACC, ESCAPE } from './sets.js'

const MOST_MARKS = 3
const MOST_CLUSTERS = 4096
/** Marks that a set lists as letters, and Hangul letters that NFC joins to their neighbours. */
const JOINS_NEIGHBOUR = /[\p{M}\u1100-\u11ff]/u

const tables: (Int32Array | undefined)[] = []
const clusters = new Map<number, string>()

/** By code: a code point that NFC leaves alone, the negative of a mark's, or 0. Each is filled in when first met. */
function tableOf(set: number): Int32Array {
  tables[set] ??= new Int32Array(set === EACC ? 1 << 21 : 1 << 7)
  return tables[set]
}

function lookUp(set: number, index: number): number {
  const code = ((index >> 14) << 16) | (((index >> 7) & 0x7f) << 8) | (index & 0x7f)
  const entry = characterSet(set).get(code) ?? 0
  const point = entry >> 1
  const character = String.fromCodePoint(point)
  const isStable =
    point <= 0xffff && character.normalize('NFC') === character && !JOINS_NEIGHBOUR.test(character)
  tableOf(set)[index] = entry & 1 ? -point : isStable ? point : 0
  return tableOf(set)[index]!
}

const escapes = new Map<number, Escape>()

/** As `readEscape`, with `end` counted from the ESC. Nearly all have three bytes, and those are remembered. */
function knownEscape(source: Uint8Array, at: number, end: number): Escape {
  const key = at + 2 < end ? (source[at + 1]! << 8) | source[at + 2]! : -1
  const known = escapes.get(key)
  if (known) return known
  const sequence = readEscape(source.subarray(at, end), 0, end - at)
  if (sequence.end === 3 && sequence.set !== undefined) escapes.set(key, sequence)
  return sequence
}

/** A letter with its marks, in NFC; empty if it should bear none. */
function compose(letter: number, marks: number[]): string {
  const key = marks.length === 1 ? marks[0]! * 0x10000 + letter : -1
  let text = clusters.get(key)
  if (text === undefined) {
    const isSound = marks.length <= MOST_MARKS && MARK_BEARER.test(String.fromCharCode(letter))
    text = isSound ? String.fromCharCode(letter, ...marks).normalize('NFC') : ''
    if (key >= 0 && clusters.size < MOST_CLUSTERS) clusters.set(key, text)
  }
  return text
}

/** Writes one field, with its delimiters and its terminator, as UTF-8 in NFC. False if it needs the plain decoder. */
export function transcodeMarc8(source: Uint8Array, start: number, end: number, out: ByteWriter): boolean {
  // No byte makes more than three, and `writeText` asks for some room to spare.
  out.reserve((end - start) * 3 + 32)
  const { bytes } = out
  let to = out.length
  let marks: number[] | undefined
  let g0 = ASCII
  let g1 = ANSEL
  for (let at = start; at < end; ) {
    let byte = source[at]!
    // Most of any record is ASCII. The field's terminator ends the run.
    if (g0 === ASCII && !marks)
      for (; byte >= 0x20 && byte < OPEN_BRACE && byte !== 0x26; byte = source[++at]!) bytes[to++] = byte
    // It may begin one of Sierra's references or Innovative's codes.
    if (byte === OPEN_BRACE && (source[at + 1] === 0x75 || g0 === EACC)) return false
    let point = byte
    if (byte < 0x20) {
      if (byte === ESCAPE) {
        const sequence = knownEscape(source, at, end)
        if (sequence.set === undefined) return false
        if (sequence.isG1) g1 = sequence.set
        else g0 = sequence.set
        at += sequence.end
        continue
      }
      if (marks) return false
      g0 = ASCII
      g1 = ANSEL
    } else if (byte < 0x80 && (g0 === ASCII || byte === 0x20)) {
      if (byte === 0x26 && source[at + 1] === 0x23) return false
    } else {
      const set = byte < 0x80 ? g0 : byte < 0xa0 ? ANSEL : g1
      let index = byte & 0x7f
      if (set === EACC) {
        if (at + 2 >= end || source[at + 1]! < 0x20 || source[at + 2]! < 0x20) return false
        index = (index << 14) | ((source[++at]! & 0x7f) << 7) | (source[++at]! & 0x7f)
      }
      point = byte === 0xa0 ? 0 : tableOf(set)[index] || lookUp(set, index)
      if (point === 0) return false
    }
    at++

    if (point < 0) marks = [...(marks ?? []), -point]
    else if (marks) {
      const cluster = compose(point, marks)
      if (cluster === '') return false
      out.length = to
      out.writeText(cluster)
      to = out.length
      marks = undefined
    } else if (point < 0x80) bytes[to++] = point
    else {
      if (point < 0x800) bytes[to++] = 0xc0 | (point >> 6)
      else {
        bytes[to++] = 0xe0 | (point >> 12)
        bytes[to++] = 0x80 | ((point >> 6) & 0x3f)
      }
      bytes[to++] = 0x80 | (point & 0x3f)
    }
    if (marks && marks.length > MOST_MARKS) return false
  }
  out.length = to
  return marks === undefined
}
