// The escape sequences of MARC-8 (MARC 21 Specifications, Character Sets, part 2).
import { ANSEL, ASCII, EACC, GREEK_SYMBOLS, isMarc8Set, SUBSCRIPTS, SUPERSCRIPTS } from './sets.js'

export interface Escape {
  end: number
  /** Undefined if MARC-8 has no such sequence. */
  set: number | undefined
  isG1: boolean
}

/** These are reached by ESC and their name alone, and left by ESC s. */
export function isShortEscapeSet(name: number): boolean {
  return name === GREEK_SYMBOLS || name === SUBSCRIPTS || name === SUPERSCRIPTS
}

/** Reads the sequence at `at`. As in ISO 2022, bytes 20-2F follow the ESC, and then a final byte. */
export function readEscape(bytes: Uint8Array, at: number, end: number): Escape {
  let next = at + 1
  let middle = ''
  while (next < end && middle.length < 3 && bytes[next]! >= 0x20 && bytes[next]! < 0x30) {
    middle += String.fromCharCode(bytes[next++]!)
  }
  const final = next < end ? bytes[next]! : 0
  if (final < 0x30 || final > 0x7e) return { end: next, set: undefined, isG1: false }
  return {
    end: next + 1,
    set: designatedSet(middle, final),
    isG1: middle.includes(')') || middle.includes('-'),
  }
}

function designatedSet(middle: string, final: number): number | undefined {
  switch (middle) {
    case '':
      return final === 0x73 ? ASCII : isShortEscapeSet(final) ? final : undefined
    case '(':
    case ',':
    case ')':
    case '-':
      return isMarc8Set(final) ? final : undefined
    case '(!':
    case ',!':
    case ')!':
    case '-!':
      return final === ANSEL ? ANSEL : undefined
    case '$':
    case '$(':
    case '$,':
    case '$)':
    case '$-':
      return final === EACC ? EACC : undefined
    default:
      return undefined
  }
}
