// What the bytes of a record that declares MARC-8 say of its true encoding. It rests on that record alone.
import { decodeLatin1, wordsOf } from '../bytes/native.js'
import { findBadUtf8, sequenceLength } from '../bytes/utf8-faults.js'
import { costsOf } from './likelihood.js'
import { ESCAPE } from './sets.js'
import { UNHEARD_OF } from './usage.js'

/**
 * `marc8`: nothing else fits. `unproven`: MARC-8 fits, but Windows-1252 might. `doubtful`: Windows-1252 fits
 * better. `windows1252`: nothing else fits.
 */
export type Verdict = 'marc8' | 'unproven' | 'doubtful' | 'windows1252'

export interface Evidence {
  /** On the values that are not UTF-8. */
  verdict: Verdict
  /** Where the best sign of Windows-1252 is. */
  signAt: number
  hasUtf8Value: boolean
  /** Where UTF-8 seems to stand among other bytes in one value, or -1. */
  strayUtf8At: number
  /** Whether some value is MARC-8 and nothing in them is unheard of. */
  hasSoundMarc8: boolean
}

// In bits for Windows-1252. One misplaced mark, which true MARC-8 has at times, is never conclusive.
const DOUBTFUL = 2
const CONCLUSIVE = 17
const SPACE = 0x20
export const G1_ESCAPE = /\x1b\$?[)-]/
/** A UTF-8 "ª" follows a digit, a letter or a full stop. Elsewhere its bytes are MARC-8's "℗®". */
const PHONOGRAM_REGISTERED = /(?<![\w.])\xc2\xaa/g

const ASCII_ONLY: Evidence = {
  verdict: 'marc8',
  signAt: -1,
  hasUtf8Value: false,
  strayUtf8At: -1,
  hasSoundMarc8: false,
}

/** Whether a value that is not ASCII is UTF-8, which MARC-8 hardly ever is by chance. */
export function isUtf8Value(bytes: Uint8Array, start: number, end: number): boolean {
  if (findBadUtf8(bytes, start, end) < end) return false
  const text = decodeLatin1(bytes, start, end)
  return /[\x80-\xff]/.test(text.replace(PHONOGRAM_REGISTERED, '')) && !G1_ESCAPE.test(text)
}

function findHighByte(bytes: Uint8Array, from: number, end: number): number {
  const words = wordsOf(bytes)
  let at = from
  while (at + 8 <= end && ((words.getInt32(at, true) | words.getInt32(at + 4, true)) & 0x80808080) === 0)
    at += 8
  while (at < end && bytes[at]! < 0x80) at++
  return at
}

/** Weighs the values in `bytes[start..end)`, which `delimiter` and the ends of fields and lines divide. */
export function weighEvidence(bytes: Uint8Array, start: number, end: number, delimiter: number): Evidence {
  let at = findHighByte(bytes, start, end)
  if (at === end) return ASCII_ONLY
  const isBoundary = (byte: number): boolean => byte === delimiter || byte === 0x1e || byte === 0x0a
  const byteAt = (index: number): number => (index < start || index >= end ? SPACE : bytes[index]!)
  const hasEscape = bytes.subarray(start, end).includes(ESCAPE)
  const scales = new Scales()
  let hasUtf8Value = false
  let strayUtf8At = -1
  for (let valueEnd = start; at < end; at = findHighByte(bytes, at + 1, end)) {
    if (sequenceLength(bytes, at, end) > 0) {
      if (at >= valueEnd) {
        let valueStart = at
        while (valueStart > start && !isBoundary(bytes[valueStart - 1]!)) valueStart--
        if (valueStart < at && byteAt(valueStart - 1) === delimiter) valueStart++
        for (valueEnd = at; valueEnd < end && !isBoundary(bytes[valueEnd]!); ) valueEnd++
        if (isUtf8Value(bytes, valueStart, valueEnd)) {
          hasUtf8Value = true
          at = valueEnd - 1
          continue
        }
      }
      // Latin letters and punctuation, which are nonsense in either other reading.
      if (!hasEscape && (bytes[at] === 0xc3 || (bytes[at] === 0xe2 && bytes[at + 1] === 0x80)))
        strayUtf8At = at
    }
    if (hasEscape) continue
    // A subfield's code is no part of its first word.
    const before = byteAt(at - 2) === delimiter ? SPACE : byteAt(at - 1)
    scales.add((before << 24) | (bytes[at]! << 16) | (byteAt(at + 1) << 8) | byteAt(at + 2), at)
  }
  const hasSoundMarc8 = hasEscape || scales.isSoundMarc8
  return { verdict: scales.verdict, signAt: scales.signAt, hasUtf8Value, strayUtf8At, hasSoundMarc8 }
}

class Scales {
  signAt = -1
  #count = 0
  #forWindows1252 = 0
  #forMarc8 = 0
  #strongest = 0
  #oddAsMarc8 = 0
  #oddAsWindows1252 = 0
  #signs: Set<number> | undefined

  add(window: number, at: number): void {
    const { marc8, windows1252 } = costsOf(window)
    const weight = marc8 - windows1252
    this.#count++
    if (marc8 >= UNHEARD_OF) this.#oddAsMarc8++
    if (windows1252 >= UNHEARD_OF) this.#oddAsWindows1252++
    if (weight <= 0) {
      this.#forMarc8 -= weight
      return
    }
    // A name that a record repeats is one sign, not many.
    this.#signs ??= new Set()
    const spelling = window >>> 8
    if (this.#signs.has(spelling)) return
    this.#signs.add(spelling)
    this.#forWindows1252 += weight
    if (weight <= this.#strongest) return
    this.#strongest = weight
    this.signAt = at
  }

  get isSoundMarc8(): boolean {
    return this.#count > 0 && this.#oddAsMarc8 === 0
  }

  get verdict(): Verdict {
    const balance = this.#forWindows1252 - this.#forMarc8
    const isOneSided =
      this.#forMarc8 * 4 <= this.#forWindows1252 && this.#oddAsWindows1252 * 10 <= this.#count
    if (balance >= CONCLUSIVE && isOneSided && this.#oddAsMarc8 > 0) return 'windows1252'
    // Strong signs on both sides may be a field pasted into a true record.
    const isMixed = this.#forWindows1252 >= Math.max(CONCLUSIVE * 2, this.#forMarc8 / 2)
    if (balance >= DOUBTFUL || isMixed) return 'doubtful'
    return this.#count === 0 || balance <= -CONCLUSIVE ? 'marc8' : 'unproven'
  }
}
