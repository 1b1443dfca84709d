import type { RecordData } from '../record/field.js'
import { type Layout, withElements } from './positions.js'

/** Which definition of 008 a record follows. */
export type Material =
  | 'book'
  | 'continuingResource'
  | 'computerFile'
  | 'map'
  | 'music'
  | 'visualMaterial'
  | 'mixedMaterial'
  | 'authority'
  | 'holdings'

const TYPES = {
  a: ['language material', 'book'],
  c: ['notated music', 'music'],
  d: ['manuscript notated music', 'music'],
  e: ['cartographic material', 'map'],
  f: ['manuscript cartographic material', 'map'],
  g: ['projected medium', 'visualMaterial'],
  i: ['nonmusical sound recording', 'music'],
  j: ['musical sound recording', 'music'],
  k: ['two-dimensional graphic', 'visualMaterial'],
  m: ['computer file', 'computerFile'],
  o: ['kit', 'visualMaterial'],
  p: ['mixed materials', 'mixedMaterial'],
  r: ['three-dimensional object', 'visualMaterial'],
  t: ['manuscript language material', 'book'],
  u: ['unknown holdings', 'holdings'],
  v: ['multipart item holdings', 'holdings'],
  x: ['single-part item holdings', 'holdings'],
  y: ['serial item holdings', 'holdings'],
  z: ['authority data', 'authority'],
} as const

/** The leader by name. Codes are given as they stand, and are undefined where the leader is too short. */
export interface Leader {
  /** 00-04 */
  recordLength: number | undefined
  /** 05 */
  status: string | undefined
  /** 06 */
  type: string | undefined
  /** 06 in words. */
  typeName: (typeof TYPES)[keyof typeof TYPES][0] | undefined
  /** From 06 and 07. */
  material: Material | undefined
  /** 07 */
  bibliographicLevel: string | undefined
  /** 08 */
  controlType: string | undefined
  /** 09 */
  characterCoding: string | undefined
  /** 12-16 */
  baseAddress: number | undefined
  /** 17 */
  encodingLevel: string | undefined
  /** 18 */
  catalogingForm: string | undefined
  /** 19 */
  multipartLevel: string | undefined
}

export function leaderOf({ leader }: Pick<RecordData, 'leader'>): Leader {
  const numberAt = (at: number): number | undefined =>
    /^\d{5}/.test(leader.slice(at)) ? Number(leader.slice(at, at + 5)) : undefined
  const [typeName, material] = TYPES[leader[6] as keyof typeof TYPES] ?? []
  return {
    recordLength: numberAt(0),
    status: leader[5],
    type: leader[6],
    typeName,
    material: /^.{6}a[bis]/s.test(leader) ? 'continuingResource' : material,
    bibliographicLevel: leader[7],
    controlType: leader[8],
    characterCoding: leader[9],
    baseAddress: numberAt(12),
    encodingLevel: leader[17],
    catalogingForm: leader[18],
    multipartLevel: leader[19],
  }
}

/** The writers work out the rest. */
const SETTABLE = {
  status: [5],
  type: [6],
  bibliographicLevel: [7],
  controlType: [8],
  characterCoding: [9],
  encodingLevel: [17],
  catalogingForm: [18],
  multipartLevel: [19],
} satisfies Layout

/** Sets positions by the names of `leaderOf`: `setLeader(record, { status: 'c' })`. */
export function setLeader(
  record: Pick<RecordData, 'leader'>,
  elements: { [Name in keyof typeof SETTABLE]?: string | undefined },
): void {
  record.leader = withElements(record.leader, SETTABLE, elements, 'the leader')
}
