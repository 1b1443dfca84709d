// Compares two readings of one byte above 7F, in the light of its neighbours.
import { ANSEL, characterSet } from './sets.js'
import { MARC8_CHARACTERS, MARC8_MARKS, UNHEARD_OF, type Usage, WINDOWS_1252 } from './usage.js'
import { windows1252Character } from './windows-1252.js'

export interface Costs {
  marc8: number
  windows1252: number
}

const UNDEFINED = 30
/** For a consonant that the reading leaves with no vowel on either side. */
const NO_VOWEL = 4
const CAPITAL_IN_WORD = 5
const CONSONANT = /[b-df-hj-np-tv-xz]/i
const MOST_REMEMBERED = 1 << 14

const remembered = new Map<number, Costs>()

/** `window` holds four bytes: the one before, the byte itself, and the two after it. */
export function costsOf(window: number): Costs {
  let costs = remembered.get(window)
  if (!costs) {
    const [before, byte, next, last] = [
      window >>> 24,
      (window >> 16) & 0xff,
      (window >> 8) & 0xff,
      window & 0xff,
    ]
    costs = {
      marc8: costAsMarc8(before, byte, next, last),
      windows1252: costAsWindows1252(before, byte, next),
    }
    if (remembered.size === MOST_REMEMBERED) remembered.clear()
    remembered.set(window, costs)
  }
  return costs
}

function lookUp(usages: readonly Usage[], before: string, character: string, after: string): number {
  const row = usages.find(
    ([characters, , left, right]) =>
      characters.includes(character) && (left?.test(before) ?? true) && (right?.test(after) ?? true),
  )
  return row?.[1] ?? UNHEARD_OF
}

function costAsWindows1252(before: number, byte: number, next: number): number {
  const character = windows1252Character(byte)
  if (character < '\xa0') return UNDEFINED
  // Three letters with accents in a row are another alphabet's code page.
  if (before >= 0xc0 && byte >= 0xc0 && next >= 0xc0) return UNHEARD_OF
  return lookUp(WINDOWS_1252, windows1252Character(before), character, windows1252Character(next))
}

const isMark = (byte: number): boolean => byte in MARC8_MARKS

/** A mark as a neighbour stands for the letter that bears it, which is most often a vowel. */
function marc8Character(byte: number): string {
  if (byte < 0x80) return String.fromCharCode(byte)
  const entry = byte === 0xa0 ? undefined : characterSet(ANSEL).get(byte & 0x7f)
  return entry === undefined ? '\ufffd' : isMark(byte) ? 'á' : String.fromCharCode(entry >> 1)
}

function costAsMarc8(before: number, byte: number, next: number, last: number): number {
  const left = marc8Character(before)
  if (!isMark(byte)) {
    const character = marc8Character(byte)
    return character === '\ufffd'
      ? UNDEFINED
      : lookUp(MARC8_CHARACTERS, left, character, marc8Character(next))
  }
  if (byte === next) return UNHEARD_OF
  const [letter, right] = isMark(next)
    ? [marc8Character(last), 'á']
    : [marc8Character(next), marc8Character(last)]
  const costOf = (form: string): number => lookUp(MARC8_MARKS[byte]!, left, form, right)
  let cost = Math.min(costOf(letter), costOf(letter.toLowerCase()))
  if (/[a-z]/.test(left) && /[A-Z]/.test(letter)) cost += CAPITAL_IN_WORD
  // An r can be a syllable, as in Sanskrit.
  if (
    CONSONANT.test(left) &&
    CONSONANT.test(letter) &&
    letter !== 'r' &&
    !/[aeiouyr\x80-\uffff]/i.test(right)
  )
    cost += NO_VOWEL
  return Math.min(cost, UNHEARD_OF)
}
