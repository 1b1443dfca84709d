import { leaderOf, type RecordKind } from '@mrrc/core'
import { choiceOf } from '../avram/error.js'

/** By category of material. The later positions of an electronic resource and a film are optional. */
const LENGTHS_OF_007: Record<string, number[]> = {
  a: [8],
  c: [6, 14],
  d: [6],
  f: [10],
  g: [9],
  h: [13],
  k: [6],
  m: [8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 23],
  o: [2],
  q: [2],
  r: [11],
  s: [14],
  t: [2],
  v: [9],
  z: [2],
}
const [OF_LEADER, OF_006, OF_008, OF_HOLDINGS_008] = [[24], [18], [40], [32]]

/** The lengths that MARC 21 allows this value, if it is of a fixed field. */
export function allowedLengths(tag: string, value: string, kind: RecordKind): number[] | undefined {
  if (tag === 'LDR') return OF_LEADER
  if (tag === '006') return OF_006
  if (tag === '007') return LENGTHS_OF_007[value.charAt(0)]
  if (tag === '008') return kind === 'holdings' ? OF_HOLDINGS_008 : OF_008
  return undefined
}

export const lengthsInWords = (lengths: number[]): string => choiceOf(lengths.map(String))

const typesByCodes = new Map<number, string[]>()

/** The Avram types of a record with these codes in leader/06 and 07. */
export function materialTypes(type: number, level: number): string[] {
  const key = type < 128 && level < 128 ? type * 128 + level : 0
  let types = typesByCodes.get(key)
  if (!types) {
    const { material } = leaderOf({ leader: `      ${String.fromCharCode(key >> 7, key & 127)}` })
    types = material ? [material] : []
    typesByCodes.set(key, types)
  }
  return types
}

const CONTINUING = ['continuingResource']

/** A 006 or 007 names its own type, in its first position. */
export function typesOfField(tag: string, value: string, recordTypes: string[]): string[] {
  if (tag === '007') return [value.charAt(0)]
  if (tag !== '006') return recordTypes
  return value.startsWith('s') ? CONTINUING : materialTypes(value.charCodeAt(0), 0)
}
