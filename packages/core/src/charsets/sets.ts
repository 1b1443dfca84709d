import { ISO5426_SET, MARC8_SETS } from './tables.generated.js'

// A set's name is the final byte of the escape sequence that designates it.
export const ASCII = 0x42
export const ANSEL = 0x45
export const EACC = 0x31
export const GREEK_SYMBOLS = 0x67
export const SUBSCRIPTS = 0x62
export const SUPERSCRIPTS = 0x70
export const EXTENDED_CYRILLIC = 0x51
export const EXTENDED_ARABIC = 0x34
/** No escape sequence of MARC-8 reaches it. */
export const ISO5426 = 0x100

export const ESCAPE = 0x1b

/** From a code, at its G0 position, to twice its code point, plus 1 for a combining mark. */
export type CharacterSet = ReadonlyMap<number, number>

const unpacked: (CharacterSet | undefined)[] = []

export function isMarc8Set(name: number): boolean {
  return name === ASCII || name in MARC8_SETS
}

export function marc8SetNames(): number[] {
  return Object.keys(MARC8_SETS).map(Number)
}

/** Each set is unpacked when it is first met. */
export function characterSet(name: number): CharacterSet {
  unpacked[name] ??= name === ASCII ? asciiSet() : unpack(name === ISO5426 ? ISO5426_SET : MARC8_SETS[name]!)
  return unpacked[name]
}

function asciiSet(): CharacterSet {
  return new Map(Array.from({ length: 0x5f }, (_, index) => [index + 0x20, (index + 0x20) * 2]))
}

function unpack(packed: string): CharacterSet {
  const bytes = atob(packed)
  let at = 0
  const readVarint = (): number => {
    let value = 0
    for (let shift = 0; ; shift += 7) {
      const byte = bytes.charCodeAt(at++)
      value |= (byte & 0x7f) << shift
      if (byte < 0x80) return value
    }
  }
  const set = new Map<number, number>()
  for (let code = 0; at < bytes.length; ) {
    code += readVarint()
    set.set(code, readVarint())
  }
  return set
}
