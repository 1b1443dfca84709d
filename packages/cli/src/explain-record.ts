import { type Collector, type Field, isDataField, type MarcRecord } from '@mrrc/core'
import { showControls } from '@mrrc/core/tools'
import type * as Lint from '@mrrc/lint'
import { painter, paintField } from './paint.js'
import type { Printing } from './print-record.js'
import { textCollector } from './text-collector.js'

/** The caller loads them, so that they cost other commands nothing. */
type Definitions = Pick<typeof Lint, 'explainField' | 'nameOfField' | 'nameOfIndicator' | 'nameOfSubfield'>

const INDENT = ' '.repeat(7)
const shown = (value: string): string => showControls(value).replaceAll(' ', '_')
const withMeaning = (name: string, meaning: string | undefined): string =>
  meaning === undefined || meaning === name ? name : `${name}: ${meaning}`

/** Prints each field, and under it what MARC 21 calls it and its parts. */
export function explainingPrinter(
  definitions: Definitions,
  { inColor, tags }: Printing,
): Collector<Uint8Array> {
  const paint = painter(inColor)
  const showsLeader = tags.length === 0 || tags.includes('LDR')
  return textCollector((record, out) => {
    const leader = showsLeader ? [{ tag: 'LDR', value: record.leader }] : []
    const fields = [...leader, ...record.getAll(...tags)]
    for (const field of fields) {
      out.writeText(`${paintField(field, paint)}\n`)
      for (const note of notesOn(field, record, definitions))
        out.writeText(`${INDENT}${paint('faint', note)}\n`)
    }
    if (fields.length > 0) out.writeText('\n')
  })
}

function* notesOn(field: Field, record: MarcRecord, definitions: Definitions): Generator<string> {
  const { kind } = record
  const fieldName = definitions.nameOfField(field.tag, kind)
  if (fieldName === undefined) return
  yield fieldName
  if (!isDataField(field)) {
    for (const { positions, name, value, meaning } of definitions.explainField(record, field))
      if (name !== 'Undefined' || meaning === undefined)
        yield `${positions.padEnd(5)} ${shown(value).padEnd(6)} ${withMeaning(name, meaning)}`
    return
  }
  const linked = field.tag === '880' ? field.subfields.find(({ code }) => code === '6') : undefined
  const tag = linked?.value.slice(0, 3) ?? field.tag
  for (const number of [1, 2] as const) {
    const value = field[`ind${number}`]
    const indicator = definitions.nameOfIndicator(tag, number, value, kind)
    if (indicator === undefined || (indicator.name === 'Undefined' && value === ' ')) continue
    // "Nonfiling characters: Number of nonfiling characters" says it twice.
    const meaning = indicator.name === 'Nonfiling characters' ? undefined : indicator.meaning
    yield `ind${number}  ${shown(value).padEnd(6)} ${withMeaning(indicator.name, meaning)}`
  }
  for (const code of new Set(field.subfields.map((subfield) => subfield.code))) {
    const name = definitions.nameOfSubfield(tag, code, kind)
    if (name !== undefined) yield `$${code.padEnd(11)} ${name}`
  }
}
