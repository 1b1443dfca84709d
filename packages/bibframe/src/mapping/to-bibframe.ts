import type { CrosswalkOptions, MarcRecord } from '@mrrc/core'
import { reportingOmissions } from '@mrrc/core/internal'
import { expectBibliographic } from '@mrrc/core/tools'
import type { Node } from '../graph.js'
import { add, BF, blank, link, terms } from './nodes.js'
import type { Description } from './rule.js'
import { RULES } from './rules.js'
import { writeFields } from './write-fields.js'

const bf = terms(BF, 'Work Instance AdminMetadata adminMetadata hasInstance instanceOf')
const FINISHERS = RULES.flatMap(({ finish }) => finish ?? [])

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
    writeFields(description)
    for (const finish of FINISHERS) finish(description)
  })

  add(work, bf.adminMetadata, admin)
  add(work, bf.hasInstance, link(instance.iri!))
  add(instance, bf.instanceOf, link(work.iri!))
  return [work, instance, ...description.items]
}
