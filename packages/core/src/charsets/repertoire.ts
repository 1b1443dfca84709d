import { ANSEL, ASCII, characterSet, EACC, GREEK_SYMBOLS, marc8SetNames } from './sets.js'

/** A character's place in MARC-8. */
export interface Glyph {
  set: number
  code: number
  isMark: boolean
}

type Index = Map<string, Glyph[]>

let alphabets: Index | undefined
let ideographs: Index | undefined

function buildIndex(sets: number[]): Index {
  const index: Index = new Map()
  const variants: Index = new Map()
  for (const set of sets) {
    for (const [code, entry] of characterSet(set)) {
      // EACC lists the ideographic space a second time, with a byte that is no graphic character.
      if (set === EACC && (code & 0xff) === 0x20) continue
      const character = String.fromCodePoint(entry >> 1)
      const normal = character.normalize('NFC')
      const target = normal === character ? index : variants
      target.set(normal, [...(target.get(normal) ?? []), { set, code, isMark: (entry & 1) === 1 }])
    }
  }
  // Text arrives in NFC, so a character that NFC changes is reached only if its normal form has no code.
  for (const [normal, glyphs] of variants) if (!index.has(normal)) index.set(normal, glyphs)
  return index
}

function find(character: string, currentSet: number): Glyph | undefined {
  // The Greek symbols are left out: the Greek set has the same letters, and the standard discourages them.
  alphabets ??= buildIndex([
    ASCII,
    ANSEL,
    ...marc8SetNames().filter((set) => set !== ANSEL && set !== EACC && set !== GREEK_SYMBOLS),
  ])
  const glyphs = alphabets.get(character)
  if (glyphs) return glyphs.find(({ set }) => set === currentSet) ?? glyphs[0]
  if (character < '\u2000') return undefined
  ideographs ??= buildIndex([EACC])
  return ideographs.get(character)?.[0]
}

/** The glyphs of one character, a letter before its marks, or undefined if MARC-8 cannot spell it. */
export function spell(character: string, currentSet: number): Glyph[] | undefined {
  const whole = find(character, currentSet)
  if (whole) return [whole]
  const parts = [...character.normalize('NFD')]
  // The longest letter first: MARC-8 has "ơ" but no combining horn.
  for (let length = parts.length - 1; length > 0; length--) {
    const letter = find(parts.slice(0, length).join('').normalize('NFC'), currentSet)
    const marks = parts.slice(length).map((mark) => find(mark, letter?.set ?? currentSet))
    if (letter && marks.every((mark) => mark?.isMark)) return [letter, ...(marks as Glyph[])]
  }
  return undefined
}
