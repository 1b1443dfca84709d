import type { MarcRecord, RecordKind } from '@mrrc/core'
import { type RecordView, viewRecord } from '@mrrc/core/tools'
import type { Finding } from '../finding.js'
import { checkFixedCodes, codeChecks } from './codes.js'
import { type ContentView, Cursor, type FieldCheck } from './cursor.js'
import { checkDates, checkEntryDate, checkTimestamp } from './dates.js'
import { identifierChecks } from './identifiers.js'
import { checkPartners, isLocal, type Link, readLink } from './linkage.js'
import { nonfilingChecks } from './nonfiling.js'
import { sourceChecks } from './sources.js'
import { checkText } from './text.js'

export { CONTENT_RULES } from './rules.js'

const FIXED_LENGTH: Record<RecordKind, number> = { bibliographic: 40, authority: 40, holdings: 32 }

const tables: Partial<Record<RecordKind, FieldCheck[][]>> = {}

function tableOf(kind: RecordKind): FieldCheck[][] {
  const table = Array.from({ length: 1000 }, (): FieldCheck[] => [])
  for (const listOf of [codeChecks, identifierChecks, sourceChecks, nonfilingChecks])
    for (const [tags, check] of listOf(kind))
      for (const tag of tags.split(' ')) table[Number(tag)]!.push(check)
  return table
}

/** The checks of data fields, by the number of the tag. */
export function checksOf(kind: RecordKind): FieldCheck[][] {
  tables[kind] ??= tableOf(kind)
  return tables[kind]
}

/** Checks what a schema cannot express. `report` must not call `viewRecord`, whose view is in use. */
export function checkContent(
  record: MarcRecord,
  report: (finding: Finding) => void,
  view: RecordView = viewRecord(record),
): void {
  checkView(view, record.kind, report)
}

export function checkView(view: ContentView, kind: RecordKind, report: (finding: Finding) => void): void {
  const table = checksOf(kind)
  const field = new Cursor(view, kind, report)
  const links: Link[] = []
  // Control fields go first, wherever they stand, because 041 and the titles need the language.
  for (let index = 0; index < view.fieldCount; index++) {
    if (view.indicatorsAt[index]! >= 0) continue
    field.moveTo(index)
    checkControlField(field)
  }
  for (let index = 0; index < view.fieldCount; index++) {
    if (view.indicatorsAt[index]! < 0 && view.isPlain?.[index]) continue
    field.moveTo(index)
    if (!field.isPlain) checkText(field)
    let tag = field.number
    if (field.isControl || isLocal(tag)) continue
    const link = readLink(field, tag)
    if (link) links.push(link)
    if (link?.isAlternate) tag = link.tag
    for (const check of table[tag]!) check(field)
  }
  if (links.length > 0) checkPartners(field, links)
}

function checkControlField(field: Cursor): void {
  const tag = field.number
  if (tag === 5) checkTimestamp(field, field.value(field.first))
  if (tag !== 8) return
  const value = field.value(field.first)
  checkEntryDate(field, value)
  // The schema reports a wrong length, after which no position can be trusted.
  if (value.length !== FIXED_LENGTH[field.kind]) return
  checkFixedCodes(field, value)
  if (field.kind !== 'bibliographic') return
  checkDates(field, value)
  field.language ||= value.slice(35, 38)
}
