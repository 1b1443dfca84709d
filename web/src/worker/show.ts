import { type Field, isDataField, type MarcRecord, type Subfield } from '@mrrc/core'
import { diffRecords } from '@mrrc/core/internal'
import { compileRules } from '@mrrc/edit'
import type { Finding } from '@mrrc/lint'
import type { Input, ShownField, ShownRecord } from '../protocol.js'
import { type Desk, scratchCopy } from './desk.js'
import { listedIn } from './duplicates.js'
import { type Marker, markerOf } from './hits.js'
import { type Linting, loadLint } from './lint.js'

interface Line {
  field: Field
  /** The version of the record that has it. */
  record: MarcRecord
  change?: ShownField['change']
}

export async function show({ selection, index }: Input<'show'>, desk: Desk): Promise<ShownRecord> {
  const linting = await loadLint()
  const listed = listedIn(selection, desk, index)
  const before = scratchCopy(desk.held[index]!)
  const record = selection.kind === 'changed' ? compileRules(selection.rules).apply(before).record : before
  const lines = linesOf(before, record)
  const marker = markerOf(selection, record)
  const findings = linting.findingsOf(record)
  const isOn = ({ tag, fieldIndex }: Finding, { field, change }: Line): boolean =>
    fieldIndex === undefined
      ? tag === 'LDR' && field.tag === 'LDR' && change !== 'removed'
      : record.fields[fieldIndex] === field

  const fields = lines.map((line): ShownField => {
    const named = describe(line, linting, marker)
    const own = findings.filter((finding) => isOn(finding, line))
    const isHit =
      selection.kind === 'finding'
        ? own.some(({ rule }) => rule === selection.rule)
        : marker.isHit?.(line.field) || named.subfields.some(({ spans }) => spans.some((span) => span.isHit))
    return { ...named, findings: own, isHit, change: line.change }
  })
  const unplaced = findings.filter(({ tag, fieldIndex }) => fieldIndex === undefined && tag !== 'LDR')
  return { ...listed, fields, findings: unplaced }
}

/** The fields of `after`, with those that it lost where they stood. */
function linesOf(before: MarcRecord, after: MarcRecord): Line[] {
  const [old, fresh] = [before.fields, after.fields]
  const changed = new Set(diffRecords(before, after).map(({ field }) => field))
  const leader = (record: MarcRecord, change?: Line['change']): Line => ({
    field: { tag: 'LDR', value: record.leader },
    record,
    change,
  })
  const lines = [...changed].some(({ tag }) => tag === 'LDR')
    ? [leader(before, 'removed'), leader(after, 'added')]
    : [leader(after)]
  for (let i = 0, j = 0; i < old.length || j < fresh.length; ) {
    if (changed.has(old[i]!)) lines.push({ field: old[i++]!, record: before, change: 'removed' })
    else if (changed.has(fresh[j]!)) lines.push({ field: fresh[j++]!, record: after, change: 'added' })
    else {
      lines.push({ field: fresh[j++]!, record: after })
      i++
    }
  }
  return lines
}

function describe(
  { field, record }: Line,
  { explainField, nameOfField, nameOfIndicator, nameOfSubfield }: Linting,
  marker: Marker,
): Omit<ShownField, 'findings' | 'isHit' | 'change'> {
  const { kind } = record
  const head = { tag: field.tag, name: nameOfField(field.tag, kind) }
  const spansOf = (text: string, subfield?: Subfield) =>
    marker.spansOf?.(text, field, subfield) ?? [{ text, isHit: false }]
  if (!isDataField(field)) {
    const positions = explainField(record, field)
      .filter(({ name, meaning }) => name !== 'Undefined' || meaning === undefined)
      .map(({ positions: place, ...rest }) => ({ place, ...rest }))
    const subfields = [{ code: undefined, name: undefined, spans: spansOf(field.value) }]
    return { ...head, indicators: undefined, subfields, positions }
  }
  // An 880 has the parts of the field that it links to.
  const link = field.tag === '880' ? field.subfields.find(({ code }) => code === '6') : undefined
  const tag = link?.value.slice(0, 3) ?? field.tag
  return {
    ...head,
    indicators: field.ind1 + field.ind2,
    subfields: field.subfields.map((subfield) => ({
      code: subfield.code,
      name: nameOfSubfield(tag, subfield.code, kind),
      spans: spansOf(subfield.value, subfield),
    })),
    positions: ([1, 2] as const).flatMap((number) => {
      const value = field[`ind${number}`]
      const named = nameOfIndicator(tag, number, value, kind)
      return !named || (named.name === 'Undefined' && value === ' ')
        ? []
        : { place: `ind${number}`, value, ...named }
    }),
  }
}
