// Characters, and text that a format or a library may take for something else.
import type { RecordData } from '@mrrc/core'
import { show } from '../failure.js'
import { BOOK_LEADER, book, control, data, note } from '../records/build.js'
import { EVERYDAY_NUMBERS, LOOKALIKES, SEQUENCES } from './lookalikes.js'
import {
  arrangements,
  charactersFrom,
  heavy,
  type Probe,
  probesOf,
  type Space,
  scalarsFrom,
} from './probe.js'

type Holder = (values: readonly string[]) => RecordData

const AFTER = data('590', '  ', 'aAfter')

const HOLDERS: Record<string, Holder> = {
  'a subfield': (values) => book(data('500', '  ', ...values.map((value) => `a${value}`), 'bAfter'), AFTER),
  'a control field': (values) => book(...values.map((value) => control('009', value)), AFTER),
}

/** Places that a format may treat in a way of their own. */
const SPECIAL_HOLDERS: Record<string, Holder> = {
  'the 001': ([value]) => ({ leader: BOOK_LEADER, fields: [control('001', value!), AFTER] }),
  'the last subfield of a record': ([value]) => book(note(value!)),
}

const GRAPHIC = /[\p{L}\p{M}\p{N}\p{P}\p{S}]/u
const INVISIBLE = /[\p{Cc}\p{Cf}\p{Z}]/u
const NOT_A_LETTER = /[\p{M}\p{N}\p{P}\p{S}]/u

/** Four bytes each, they fit in a field of ISO 2709. */
const CHARACTERS_IN_A_VALUE = 2048

const textOf = String.fromCodePoint
const isNoncharacter = (scalar: number): boolean =>
  (scalar & 0xfffe) === 0xfffe || (scalar >= 0xfdd0 && scalar <= 0xfdef)

export function characters(): Probe[] {
  // The other planes hold only ideographs, private use and unassigned values.
  const varied = [...scalarsFrom(0, 0x1ffff), ...scalarsFrom(0xe0000, 0xe0fff)]
  const uniform = scalarsFrom(0x20000, 0xdffff).concat(scalarsFrom(0xe1000, 0x10ffff))
  const invisible = new Set([
    ...varied.filter((scalar) => isNoncharacter(scalar) || INVISIBLE.test(textOf(scalar))),
    ...uniform.filter(isNoncharacter),
  ])
  const visible = varied.filter((scalar) => !invisible.has(scalar))
  const rare = uniform.filter((scalar) => !isNoncharacter(scalar))
  const edgy = [...new Set([...invisible, ...scalarsFrom(0, 0xff), 0xfffd])]
  const notLetters = visible.filter((scalar) => NOT_A_LETTER.test(textOf(scalar)))

  return Object.entries(HOLDERS).flatMap(([holder, place]) => {
    const space = (where: string, valuesOf: (some: readonly number[]) => string[]): Space<number> => ({
      name: (scalar) => `U+${scalar.toString(16).toUpperCase().padStart(4, '0')} ${where} ${holder}`,
      place: (some) => place(valuesOf(some)),
      plain: 0x78,
      isOrdinary: (scalar) => GRAPHIC.test(textOf(scalar)),
    })
    const each = (where: string, around: (character: string) => string): Space<number> =>
      space(where, (some) => some.map((scalar) => around(textOf(scalar))))
    const inside = space('inside', (some) => [`one${textOf(...some)}two`])
    return [
      ...probesOf(inside, [...invisible], 16),
      ...probesOf(inside, visible, CHARACTERS_IN_A_VALUE),
      ...heavy(probesOf(inside, rare, CHARACTERS_IN_A_VALUE)),
      ...probesOf(
        each('at the start of', (character) => `${character}one`),
        edgy,
        16,
      ),
      ...probesOf(
        each('at the end of', (character) => `one${character}`),
        edgy,
        16,
      ),
      ...probesOf(
        each('as the whole of', (character) => character),
        edgy,
        16,
      ),
      ...probesOf(
        each('at both ends of', (character) => `${character}x${character}`),
        notLetters,
        256,
      ),
    ]
  })
}

export function lookalikes(): Probe[] {
  const texts = [...new Set([...EVERYDAY_NUMBERS, ...LOOKALIKES, ...SEQUENCES])]
  const amid = texts.map((text) => `one ${text} two`)
  const pairs = arrangements(charactersFrom(0x20, 0x7e), 2).map((pair) => pair.join(''))
  const space = (holder: string, place: Holder) => ({
    name: (text: string) => `${show(text)} in ${holder}`,
    place,
    plain: 'Text',
    isOrdinary: (text: string) => EVERYDAY_NUMBERS.includes(text),
  })
  return [
    ...Object.entries(HOLDERS).flatMap(([holder, place]) => [
      ...probesOf(space(holder, place), [...texts, ...amid], 16),
      ...probesOf(space(holder, place), pairs, 256),
    ]),
    ...Object.entries(SPECIAL_HOLDERS).flatMap(([holder, place]) => probesOf(space(holder, place), texts)),
  ]
}
