import { showControls } from '@mrrc/core/tools'
import type { AvramError, AvramRule, ReportError } from './error.js'
import { expectSchema } from './expect-schema.js'
import { type AvramRecordField, FieldRule } from './fields.js'
import type { AvramSchema, AvramSubfield } from './schema.js'
import { rangeOf } from './values.js'

export type AvramRecord = AvramRecordField[] | { fields: AvramRecordField[]; types?: string[] }

/** Switches rules on and off. `invalidRecord` stands for all but the counts. */
export type AvramOptions = { [Rule in AvramRule | 'invalidRecord' | 'recordTypes']?: boolean }

export interface AvramValidator {
  validate(record: AvramRecord): AvramError[]
  /** Also compares the counts that the schema states, where their rules are on. */
  validateAll(records: Iterable<AvramRecord>): AvramError[]
}

const OFF: AvramOptions = {
  undefinedCodelist: false,
  countRecord: false,
  countField: false,
  countSubfield: false,
}

/** An identifier is a tag, perhaps with a range of occurrences (`/01-09`) or of counters (`/$x00-19`). */
function matcherOf(id: string): { tag: string; matches: (field: AvramRecordField) => boolean } {
  const [, tag = id, counter, range] = /^(.+)\/(\$x)?(\d+(?:-\d+)?)$/.exec(id) ?? []
  const [start, end] = rangeOf(range ?? '0')
  const matches = ({ occurrence = '0', subfields = [] }: AvramRecordField): boolean => {
    const number = Number(
      counter ? subfields.find((_, at) => at % 2 && subfields[at - 1] === 'x') : occurrence,
    )
    return number >= start && number < end
  }
  return { tag, matches }
}

/** How often each field (`id`) and subfield (`id $code`) occurs. */
type Counts = Map<string, number>

const add = (counts: Counts, key: string, more = 1): Counts => counts.set(key, (counts.get(key) ?? 0) + more)

/** Compiles any Avram schema, for records of any format in Avram's own JSON form. */
export function createAvramValidator(schema: AvramSchema, options: AvramOptions = {}): AvramValidator {
  const rules = Object.keys(expectSchema(schema).fields).map((id) => new FieldRule(id, schema))
  const required = rules.filter(({ definition }) => definition.required)
  const byTag = new Map<string, { rule: FieldRule; matches: (field: AvramRecordField) => boolean }[]>()
  for (const rule of rules) {
    const { tag, matches } = matcherOf(rule.id)
    byTag.set(tag, [...(byTag.get(tag) ?? []), { rule, matches }])
  }
  const isOn = (rule: keyof AvramOptions): boolean => options[rule] ?? OFF[rule] ?? true

  function check(record: AvramRecord, errors: AvramError[]): Counts {
    const { fields, types = [] } = Array.isArray(record) ? { fields: record } : record
    const counts: Counts = new Map()
    const report: ReportError = (error) => isOn('invalidRecord') && isOn(error.error) && errors.push(error)
    for (const field of fields) {
      const { tag, occurrence, subfields = [] } = field
      const place = { tag, ...(occurrence !== undefined && { occurrence }) }
      const rule = byTag.get(tag)?.find(({ matches }) => matches(field))?.rule
      if (!rule) {
        const name = showControls(occurrence === undefined ? tag : `${tag}/${occurrence}`)
        report({ error: 'undefinedField', message: `${name} is not defined`, ...place })
        continue
      }
      const { id } = rule
      rule.check(field, isOn('recordTypes') ? types : [], (error) => report({ ...error, id, ...place }))
      if (counts.has(id) && !rule.definition.repeatable) report({ ...rule.repeated(), id, ...place })
      add(counts, id)
      for (let at = 0; at < subfields.length; at += 2) add(counts, `${id} $${subfields[at]}`)
    }
    for (const rule of required) if (!counts.has(rule.id)) report({ ...rule.missing(), id: rule.id })
    return counts
  }

  return {
    validate(record) {
      const errors: AvramError[] = []
      check(record, errors)
      return errors
    },
    validateAll(records) {
      const errors: AvramError[] = []
      const totals: Counts = new Map()
      const holders: Counts = new Map()
      let recordCount = 0
      for (const record of records) {
        recordCount++
        for (const [key, count] of check(record, errors)) {
          add(totals, key, count)
          add(holders, key)
        }
      }
      const compare = (error: AvramRule, what: string, expected: number | undefined, found = 0): void => {
        if (isOn(error) && expected !== undefined && expected !== found)
          errors.push({ error, message: `expected ${expected} ${what}, found ${found}` })
      }
      const compareBoth = (error: AvramRule, key: string, expected: AvramSubfield): void => {
        compare(error, `records with ${key}`, expected.records, holders.get(key))
        compare(error, `of ${key} in all`, expected.total, totals.get(key))
      }
      compare('countRecord', 'records', schema.records, recordCount)
      for (const { id, definition } of rules) {
        compareBoth('countField', id, definition)
        for (const [code, each] of Object.entries(definition.subfields ?? {}))
          compareBoth('countSubfield', `${id} $${code}`, each)
      }
      return errors
    },
  }
}
