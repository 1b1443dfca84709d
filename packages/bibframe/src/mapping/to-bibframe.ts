import { type CrosswalkOptions, type DataField, isDataField, type MarcRecord } from '@mrrc/core'
import { consume, consumingIfUsed, expectBibliographic, reportingOmissions } from '@mrrc/core/tools'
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

/** Returns whether the field said anything. */
function writeField(field: DataField, description: Description): boolean {
  const before = sizeOf(description)
  let isUsed = false
  for (const write of WRITERS.get(field.tag) ?? []) if (write(field, description) === true) isUsed = true
  if (!isUsed && sizeOf(description) === before) return false
  consume(field)
  return true
}

/** The record's Work, Instance and Items, named by `stem` and a fragment. */
export function toBibframe(record: MarcRecord, stem: string, options: CrosswalkOptions): Node[] {
  expectBibliographic(record, 'BIBFRAME')
  const { leader, fields } = record
  const work: Node = { iri: `${stem}#Work`, types: [bf.Work], properties: [] }
  const instance: Node = { iri: `${stem}#Instance`, types: [bf.Instance], properties: [] }
  const admin = blank(bf.AdminMetadata)
  const fixed = record.value('008') ?? ''
  const description: Description = { stem, leader, fixed, fields, work, instance, items: [], admin }

  reportingOmissions(record, options, () => {
    for (const field of fields) {
      if (isDataField(field)) consumingIfUsed(() => writeField(field, description))
      else if (CONTROL_TAGS.has(field.tag)) consume(field)
    }
    for (const finish of FINISHERS) finish(description)
  })

  add(work, bf.adminMetadata, admin)
  add(work, bf.hasInstance, link(instance.iri!))
  add(instance, bf.instanceOf, link(work.iri!))
  return [work, instance, ...description.items]
}
