import type { Field, RecordData } from '@mrrc/core'
import { control, data, times } from './build.js'

/** Gives a whole number from 0 up to, but not including, the bound. */
export type Random = (bound: number) => number

/** A linear congruential generator. Only its high bits are used, since the low ones repeat soon. */
export function createRandom(seed: number): Random {
  let state = seed >>> 0
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * bound)
  }
}

// No controls, surrogates or noncharacters: a lossless format may be unable to hold those.
const BLOCKS = [
  [0x20, 0x7e],
  [0x20, 0x7e],
  [0x20, 0x2f],
  [0xa0, 0x17f],
  [0x300, 0x36f],
  [0x410, 0x44f],
  [0x5d0, 0x5ea],
  [0x621, 0x652],
  [0x4e00, 0x9fa5],
  [0x1f600, 0x1f64f],
] as const

export function randomRecords(seed: number, count: number): RecordData[] {
  const random = createRandom(seed)
  const pick = <Item>(items: ArrayLike<Item>): Item => items[random(items.length)]!
  const character = (): string => {
    const [first, last] = pick(BLOCKS)
    return String.fromCodePoint(first + random(last - first + 1))
  }
  const text = (): string => times(random(random(20) === 0 ? 300 : 24), character).join('')
  const subfield = (): string => pick('abcdefghijklmnopqrstuvwxyz0123456789') + text()
  const field = (): Field => {
    if (random(6) === 0) return control(`00${pick('356789')}`, character() + text())
    const indicators = pick('  0123456789') + pick('  0123456789')
    return data(String(10 + random(990)).padStart(3, '0'), indicators, ...times(1 + random(6), subfield))
  }
  return times(count, (index) => ({
    leader: `00000${pick('acdnp')}${pick('acegjmptuxyz')}${pick('abcdims')} a2200000${pick(' 1578')}${pick(' aci')} 4500`,
    fields: [control('001', `random${index + 1}`), ...times(random(16), field)],
  }))
}
