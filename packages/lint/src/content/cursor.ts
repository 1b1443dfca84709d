import type { RecordKind } from '@mrrc/core'
import { decodeUtf8, type RecordView } from '@mrrc/core/tools'
import type { Finding } from '../finding.js'
import { CONTENT_RULES, type ContentRule } from './rules.js'

/** Up to this length, ASCII is quicker to spell out than to hand to the decoder. */
const SHORT = 8

/** The sieve keeps from a check the fields in which, by its properties, it can find nothing. */
export interface FieldCheck {
  (field: Cursor): void
  /** It finds nothing in a field that has none of these codes. */
  watches?: string
  /** Nor in a value that is plainly an http address, a current language code, or a title with no article. */
  passes?: 'url' | 'language' | 'title'
  /** The indicator that must be 0 for a title to pass. */
  nonfiling?: 1 | 2
  /** All that it asks: this value of an indicator needs a $2, and if they are paired, any other bars one. */
  source?: { which: 1 | 2; value: string; isPaired: boolean }
}

export interface ContentView extends RecordView {
  /** By field: 1 if it is known to be ASCII in which the rules of text find nothing. */
  readonly isPlain?: Int32Array
  /** A character for each of `bytes`. It comes with `isPlain`. */
  readonly text?: string
}

/** Checks and the tags that they apply to, which are separated by spaces. */
export type Checks = [tags: string, check: FieldCheck][]

/** One field of a record at a time. A subfield is its number in the view, and is decoded only when asked for. */
export class Cursor {
  index = 0
  /** The field's subfields run from `first` up to `end`. */
  first = 0
  end = 0
  isPlain = false
  /** 008/35-37 of a bibliographic record. */
  language = ''
  /** Only the first 041 has to agree with 008. */
  hasComparedLanguage = false
  readonly view: ContentView
  readonly kind: RecordKind
  readonly #report: (finding: Finding) => void

  constructor(view: ContentView, kind: RecordKind, report: (finding: Finding) => void) {
    this.view = view
    this.kind = kind
    this.#report = report
  }

  moveTo(index: number): void {
    this.index = index
    this.isPlain = this.view.isPlain?.[index] === 1
    this.first = this.view.firstSubfield[index]!
    this.end = this.view.firstSubfield[index + 1]!
  }

  get tag(): string {
    const at = this.view.tagAt[this.index]!
    return this.#decode(at, at + 3)
  }

  /** The tag as a number, or -1 if it is not three digits. */
  get number(): number {
    const { bytes, tagAt } = this.view
    let number = 0
    for (let at = tagAt[this.index]!, end = at + 3; at < end; at++) {
      const digit = bytes[at]! - 0x30
      if (digit < 0 || digit > 9) return -1
      number = number * 10 + digit
    }
    return number
  }

  get isControl(): boolean {
    return this.view.indicatorsAt[this.index]! < 0
  }

  indicator(which: 1 | 2): string {
    return String.fromCharCode(this.view.bytes[this.view.indicatorsAt[this.index]! + which - 1]!)
  }

  code(subfield: number): string {
    const { bytes, codeAt, valueAt } = this.view
    const at = codeAt[subfield]!
    const end = valueAt[subfield]!
    return end === at + 1 ? String.fromCharCode(bytes[at]!) : this.#decode(at, end)
  }

  value(subfield: number): string {
    return this.#decode(this.view.valueAt[subfield]!, this.view.valueEnd[subfield]!)
  }

  /** The next subfield with this code, or -1. */
  find(code: string, from: number = this.first): number {
    const { bytes, codeAt } = this.view
    const wanted = code.charCodeAt(0)
    for (let subfield = from; subfield < this.end; subfield++)
      if (bytes[codeAt[subfield]!] === wanted) return subfield
    return -1
  }

  report(rule: ContentRule, message: string, subfield?: string): void {
    const { severity } = CONTENT_RULES[rule]
    this.#report({
      rule,
      severity,
      tag: this.tag,
      ...(subfield && { subfield }),
      fieldIndex: this.index,
      message,
    })
  }

  #decode(start: number, end: number): string {
    if (this.isPlain) return this.view.text!.slice(start, end)
    const { bytes } = this.view
    if (end - start > SHORT) return decodeUtf8(bytes, start, end)
    let text = ''
    for (let at = start; at < end; at++) {
      if (bytes[at]! >= 0x80) return decodeUtf8(bytes, start, end)
      text += String.fromCharCode(bytes[at]!)
    }
    return text
  }
}

/** Checks each value of a subfield. An empty one is left to the rule for empty subfields. */
export function each(
  code: string,
  check: (field: Cursor, value: string, code: string) => void,
  passes?: FieldCheck['passes'],
): FieldCheck {
  const checkEach: FieldCheck = (field) => {
    for (let at = field.find(code); at >= 0; at = field.find(code, at + 1)) {
      const value = field.value(at)
      if (value !== '') check(field, value, code)
    }
  }
  checkEach.watches = code
  if (passes) checkEach.passes = passes
  return checkEach
}
