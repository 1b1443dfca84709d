import { quote } from '../errors.js'
import type { Comparison, Condition, Operator, Range, Spec, SubfieldSpec } from './syntax.js'

const TAG = /[.a-z0-9]{3}|[.A-Z0-9]{3}/y
const RANGE = /(\d+|#)(?:-(\d+|#))?/y
const CODES = /([a-z])-([a-z])|(\d)-(\d)|([!-?[-{}-~])/y
const OPERATOR = /!=|!~|[=~!?]/y
/** Its first character needs no escape. */
const COMPARISON_STRING = /\\((?:\\.|\S)(?:\\.|[^${}!=~?|\s\\])*)/uy

/** Throws `TypeError`, naming the place, for text that is not a MARCspec. */
export function parseSpec(text: string): Spec {
  if (typeof text !== 'string')
    throw new TypeError(`expected a MARCspec such as "245$a", found ${quote(text)}`)
  return new Parser(text).parse()
}

class Parser {
  #at = 0

  constructor(private readonly text: string) {}

  parse(): Spec {
    const spec = this.#spec(this.#expect(TAG, 'a tag of three characters')[0], true)
    if (this.#at < this.text.length) this.#fail('the end')
    return spec
  }

  #spec(tag: string | undefined, isOutermost: boolean): Spec {
    const spec: Spec = { tag, index: this.#index(), subfields: [], conditions: [] }
    if (this.#skip('/')) spec.characters = this.#range()
    else if (this.#skip('^'))
      spec.indicator = this.#expect(/[12]/y, 'indicator 1 or 2')[0] === '1' ? 'ind1' : 'ind2'
    if (isOutermost) spec.conditions = this.#conditions()
    while (!spec.characters && !spec.indicator && this.#skip('$'))
      spec.subfields.push(this.#subfield(isOutermost))
    return spec
  }

  #subfield(isOutermost: boolean): SubfieldSpec {
    const [low, high = low] = this.#expect(CODES, 'a subfield code').slice(1).filter(Boolean) as [
      string,
      string?,
    ]
    if (low > high) this.#fail('codes in rising order before this')
    const index = this.#index()
    const characters = this.#skip('/') ? this.#range() : undefined
    return { codes: [low, high], index, characters, conditions: isOutermost ? this.#conditions() : [] }
  }

  #index(): Range | undefined {
    if (!this.#skip('[')) return undefined
    const range = this.#range()
    this.#expect(/]/y, '"]"')
    return range
  }

  #range(): Range {
    const [, first, last = first] = this.#expect(RANGE, 'a position, such as 0, 2-5 or #')
    const [start, end] = [first!, last!].map((position) => (position === '#' ? position : Number(position)))
    if (start !== '#' && end !== '#' && start! > end!) this.#fail('positions in rising order before this')
    return [start!, end!]
  }

  #conditions(): Condition[] {
    const conditions: Condition[] = []
    while (this.#skip('{')) {
      const alternatives = [this.#comparison()]
      while (this.#skip('|')) alternatives.push(this.#comparison())
      this.#expect(/}/y, '"}"')
      conditions.push(alternatives)
    }
    return conditions
  }

  #comparison(): Comparison {
    const leading = this.#match(OPERATOR)?.[0] as Operator | undefined
    const first = this.#term()
    const operator = leading ? undefined : (this.#match(OPERATOR)?.[0] as Operator | undefined)
    return operator
      ? { left: first, operator, right: this.#term() }
      : { operator: leading ?? '?', right: first }
  }

  #term(): Spec | string {
    const string = this.#match(COMPARISON_STRING)?.[1]
    if (string !== undefined)
      return string.replace(/\\(.)/gu, (_, escaped: string) => (escaped === 's' ? ' ' : escaped))
    const isAbbreviation = /[[/^$]/.test(this.text[this.#at] ?? '')
    return this.#spec(
      isAbbreviation ? undefined : this.#expect(TAG, 'a spec, or \\ and text to compare with')[0],
      false,
    )
  }

  #skip(character: string): boolean {
    if (this.text[this.#at] !== character) return false
    this.#at++
    return true
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at
    const match = pattern.exec(this.text)
    this.#at += match?.[0].length ?? 0
    return match
  }

  #expect(pattern: RegExp, what: string): RegExpExecArray {
    return this.#match(pattern) ?? this.#fail(what)
  }

  #fail(expected: string): never {
    throw new TypeError(
      `${quote(this.text)} is not a MARCspec: at character ${this.#at + 1}, expected ${expected}`,
    )
  }
}
