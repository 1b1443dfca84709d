import type { Charset } from '../charsets/charset.js'
import { reportFault } from '../charsets/text-faults.js'
import type { Frame } from '../codec/format.js'
import type { Context } from '../context/context.js'
import { type Place, quote } from '../errors.js'
import type { Field, Subfield } from '../record/field.js'
import { IndicatorSurplus } from '../record/indicator-surplus.js'
import { DELIMITER, isDataTag, isPrintable, readLeader } from '../scan/layout.js'
import type { FieldSpan } from './locate-fields.js'

/** Indicators as systems write them, blanks in disguise included. */
const INDICATORS = /^[\d #\\|_]{2}/

/** Builds the fields of one record that is not regular. Its indicators and codes are checked afterwards. */
export class FieldParser {
  readonly #surplus: IndicatorSurplus

  constructor(
    private readonly frame: Frame,
    private readonly charset: Charset,
    private readonly context: Context,
  ) {
    this.#surplus = new IndicatorSurplus(readLeader(frame.bytes, frame.start), context)
  }

  parse({ tag, start, end }: FieldSpan): Field {
    const first = this.#findDelimiter(start, end)
    const hasSubfields = first < end - 1
    // A delimiter deep in a 00X field is damage to a control field, not the start of a subfield.
    const followsIndicators = first <= start + this.#surplus.declared
    const isData = isDataTag(tag) || (hasSubfields && (followsIndicators || !tag.startsWith('00')))
    if (!isData) {
      const isTrailing = first === end - 1
      if (isTrailing) this.#reportBareDelimiter(tag, first)
      return { tag, value: this.#text(start, isTrailing ? first : end, tag, undefined) }
    }

    const subfields: Subfield[] = []
    let head = this.#text(start, first, tag, undefined)
    if (head.length > 2 && hasSubfields) head = this.#surplus.trim(head, this.#place(start, tag)) ?? head
    if (head.length > 2 && [...head].length > 2) {
      const value = INDICATORS.test(head) ? head.slice(2) : head
      const reason = `expected a subfield delimiter before ${quote(value)}`
      this.context.repair('STRAY_DATA', reason, 'kept it as $a', this.#place(start, tag))
      subfields.push({ code: 'a', value })
      head = value === head ? '  ' : head
    }
    for (let at = first; at < end; ) {
      const next = this.#findDelimiter(at + 1, end)
      const subfield = this.#subfield(at + 1, next, tag)
      if (subfield) subfields.push(subfield)
      else this.#reportBareDelimiter(tag, at)
      at = next
    }
    const [ind1 = '', ind2 = ''] = head
    return { tag, ind1, ind2, subfields }
  }

  #subfield(start: number, end: number, tag: string): Subfield | undefined {
    const byte = this.frame.bytes[start]!
    if (start < end && isPrintable(byte)) {
      const code = String.fromCharCode(byte)
      return { code, value: this.#text(start + 1, end, tag, code) }
    }
    const text = this.#text(start, end, tag, undefined)
    const [code] = text
    return code === undefined ? undefined : { code, value: text.slice(code.length) }
  }

  #text(start: number, end: number, tag: string, subfield: string | undefined): string {
    let reported: string | undefined
    const text = this.charset(this.frame.bytes, start, end, (fault) => {
      // One report for a run of the same fault is enough to find it.
      if (fault.kind !== reported) reportFault(this.context, fault, this.#place(fault.at, tag, subfield))
      reported = fault.kind
    })
    if (/[\x1d-\x1f]/.test(text)) {
      const reason = `the value holds a separator (1D, 1E or 1F): ${quote(text)}`
      this.context.repair('STRAY_DATA', reason, 'kept it', this.#place(start, tag, subfield))
    }
    return text
  }

  #reportBareDelimiter(tag: string, at: number): void {
    this.context.repair(
      'STRAY_DATA',
      'a subfield delimiter has no code or text',
      'dropped it',
      this.#place(at, tag),
    )
  }

  #findDelimiter(from: number, end: number): number {
    const { bytes } = this.frame
    let at = from
    while (at < end && bytes[at] !== DELIMITER) at++
    return at
  }

  #place(at: number, tag: string, subfield?: string): Place {
    const { offset, start } = this.frame
    return { tag, subfield, offset: offset === undefined ? undefined : offset + at - start }
  }
}
