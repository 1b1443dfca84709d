import type { ByteWriter } from '../bytes/byte-writer.js'
import { Literal } from '../bytes/literal.js'
import type { RecordData } from '../record/field.js'
import { type RecordView, viewRecord } from '../record/view.js'
import type { Escaper } from './escaper.js'

/**
 * A format's markup, in ASCII. Each template has its `{leader}`, `{tag}`, `{ind1}`, `{ind2}` or `{code}`, and
 * `{content}` where its fields, subfields or text go.
 */
export interface RecordTemplate {
  record: string
  controlField: string
  dataField: string
  subfield: string
  /** Stands between two fields, and between two subfields. */
  separator?: string
  /** For values. */
  text: Escaper
  /** Says which characters of a leader, tag, indicator or code would need an escape. */
  names: Escaper
}

const WIDTHS: Record<string, number> = { leader: 24, tag: 3, ind1: 1, ind2: 1, code: 1 }

/** One template, with room left where its names go. */
class Markup {
  readonly open: Literal
  readonly close: Literal
  /** Where each name goes in `open`, in the order of the template. */
  readonly slots: number[] = []

  constructor(template: string, separator: string) {
    const [open = '', close = ''] = template.split('{content}')
    let filled = ''
    open.split(/\{(leader|tag|ind1|ind2|code)\}/).forEach((piece, index) => {
      if (index % 2 === 1) this.slots.push(filled.length)
      filled += index % 2 === 1 ? ' '.repeat(WIDTHS[piece]!) : piece
    })
    this.open = new Literal(filled)
    this.close = new Literal(close + separator)
  }

  get length(): number {
    return this.open.length + this.close.length
  }
}

/**
 * A text encoder's fast path, which writes from a record's bytes. It returns false, having written nothing,
 * where a name needs an escape or a value cannot be held; the encoder then writes that record the plain way.
 */
export function createTemplateWriter(
  template: RecordTemplate,
): (record: RecordData, out: ByteWriter) => boolean {
  const writer = new TemplateWriter(template)
  return (record, out) => writer.write(viewRecord(record), out)
}

class TemplateWriter {
  readonly #record: Markup
  readonly #control: Markup
  readonly #data: Markup
  readonly #subfield: Markup
  readonly #separatorLength: number
  readonly #text: Escaper
  readonly #isSpecial: Uint8Array

  constructor({ record, controlField, dataField, subfield, separator = '', text, names }: RecordTemplate) {
    this.#record = new Markup(record, '')
    this.#control = new Markup(controlField, separator)
    this.#data = new Markup(dataField, separator)
    this.#subfield = new Markup(subfield, separator)
    this.#separatorLength = separator.length
    this.#text = text
    this.#isSpecial = names.isSpecial.slice().fill(1, 0x80)
  }

  write(view: RecordView, out: ByteWriter): boolean {
    const { fieldCount } = view
    const fieldMarkup = fieldCount * (this.#control.length + this.#data.length)
    const subfieldMarkup = view.firstSubfield[fieldCount]! * this.#subfield.length
    out.reserve(this.#record.length + fieldMarkup + subfieldMarkup + view.byteLength * this.#text.growth + 8)

    const { bytes, words } = out
    const leaderAt = out.length + this.#record.slots[0]!
    let at = this.#record.open.write(words, out.length)
    for (let index = 0; index < 24; index++) {
      const byte = view.leader.charCodeAt(index)
      if (this.#isSpecial[byte]) return false
      bytes[leaderAt + index] = byte
    }
    for (let field = 0; field < fieldCount && at >= 0; field++)
      at = this.#writeField(view, field, bytes, words, at)
    if (at < 0) return false
    out.length = this.#record.close.write(words, fieldCount > 0 ? at - this.#separatorLength : at)
    return true
  }

  #writeField(view: RecordView, field: number, bytes: Uint8Array, words: DataView, start: number): number {
    const { bytes: source, codeAt, valueAt, valueEnd } = view
    const isSpecial = this.#isSpecial
    const indicatorsAt = view.indicatorsAt[field]!
    const first = view.firstSubfield[field]!
    const { open, close, slots } = indicatorsAt < 0 ? this.#control : this.#data
    let at = open.write(words, start)
    let special = 0
    for (let index = 0, from = view.tagAt[field]!, to = start + slots[0]!; index < 3; index++) {
      const byte = source[from + index]!
      special |= isSpecial[byte]!
      bytes[to + index] = byte
    }

    if (indicatorsAt < 0) at = this.#text.copy(view.words, valueAt[first]!, valueEnd[first]!, words, at)
    else {
      const ind1 = source[indicatorsAt]!
      const ind2 = source[indicatorsAt + 1]!
      special |= isSpecial[ind1]! | isSpecial[ind2]!
      bytes[start + slots[1]!] = ind1
      bytes[start + slots[2]!] = ind2
      const markup = this.#subfield
      const codeSlot = markup.slots[0]!
      const end = view.firstSubfield[field + 1]!
      for (let subfield = first; subfield < end; subfield++) {
        const code = source[codeAt[subfield]!]!
        const textAt = markup.open.write(words, at)
        special |= isSpecial[code]!
        bytes[at + codeSlot] = code
        at = this.#text.copy(view.words, valueAt[subfield]!, valueEnd[subfield]!, words, textAt)
        if (at < 0) return -1
        at = markup.close.write(words, at)
      }
      if (end > first) at -= this.#separatorLength
    }
    return special !== 0 || at < 0 ? -1 : close.write(words, at)
  }
}
