// What the linter checks one kind of record against: MARC 21, fitted to practice, under a library's schemas.
import type { RecordKind } from '@mrrc/core'
import { FieldRule } from '../avram/fields.js'
import { overlay } from '../avram/overlay.js'
import type { AvramField, AvramSchema } from '../avram/schema.js'
import type { WordedSchema } from '../avram/values.js'
import { marc21Schema } from '../definitions/index.js'
import { Screen } from './screen.js'

/** 9XX, X9X and 009 are left to libraries. The others are OCLC's and CONSER's. */
const LOCAL_TAG = /^(9\d\d|\d9\d|009|012|019|029|049|069|079|089|539|859)$/
const OCLC_LEVELS = { I: {}, J: {}, K: {}, L: {}, M: {} }
/** The content rules check these dates, against the calendar and their type. */
const DATES_OF_008 = /^(00-05|07-10|11-14)$/

const REQUIRED: Record<RecordKind, string[]> = {
  bibliographic: ['008', '245'],
  authority: ['008'],
  // The lower levels of holdings have no 008.
  holdings: [],
}

/** MARC 21 describes each of its patterns, in words that a cataloguer can act on. */
function formsOf({ fields }: AvramSchema): WordedSchema['_forms'] {
  const values = ['006', '007', '008'].flatMap((tag) => [
    fields[tag],
    ...Object.values(fields[tag]?.types ?? {}),
  ])
  const positions = values.flatMap((value) => Object.values(value?.positions ?? {}))
  return new Map(
    positions.flatMap(({ pattern, description }) => (pattern && description ? [[pattern, description]] : [])),
  )
}

function baseSchema(kind: RecordKind, local: boolean): AvramSchema {
  const standard = marc21Schema(kind)
  const fields: Record<string, AvramField> = {}
  for (const [tag, field] of Object.entries(standard.fields))
    if (local || !(field.deprecated && LOCAL_TAG.test(tag))) fields[tag] = field
  for (const tag of REQUIRED[kind]) fields[tag] = { ...fields[tag], required: true }
  const positions = Object.entries(fields['008']?.positions ?? {}).filter(([key]) => !DATES_OF_008.test(key))
  fields['008'] = { ...fields['008'], positions: Object.fromEntries(positions) }
  const schema = { ...standard, fields, _forms: formsOf(standard) }
  if (local || kind !== 'bibliographic') return schema
  return overlay(schema, { fields: { LDR: { positions: { 17: { codes: OCLC_LEVELS } } } } })
}

/** All that is known of one tag. */
export interface Slot {
  tag: string
  rule: FieldRule | undefined
  screen: Screen
  /** Undefined, and no finding. */
  isLocal: boolean
  isSingle: boolean
  /** Whether the tag is from 010 to 999. */
  isData: boolean
  isMainEntry: boolean
  /** The number of the last record that had the field. */
  metIn: number
}

export class Profile {
  readonly kind: RecordKind
  readonly leader: Slot
  readonly required: Slot[]
  readonly #schema: AvramSchema
  readonly #local: boolean
  readonly #byNumber: (Slot | undefined)[] = new Array(1000).fill(undefined)
  readonly #byName = new Map<string, Slot>()

  constructor(kind: RecordKind, schemas: readonly AvramSchema[], local: boolean) {
    this.kind = kind
    this.#local = local
    this.#schema = schemas
      .filter(({ _kind = kind }) => _kind === kind)
      .reduce((below, above) => overlay(below, above), baseSchema(kind, local))
    this.leader = this.#compile('LDR', true)
    this.required = Object.entries(this.#schema.fields)
      .filter(([tag, { required }]) => required && tag !== 'LDR')
      .map(([tag]) => (/^\d{3}$/.test(tag) ? this.numbered(Number(tag)) : this.named(tag)))
  }

  /** A definition is compiled when its field is first met. */
  numbered(number: number): Slot {
    this.#byNumber[number] ??= this.#compile(String(number).padStart(3, '0'), true)
    return this.#byNumber[number]
  }

  /** For a tag that is not three digits. Only those that a schema defines are kept. */
  named(tag: string): Slot {
    const slot = this.#byName.get(tag) ?? this.#compile(tag, tag !== 'LDR')
    if (slot.rule) this.#byName.set(tag, slot)
    return slot
  }

  /** Whether this code, where no schema defines it, is no finding. */
  isLocalCode(code: string | undefined): boolean {
    return code === '9' && !this.#local
  }

  #compile(tag: string, mayBeDefined: boolean): Slot {
    const isDefined = mayBeDefined && Object.hasOwn(this.#schema.fields, tag)
    const rule = isDefined ? new FieldRule(tag, this.#schema) : undefined
    return {
      tag,
      rule,
      screen: new Screen(rule, this.#local ? '' : '9'),
      isLocal: !rule && !this.#local && LOCAL_TAG.test(tag),
      isSingle: rule !== undefined && !rule.definition.repeatable,
      isData: /^(?!00)\d{3}$/.test(tag),
      isMainEntry: rule !== undefined && this.kind !== 'holdings' && /^1[0-8]\d$/.test(tag),
      metIn: 0,
    }
  }
}
