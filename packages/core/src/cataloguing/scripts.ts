import type { DataField, RecordData } from '../record/field.js'
import { dataFields, valuesIn } from './subfields.js'

/** A field in another script (880), and the field that its $6 links it to. */
export interface ScriptPair {
  /** The tag that the 880 stands for. */
  tag: string | undefined
  /** Undefined where the 880 has no partner. */
  field: DataField | undefined
  alternate: DataField
  /** The script's code, such as `(N` or `Cyrl`. */
  script: string | undefined
  isRightToLeft: boolean
}

/** $6 is tag-occurrence/script/orientation, often with marks of direction in it. */
export function linkOf(field: DataField): {
  tag?: string
  occurrence: number
  script?: string
  isRightToLeft: boolean
} {
  const [link = '', script, orientation] = (valuesIn(field, '6')[0] ?? '')
    .replace(/[\u200e\u200f\u202a-\u202e]/g, '')
    .split('/')
  const [, tag, occurrence] = /^(\w{3})(?:-(\d+))?/.exec(link) ?? []
  return {
    tag,
    occurrence: Number(occurrence ?? 0),
    script: script === 'r' ? undefined : script || undefined,
    isRightToLeft: (orientation ?? script)?.trim() === 'r',
  }
}

/** A pair for each 880, in the record's order. */
export function scriptPairsOf(record: RecordData): ScriptPair[] {
  const alternates = dataFields(record, /880/)
  const partners = new Map<string, DataField>()
  for (const field of alternates.length > 0 ? dataFields(record, /^(?!880)/).reverse() : [])
    partners.set(`${field.tag}-${linkOf(field).occurrence}`, field)
  return alternates.map((alternate) => {
    const { tag, occurrence, script, isRightToLeft } = linkOf(alternate)
    return {
      tag,
      // Occurrence 00 says that there is no partner.
      field: occurrence > 0 ? partners.get(`${tag}-${occurrence}`) : undefined,
      alternate,
      script,
      isRightToLeft,
    }
  })
}
