import { type CrosswalkOptions, type Field, isDataField, type MarcRecord } from '@mrrc/core'
import { expectBibliographic, reportOmitted } from '@mrrc/core/tools'
import type { Node } from '../graph.js'
import { add, BF, blank, link, terms } from './nodes.js'
import type { Description, Rule } from './rule.js'
import { RULES } from './rules.js'

const bf = terms(BF, 'Work Instance AdminMetadata adminMetadata hasInstance instanceOf')
const WRITERS = new Map<string, NonNullable<Rule['write']>[]>()
for (const { tags, write } of RULES)
  for (const tag of tags?.split(' ') ?? []) WRITERS.set(tag, [...(WRITERS.get(tag) ?? []), write!])
const FINISHERS = RULES.flatMap(({ finish }) => finish ?? [])
const CONTROL_TAGS = new Set(['001', '003', '005', '008'])

const sizeOf = ({ work, instance, admin }: Description): number =>
  work.properties.length + instance.properties.length + admin.properties.length

/** The record's Work, Instance and Items, named by `stem` and a fragment. */
export function toBibframe(record: MarcRecord, stem: string, options: CrosswalkOptions): Node[] {
  expectBibliographic(record, 'BIBFRAME')
  const { leader, fields } = record
  const work: Node = { iri: `${stem}#Work`, types: [bf.Work], properties: [] }
  const instance: Node = { iri: `${stem}#Instance`, types: [bf.Instance], properties: [] }
  const admin = blank(bf.AdminMetadata)
  const fixed = record.value('008') ?? ''
  const description: Description = { stem, leader, fixed, fields, work, instance, items: [], admin }

  const used = options.onOmitted && new Set<Field>()
  for (const field of fields) {
    const before = sizeOf(description)
    const writers = WRITERS.get(field.tag)
    if (writers && isDataField(field)) for (const write of writers) write(field, description)
    if (used && (sizeOf(description) > before || CONTROL_TAGS.has(field.tag))) used.add(field)
  }
  for (const finish of FINISHERS) finish(description)
  if (used) reportOmitted(record, used, options)

  add(work, bf.adminMetadata, admin)
  add(work, bf.hasInstance, link(instance.iri!))
  add(instance, bf.instanceOf, link(work.iri!))
  return [work, instance, ...description.items]
}
