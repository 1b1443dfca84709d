import { showControls } from '@mrrc/core/tools'
import { type AvramError, choiceOf, labelled, type ReportError } from './error.js'
import type { PositionScreen } from './positions.js'
import type { AvramField, AvramIndicator, AvramSchema, AvramSubfield } from './schema.js'
import { ValueRule } from './values.js'

/** A field of any format that Avram describes. */
export interface AvramRecordField {
  tag: string
  occurrence?: string
  indicator1?: string
  indicator2?: string
  value?: string
  /** Codes and values by turns. */
  subfields?: string[]
}

const INDICATORS = ['indicator1', 'indicator2'] as const

/** The compiled definition of a field. */
export class FieldRule {
  readonly id: string
  readonly name: string
  readonly definition: AvramField
  readonly indicators: (ValueRule | undefined)[]
  readonly subfields: Map<string, { definition: AvramSubfield; value: ValueRule }> | undefined
  readonly requiredCodes: string[]
  readonly #value: ValueRule
  readonly #types = new Map<string, ValueRule>()
  readonly #schema: AvramSchema

  constructor(id: string, schema: AvramSchema) {
    const definition = schema.fields[id]!
    const { label, subfields } = definition
    this.id = id
    this.name = labelled(id, label)
    this.definition = definition
    this.#schema = schema
    this.#value = new ValueRule(definition, { name: id, label, keys: {} }, schema)
    this.indicators = INDICATORS.map((indicator, index) => {
      const given = definition[indicator]
      if (given === undefined) return undefined
      const each: AvramIndicator =
        typeof given === 'string' ? { codes: given } : (given ?? { codes: { ' ': {} } })
      const place = { name: `${id} indicator ${index + 1}`, label: each.label, keys: { indicator } }
      return new ValueRule(each, place, schema)
    })
    const entries = Object.entries(subfields ?? {})
    this.requiredCodes = entries.filter(([, each]) => each.required).map(([code]) => code)
    this.subfields =
      subfields &&
      new Map(
        entries.map(([subfield, each]) => {
          const place = { name: `${id} $${subfield}`, label: each.label, keys: { subfield } }
          return [subfield, { definition: each, value: new ValueRule(each, place, schema) }]
        }),
      )
  }

  /** Checks all but how often the field occurs. */
  check(field: AvramRecordField, types: readonly string[], report: ReportError): void {
    if (this.definition.deprecated) report({ error: 'deprecatedField', message: `${this.name} is obsolete` })
    for (let index = 0; index < 2; index++) {
      const indicator = field[INDICATORS[index]!]
      if (indicator === undefined) this.indicators[index]?.reportAbsent('invalidIndicator', undefined, report)
      else this.indicators[index]?.check(indicator, report)
    }
    if (field.value !== undefined) {
      this.#value.check(field.value, report)
      for (const type of types) this.#typed(type)?.check(field.value, report)
    }
    if (this.subfields) this.#checkSubfields(field.subfields ?? [], report)
  }

  /** `check` finds nothing in a flat field that passes them all. Undefined if screens cannot tell. */
  screensFor(types: readonly string[]): PositionScreen[] | undefined {
    if (this.definition.deprecated || this.subfields || this.indicators.some(Boolean)) return undefined
    const rules = [this.#value, ...types.flatMap((type) => this.#typed(type) ?? [])]
    const screens = rules.filter(({ isOpen }) => !isOpen).map(({ screen }) => screen)
    return screens.every((screen) => screen !== undefined) ? screens : undefined
  }

  repeated(): AvramError {
    return { error: 'nonrepeatableField', message: `${this.name} is repeated; a record may have only one` }
  }

  missing(): AvramError {
    return { error: 'missingField', message: `${this.name} is missing; a record must have it` }
  }

  #typed(type: string): ValueRule | undefined {
    let rule = this.#types.get(type)
    const { types, label } = this.definition
    if (!rule && types && Object.hasOwn(types, type)) {
      rule = new ValueRule(types[type]!, { name: this.id, label, keys: {} }, this.#schema)
      this.#types.set(type, rule)
    }
    return rule
  }

  #checkSubfields(subfields: string[], report: ReportError): void {
    const seen = new Set<string>()
    const fault = (error: AvramError['error'], subfield: string, reason: string): void => {
      const name = labelled(
        `${this.id} $${showControls(subfield)}`,
        this.subfields?.get(subfield)?.definition.label,
      )
      report({ error, subfield, message: `${name} ${reason}` })
    }
    for (let at = 0; at < subfields.length; at += 2) {
      const code = subfields[at]!
      const rule = this.subfields?.get(code)
      if (!rule) {
        fault('undefinedSubfield', code, `is not defined; ${this.name} takes ${this.#currentCodes()}`)
        continue
      }
      if (rule.definition.deprecated)
        fault('deprecatedSubfield', code, `is obsolete; ${this.name} takes ${this.#currentCodes()}`)
      if (seen.has(code) && !rule.definition.repeatable)
        fault('nonrepeatableSubfield', code, 'is repeated; the field may have only one')
      seen.add(code)
      rule.value.check(subfields[at + 1] ?? '', report)
    }
    for (const code of this.requiredCodes)
      if (!seen.has(code)) fault('missingSubfield', code, 'is missing; the field must have it')
  }

  #currentCodes(): string {
    const codes = [...(this.subfields ?? [])].filter(([, { definition }]) => !definition.deprecated)
    const digitsLast = codes.map(([code]) => code).sort((a, b) => Number(a < 'a') - Number(b < 'a'))
    return choiceOf(digitsLast.map((code) => `$${code}`))
  }
}
