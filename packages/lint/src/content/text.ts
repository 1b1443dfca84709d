import { findEncodedTwice } from '@mrrc/core/internal'
import { quote, type RecordView } from '@mrrc/core/tools'
import type { Cursor } from './cursor.js'

/** MARC 21 allows U+0098 and U+009C, around words that do not file. */
const CONTROL = /[^\P{Cc}\x98\x9c]/u
/** Entities are known by name, because "R&D;" is sound text. */
const ENTITY = new RegExp(
  `&(?:#\\d+|#[xX][\\da-fA-F]+|${[
    'amp|lt|gt|quot|apos|nbsp|shy|copy|reg|trade|deg|sect|para|middot|bull|hellip|times|plusmn|micro',
    'euro|pound|yen|cent|iexcl|iquest|ord[fm]|frac\\d\\d|sup\\d|[mn]dash|[lr][sda]quo|szlig|aelig|AElig|oelig|OElig',
    '[A-Za-z](?:acute|grave|circ|uml|tilde|cedil|ring|slash|caron)|alpha|beta|gamma|delta|mu',
  ].join('|')});`,
)
const URLS = /\b(?:[a-z]{2,10}:\/\/|www\.)\S+/gi

/** Whether any of four bytes is a control, an ampersand, or beyond ASCII. */
function isNotable(word: number): boolean {
  return (
    ((word | (word - 0x20202020) | (word + 0x01010101) | ((word ^ 0x26262626) - 0x01010101)) & 0x80808080) !==
    0
  )
}

function isPlain({ bytes, words }: RecordView, start: number, end: number): boolean {
  if (end - start < 4) {
    for (let at = start; at < end; at++) if (isNotable(bytes[at]! | 0x20202000)) return false
    return true
  }
  for (let at = start; at < end - 4; at += 4) if (isNotable(words.getInt32(at, true))) return false
  return !isNotable(words.getInt32(end - 4, true))
}

export function checkText(field: Cursor): void {
  const { view, end } = field
  const { valueAt, valueEnd } = view
  for (let at = field.first; at < end; at++)
    if (!isPlain(view, valueAt[at]!, valueEnd[at]!)) checkValue(field, at)
}

function checkValue(field: Cursor, at: number): void {
  const { bytes, valueAt, valueEnd } = field.view
  const value = field.value(at)
  const code = field.code(at)
  const twice = findEncodedTwice(bytes, valueAt[at]!, valueEnd[at]!)
  if (twice) {
    const message = `expected ${spelled(twice.meant)}, found ${quote(twice.found)}, which is that encoded as UTF-8 twice`
    field.report('encodedTwice', message, code)
  }
  const control = CONTROL.exec(value)
  // Encoding twice makes controls of its own.
  if (control && !(twice && control[0] >= '\x80')) {
    field.report(
      'controlCharacter',
      `expected printable text, found the control ${codePointOf(control[0])} ${placeIn(value, control.index)}`,
      code,
    )
  }
  const lost = value.indexOf('\ufffd')
  if (lost >= 0)
    field.report(
      'replacementCharacter',
      `expected the original character, found U+FFFD ${placeIn(value, lost)}`,
      code,
    )
  const entity = ENTITY.test(value) && ENTITY.exec(value.replace(URLS, ''))
  if (entity) field.report('htmlEntity', `expected the character itself, found ${quote(entity[0])}`, code)
}

const codePointOf = (character: string): string =>
  `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`

/** In quotes, a mark would sit on the quote, and some characters would not show at all. */
function spelled(text: string): string {
  if (!/^\p{M}|^[\p{C}\p{Z}]+$/u.test(text)) return quote(text)
  const names = [...text].map(codePointOf).join(' ')
  return /^\p{M}$/u.test(text) ? `the combining mark ${names}` : names
}

function placeIn(value: string, index: number): string {
  return index === 0 ? 'at the start' : `after ${quote(value.slice(Math.max(0, index - 20), index))}`
}
