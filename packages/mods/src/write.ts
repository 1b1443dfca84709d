import {
  type Context,
  type ControlField,
  type CrosswalkOptions,
  type Field,
  isDataField,
  leaderOf,
  type MarcRecord,
} from '@mrrc/core'
import { consume, consumingIfUsed, reportingOmissions } from '@mrrc/core/internal'
import { expectBibliographic } from '@mrrc/core/tools'
import { makeWritable } from '@mrrc/xml/tools'
import type { Coded } from './coded.js'
import { AREAS } from './mapping.js'
import { parent } from './markup.js'
import type { FieldRule } from './rules.js'
import { findLink, markLinked } from './scripts.js'

/** By tag. A field can have a part in several areas. */
const RULES = new Map<string, { area: number; rule: FieldRule; within: string | undefined }[]>()
AREAS.forEach(({ toMods, within }, area) => {
  for (const [tag, rule] of Object.entries(toMods))
    RULES.set(tag, [...(RULES.get(tag) ?? []), { area, rule, within }])
})
const UNWRITABLE = /[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g

/** The content of a record's <mods>, with a top-level element on each line. */
export function writeRecord(record: MarcRecord, context: Context, options: CrosswalkOptions): string {
  expectBibliographic(record, 'MODS')
  return reportingOmissions(record, options, () => elementsOf(record, context))
}

function elementsOf(record: MarcRecord, context: Context): string {
  const used: Field[] = []
  const controlFields: ControlField[] = []
  const lines = AREAS.map(() => '')
  const gathered = AREAS.map(() => '')
  const surroundings = {
    leader: record.leader,
    hasUniformTitle: record.fields.some(({ tag }) => tag === '240'),
    hasSeriesEntry: record.fields.some(({ tag }) => tag >= '800' && tag <= '830'),
    hasMapStatement: record.fields.some(({ tag }) => tag === '255'),
  }

  for (const field of record.fields) {
    if (!isDataField(field)) {
      controlFields.push(field)
      continue
    }
    const link = findLink(field)
    const meant = link && field.tag === '880' ? { ...field, tag: link.tag } : field
    const rules = RULES.get(meant.tag)
    if (!rules) continue
    for (const { area, rule, within } of rules) {
      const xml = consumingIfUsed(() => rule(meant, surroundings))
      if (!xml) continue
      if (used.at(-1) !== field) used.push(field)
      if (link) lines[area] += `  ${markLinked(within ? parent(within, xml) : xml, field, link)}\n`
      else if (within) gathered[area] += xml
      else lines[area] += `  ${xml}\n`
    }
  }

  const coded = codedOf(record, controlFields, used)
  let xml = ''
  AREAS.forEach(({ fromCodes, within }, area) => {
    const codes = fromCodes?.(coded) ?? ''
    const opening = within ? parent(within, codes + gathered[area]) : codes
    xml += opening ? `  ${opening}\n${lines[area]}` : lines[area]
  })

  // One search of the whole is cheaper than one for each value.
  if (xml.search(UNWRITABLE) >= 0) {
    for (const field of used) reportUnwritable(field, context)
    xml = xml.replace(UNWRITABLE, '\ufffd')
  }
  for (const field of used) consume(field)
  return xml
}

function codedOf(record: MarcRecord, fields: ControlField[], used: Field[]): Coded {
  const take = (wanted: string): string | undefined => {
    const field = fields.find(({ tag }) => tag === wanted)
    if (field) used.push(field)
    return field?.value
  }
  const each: Coded['each'] = (tag, rule) => {
    let xml = ''
    for (const field of fields) {
      const written = field.tag === tag && rule(field.value)
      if (!written) continue
      used.push(field)
      xml += written
    }
    return xml
  }
  return { leader: record.leader, material: leaderOf(record).material, fixed: take('008') ?? '', take, each }
}

function reportUnwritable(field: Field, context: Context): void {
  const { tag } = field
  if (!isDataField(field)) makeWritable(field.value, context, { tag })
  else for (const { code, value } of field.subfields) makeWritable(value, context, { tag, subfield: code })
}
