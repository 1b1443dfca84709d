// The leader, indicators, subfield codes and tags.
import { show } from '../failure.js'
import { BOOK_LEADER, book, control, data, note, times } from '../records/build.js'
import { arrangements, charactersFrom, heavy, type Probe, probesOf, type Space } from './probe.js'

const ASCII = charactersFrom(0, 0x7f)
const PRINTABLE = charactersFrom(0x20, 0x7e)
const AFTER = note('After')

/** What MARC 21 defines for bibliographic records, by position. */
const DEFINED: Record<number, string> = {
  5: 'acdnp',
  6: 'acdefgijkmoprt',
  7: 'abcdims',
  8: ' a',
  17: ' 1234578uz',
  18: ' acinu',
  19: ' abc',
}

/** The positions that describe the layout of ISO 2709, which its writers may have to correct. */
const LAYOUT = [10, 11, 20, 21]

export function leaders(): Probe[] {
  const others = times(24, (at) => at).filter((at) => !LAYOUT.includes(at))
  return PRINTABLE.flatMap((value) => {
    const space: Space<number> = {
      name: (at) => `${show(value)} in leader/${String(at).padStart(2, '0')}`,
      place: (positions) => ({
        ...book(AFTER),
        leader: BOOK_LEADER.replace(/./g, (usual, at) => (positions.includes(at) ? value : usual)),
      }),
      plain: -1,
      isOrdinary: (at) => (DEFINED[at] ?? BOOK_LEADER[at]!).includes(value),
    }
    // One position at a time, and then all at once, which is quick enough for every route.
    return [
      ...heavy(probesOf(space, others)),
      ...probesOf(space, others, others.length),
      ...probesOf(space, LAYOUT),
    ]
  })
}

export function indicators(): Probe[] {
  const space = {
    name: (pair: string) => `the indicators ${show(pair)}`,
    place: (pairs: readonly string[]) => book(...pairs.map((pair) => data('590', pair, 'aText')), AFTER),
    plain: '10',
    isOrdinary: (pair: string) => /^[ \d]{2}$/.test(pair),
  }
  const everyday = arrangements([...' 0123456789'], 2).map((pair) => pair.join(''))
  const others = ASCII.flatMap((value) => [`${value}0`, `1${value}`, `${value} `, ` ${value}`, value + value])
  return probesOf(space, [...new Set([...everyday, ...others])], 16)
}

export function codes(): Probe[] {
  const layouts: Record<string, (code: string) => string[]> = {
    first: (code) => [`${code}Text`, 'bAfter'],
    last: (code) => ['aBefore', `${code}Text`],
    repeated: (code) => [`${code}One`, `${code}2`],
    'with no value': (code) => ['aBefore', code, 'bAfter'],
  }
  return Object.entries(layouts).flatMap(([where, subfields]) =>
    probesOf(
      {
        name: (code) => `the code ${show(code)}, ${where}`,
        place: (some) => book(...some.map((code) => data('590', '  ', ...subfields(code))), AFTER),
        plain: 'a',
        isOrdinary: (code) => /[a-z\d]/.test(code),
      },
      ASCII,
      16,
    ),
  )
}

/** Tags that library systems use, and tags that a program may take for something else. */
const NAMED_TAGS = 'LDR ldr FMT CAT SYS LKR OWN UID AVA ITM Z30 LEA NaN nan NUL nil N/A 1e3 0x1 1.0 -01 +01'

export function tags(): Probe[] {
  const digits = times(1000, (number) => String(number).padStart(3, '0'))
  const others = new Set([
    ...NAMED_TAGS.split(' '),
    ...PRINTABLE.flatMap((value) => [
      `${value}45`,
      `2${value}5`,
      `24${value}`,
      `00${value}`,
      value.repeat(3),
    ]),
  ])
  const name = (tag: string): string => `the tag ${show(tag)}`
  const asData = {
    name,
    place: (some: readonly string[]) => book(...some.map((tag) => data(tag, '10', 'aText')), AFTER),
    plain: '590',
    isOrdinary: (tag: string) => /^(?!00)\d{3}$/.test(tag),
  }
  const asControl = {
    name: (tag: string) => `${name(tag)} on a control field`,
    place: (some: readonly string[]) => book(...some.map((tag) => control(tag, 'Text')), AFTER),
    plain: '003',
    isOrdinary: (tag: string) => tag === '003',
  }
  return [
    ...probesOf(asData, [...new Set([...digits, ...others])], 16),
    ...probesOf(asControl, [...new Set([...digits.slice(0, 11), '245', '999', ...others])], 16),
  ]
}
