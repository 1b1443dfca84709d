import {
  type Context,
  type ControlField,
  type CrosswalkOptions,
  type Field,
  isDataField,
  leaderOf,
  type MarcRecord,
} from '@mrrc/core'
import { expectBibliographic, reportOmitted } from '@mrrc/core/tools'
import { makeWritable } from '@mrrc/xml/tools'
import type { Coded } from './coded.js'
import { AREAS } from './mapping.js'
import { parent } from './markup.js'
import { linkOf, markLinked } from './scripts.js'

const RULES = new Map(
  AREAS.flatMap(({ toMods, within }, area) =>
    Object.entries(toMods).map(([tag, rule]) => [tag, { area, rule, within }] as const),
  ),
)
const UNWRITABLE = /[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g

/** The content of a record's <mods>, with a top-level element on each line. */
export function writeRecord(record: MarcRecord, context: Context, options: CrosswalkOptions): string {
  expectBibliographic(record, 'MODS')
  const used: Field[] = []
  const controlFields: ControlField[] = []
  const lines = AREAS.map(() => '')
  const gathered = AREAS.map(() => '')
  const surroundings = {
    leader: record.leader,
    hasUniformTitle: record.fields.some(({ tag }) => tag === '240'),
    hasSeriesEntry: record.fields.some(({ tag }) => tag >= '800' && tag <= '830'),
  }

  for (const field of record.fields) {
    if (!isDataField(field)) {
      controlFields.push(field)
      continue
    }
    const link = linkOf(field)
    const meant = link && field.tag === '880' ? { ...field, tag: link.tag } : field
    const found = RULES.get(meant.tag)
    const xml = found?.rule(meant, surroundings)
    if (!found || !xml) continue
    used.push(field)
    if (link)
      lines[found.area] += `  ${markLinked(found.within ? parent(found.within, xml) : xml, field, link)}\n`
    else if (found.within) gathered[found.area] += xml
    else lines[found.area] += `  ${xml}\n`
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
  if (options.onOmitted) reportOmitted(record, new Set(used), options)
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
