import {
  type CrosswalkOptions,
  controlField,
  type DecodeContext,
  type Field,
  MarcError,
  publicationOf,
  type RecordData,
} from '@mrrc/core'
import { quote } from '@mrrc/core/tools'
import type { XmlElement } from '@mrrc/xml/tools'
import { readMaterial } from './areas/resource-type.js'
import { Draft } from './draft.js'
import { AREAS } from './mapping.js'
import { ScriptLinker } from './scripts.js'
import { Source } from './source.js'

const RULES = new Map(AREAS.flatMap(({ toMarc }) => Object.entries(toMarc)))

export function readRecord(
  element: XmlElement,
  context: DecodeContext,
  { onOmitted, onOmittedParts }: CrosswalkOptions,
): RecordData {
  const root = new Source(element, context)
  const draft = new Draft(root)
  // The kind of material decides what the positions of 008 mean, so it comes first.
  readMaterial(draft)
  const linker = new ScriptLinker(root)
  const fields: Field[] = linker.partnersFirst.flatMap((child) =>
    linker.link(child, RULES.get(child.name)?.(child, draft) ?? []),
  )
  codeYear(fields, draft)
  fields.push(...draft.controlFields, controlField('008', draft.fixed.join('')))
  context.controlNumber = draft.controlFields.find(({ tag }) => tag === '001')?.value

  const isEmpty = fields.length === 1 && !root.isUsed
  const omitted = onOmitted || isEmpty ? [...new Set(root.untaken())] : []
  if (element.text.trim()) omitted.push('text()')
  if (omitted.length > 0 && isEmpty)
    throw new MarcError(
      'MALFORMED',
      `expected MODS that MARC has a place for, found only ${quote(omitted.join(', '))}`,
    )
  if (omitted.length > 0) onOmitted?.(omitted)
  if (onOmittedParts) {
    const parts = new Set<string>()
    root.findUntakenParts(parts)
    if (parts.size > 0) onOmittedParts([...parts])
  }
  return { leader: draft.leader.join(''), fields: fields.sort((left, right) => rankOf(left) - rankOf(right)) }
}

/** Gives 008 the year of a monograph that has a single date, and none in MARC's encoding. */
function codeYear(fields: Field[], draft: Draft): void {
  if (draft.fixed[6] !== 'n' || draft.leader[7] !== 'm') return
  const { date = '', year = 0 } = publicationOf({ leader: draft.leader.join(''), fields }) ?? {}
  if (year >= 1000 && /^\D*\d{4}(?:-\d\d){0,2}[\]?.]*$/.test(date)) draft.setFixed(6, `s${year}    `)
}

/** Notes, subjects and added names are in the cataloguer's order, not that of their tags. */
function rankOf({ tag }: Field): number {
  if (/^7[01]/.test(tag)) return 700
  return /^[56]/.test(tag) ? Number(tag[0]) * 100 : Number(tag)
}
