import { type AvramError, type AvramRule, choiceOf, labelled, type ReportError, shown } from './error.js'
import { PositionScreen } from './positions.js'
import type { AvramCodes, AvramPosition, AvramSchema, AvramValue } from './schema.js'

/** Where a value stands, in words and as the keys of an error. */
export interface ValuePlace {
  name: string
  label: string | undefined
  keys: Pick<AvramError, 'subfield' | 'indicator' | 'position'>
}

/** A schema that can say in words what some of its patterns ask. */
export type WordedSchema = AvramSchema & { _forms?: Map<string | undefined, string> }

/** Whether each code is deprecated. */
type Codes = Map<string, boolean>

/** From the first position to just past the last. */
export function rangeOf(key: string): [start: number, end: number] {
  const [first, last = first] = key.split('-')
  return [Number(first), Number(last) + 1]
}

export function listedCodes(
  codes: AvramCodes | string | undefined,
  schema: AvramSchema,
): AvramCodes | undefined {
  return typeof codes === 'string' ? schema.codelists?.[codes]?.codes : codes
}

function compileCodes(codes: AvramCodes | undefined): Codes | undefined {
  if (!codes) return undefined
  return new Map(
    Object.entries(codes).map(([code, each]) => [code, typeof each === 'object' && !!each.deprecated]),
  )
}

const formOf = (pattern: string | undefined, { _forms }: WordedSchema): string | undefined =>
  _forms instanceof Map ? _forms.get(pattern) : undefined

/** The positions of a longer value are not worth a table. */
const MOST_SCREENED = 256
const NONE_PASSED = new Uint8Array(128)
const SURROGATE = /[\ud800-\udfff]/

/** What a schema asks of one value: a flat field, a subfield, an indicator or a position. */
export class ValueRule {
  /** Whether any value will do. */
  readonly isOpen: boolean
  /** Whether a longer value can be wrong though each of its characters is allowed, or the reverse. */
  readonly judgesWhole: boolean
  readonly #place: ValuePlace
  readonly #source: string | undefined
  /** The pattern, for a message. */
  readonly #form: string
  readonly #pattern: RegExp | undefined
  readonly #codes: Codes | undefined
  readonly #flags: Codes | undefined
  readonly #unknownList: string | undefined
  readonly #positions: { start: number; end: number; rule: ValueRule }[]
  /** Where the last position ends. */
  readonly #extent: number
  #screen: PositionScreen | undefined
  /** By ASCII character: 1 once it has passed as the whole value. */
  #passed = NONE_PASSED

  constructor(definition: AvramValue & AvramPosition, place: ValuePlace, schema: AvramSchema) {
    const { pattern, codes, flags, positions = {} } = definition
    this.#place = place
    this.#source = pattern
    this.#form = formOf(pattern, schema) ?? `a match for /${pattern}/`
    this.#pattern = pattern === undefined ? undefined : new RegExp(pattern, 'su')
    this.#codes = compileCodes(listedCodes(codes, schema))
    this.#flags = compileCodes(listedCodes(flags, schema))
    this.#unknownList = [codes, flags].find(
      (list): list is string => typeof list === 'string' && !listedCodes(list, schema),
    )
    this.#positions = Object.entries(positions)
      .map(([position, each]) => {
        const [start, end] = rangeOf(position)
        const at = { name: `${place.name}/${position}`, label: each.label, keys: { ...place.keys, position } }
        return { start, end, rule: new ValueRule(each, at, schema) }
      })
      .sort((a, b) => a.start - b.start)
    this.#extent = this.#positions.reduce((most, { end }) => Math.max(most, end), 0)
    this.isOpen = !pattern && !codes && !flags && this.#positions.length === 0
    this.judgesWhole = this.#pattern !== undefined || this.#codes !== undefined
  }

  /** Whether `check` would find nothing in this one ASCII character. */
  allows(character: number): boolean {
    return this.#passed[character] === 1 || this.#tryCharacter(character)
  }

  #tryCharacter(character: number): boolean {
    const listed = this.#codes ?? this.#flags
    if (listed && !listed.has(String.fromCharCode(character))) return false
    let isSound = character < 128
    if (isSound) this.check(String.fromCharCode(character), () => (isSound = false))
    if (!isSound) return false
    if (this.#passed === NONE_PASSED) this.#passed = new Uint8Array(128)
    this.#passed[character] = 1
    return true
  }

  check(value: string, report: ReportError): void {
    if (this.#pattern && !this.#pattern.test(value)) {
      const error = this.#error('patternMismatch', value, `is ${shown(value)}; expected ${this.#form}`)
      report({ ...error, pattern: this.#source })
    }
    if (this.#unknownList !== undefined) {
      const reason = `cannot be checked: the schema has no code list ${shown(this.#unknownList)}`
      report(this.#error('undefinedCodelist', this.#unknownList, reason))
    }
    if (this.#codes)
      this.#checkCode(
        value,
        this.#codes,
        this.#place.keys.indicator ? 'invalidIndicator' : 'undefinedCode',
        report,
      )
    if (this.#flags) this.#checkFlags(value, this.#flags, report)
    if (this.#positions.length > 0) this.#checkPositions(value, report)
  }

  /** A screen that can pass a value alone, if only its positions are defined. */
  get screen(): PositionScreen | undefined {
    return this.judgesWhole || this.#flags || this.#unknownList !== undefined
      ? undefined
      : this.#screenOfPositions()
  }

  reportAbsent(error: AvramRule, value: string | undefined, report: ReportError): void {
    report(this.#error(error, value, 'is missing'))
  }

  #checkFlags(value: string, flags: Codes, report: ReportError): void {
    const [first = ' '] = flags.keys()
    const width = [...first].length || 1
    const characters = [...value]
    const found = new Set<string>()
    for (let at = 0; at < characters.length; at += width) found.add(characters.slice(at, at + width).join(''))
    for (const flag of found) this.#checkCode(flag, flags, 'invalidFlag', report)
  }

  #screenOfPositions(): PositionScreen | undefined {
    if (this.#extent <= MOST_SCREENED) this.#screen ??= new PositionScreen(this.#positions, this.#extent)
    return this.#screen
  }

  #checkPositions(value: string, report: ReportError): void {
    if (this.#screenOfPositions()?.passes(value)) return
    // Positions count code points.
    const characters = SURROGATE.test(value) ? [...value] : undefined
    const { length } = characters ?? value
    for (const { start, end, rule } of this.#positions) {
      if (end > length) rule.reportAbsent('invalidPosition', value, report)
      else if (rule.isOpen) continue
      else if (characters) rule.check(characters.slice(start, end).join(''), report)
      else rule.check(value.slice(start, end), report)
    }
  }

  #checkCode(code: string, codes: Codes, error: AvramRule, report: ReportError): void {
    const isDeprecated = codes.get(code)
    if (isDeprecated === false) return
    const current = [...codes.keys()].filter((each) => !codes.get(each)).sort()
    const found = `${error === 'invalidFlag' ? 'has' : 'is'} ${shown(code)}${isDeprecated ? ', which is obsolete' : ''}`
    report(
      this.#error(isDeprecated ? 'deprecatedCode' : error, code, `${found}; expected ${choiceOf(current)}`),
    )
  }

  #error(error: AvramRule, value: string | undefined, reason: string): AvramError {
    const { name, label, keys } = this.#place
    return {
      error,
      message: `${labelled(name, label)} ${reason}`,
      ...keys,
      ...(value !== undefined && { value }),
    }
  }
}
