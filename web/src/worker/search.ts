// Finds text whatever the form of its accents, and says where it stands in the text as it is stored.
import type { MarcRecord } from '@mrrc/core'
import { normalizeText } from '@mrrc/core/internal'
import { decodeUtf8, viewRecord } from '@mrrc/core/tools'
import type { Span } from '../protocol.js'

export type Stretch = [start: number, end: number]

/** Without case or accents. */
export function fold(text: string): string {
  return text
    .toLowerCase()
    .replace(/[^\x00-\x7f]+/g, (run) => normalizeText(run, 'NFD').replace(/\p{M}/gu, '').replaceAll('ς', 'σ'))
}

export const compose = (text: string): string => normalizeText(text, 'NFC')

/** The values of a record, read from its bytes, without indicators and codes. */
export function textOf(record: MarcRecord): string {
  const { bytes, fieldCount, firstSubfield, valueAt, valueEnd } = viewRecord(record)
  const count = firstSubfield[fieldCount]!
  if (count === 0) return ''
  return decodeUtf8(bytes, valueAt[0]!, valueEnd[count - 1]!).replace(/(?:\x1e[^\x1e\x1f]{2})?\x1f./gs, ' ')
}

export function* stretchesOf(words: string[], text: string): Generator<Stretch> {
  for (const word of words)
    for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) yield [at, at + word.length]
}

/** `find` looks in the text as `simplify` leaves it. A letter and its accents are marked together. */
export function markHits(
  text: string,
  simplify: (text: string) => string,
  find: (simple: string) => Iterable<Stretch>,
): Span[] {
  const letters = /^[ -~]*$/.test(text)
    ? [...text]
    : Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment)
  const simple = letters.map(simplify)
  const whole = simple.join('')
  const marks = new Uint8Array(whole.length)
  for (const [start, end] of find(whole)) marks.fill(1, start, end)
  const spans: Span[] = []
  let at = 0
  for (const [index, letter] of letters.entries()) {
    const end = at + simple[index]!.length
    const isHit = marks.subarray(at, end).includes(1)
    const last = spans.at(-1)
    if (last?.isHit === isHit) last.text += letter
    else spans.push({ text: letter, isHit })
    at = end
  }
  return spans
}
