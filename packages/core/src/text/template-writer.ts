import type { ByteWriter } from '../bytes/byte-writer.js'
import type { RecordData } from '../record/field.js'
import { storedFieldsOf } from '../record/marc-record.js'
import { type RecordView, viewRecord } from '../record/view.js'
import type { Escaper } from './escaper.js'
import { Markup } from './markup.js'
import { createSimdRenderer, type Renderer } from './simd-renderer.js'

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
  /** The character that a blank indicator is written as. Default: a space. */
  blank?: string
  /** For values. */
  text: Escaper
  /** Says which characters of a leader, tag, indicator or code would need an escape. */
  names: Escaper
  /**
   * Sees each record that was written, except those that proved on the way to be usual: 001 to 009 first, then
   * data fields with numeric tags, and digits or small letters as their codes and (or blanks) indicators.
   */
  inspect?: (record: RecordData) => void
}

/** Setting the WebAssembly up costs more than writing a few records without it. */
const RECORDS_BEFORE_SIMD = 16

/**
 * A text encoder's fast path, which writes from a record's bytes. It returns false, having written nothing,
 * where a name needs an escape or a value cannot be held; the encoder then writes that record the plain way.
 */
export function createTemplateWriter(
  template: RecordTemplate,
): (record: RecordData, out: ByteWriter) => boolean {
  const writer = new TemplateWriter(template)
  return (record, out) => writer.write(record, out)
}

class TemplateWriter {
  readonly #record: Markup
  readonly #control: Markup
  readonly #data: Markup
  readonly #subfield: Markup
  readonly #separatorLength: number
  readonly #blank: number
  readonly #text: Escaper
  readonly #isSpecial: Uint8Array
  readonly #inspect: RecordTemplate['inspect']
  #render: Renderer | undefined
  #written = 0

  constructor({
    record,
    controlField,
    dataField,
    subfield,
    separator = '',
    blank = ' ',
    text,
    names,
    inspect,
  }: RecordTemplate) {
    this.#record = new Markup(record, '')
    this.#control = new Markup(controlField, separator)
    this.#data = new Markup(dataField, separator)
    this.#subfield = new Markup(subfield, separator)
    this.#separatorLength = separator.length
    this.#blank = blank.charCodeAt(0)
    this.#text = text
    this.#inspect = inspect
    this.#isSpecial = names.isSpecial.slice().fill(1, 0x80)
  }

  write(record: RecordData, out: ByteWriter): boolean {
    const start = out.length
    const { open, close, slots } = this.#record
    out.reserve(open.length + 8)
    out.length = open.write(out.words, start)
    let special = 0
    for (let index = 0, to = start + slots[0]!; index < 24; index++) {
      const byte = record.leader.charCodeAt(index)
      special |= this.#isSpecial[byte]!
      out.bytes[to + index] = byte
    }
    const fieldsAt = out.length
    const rendered = special === 0 ? this.#renderFields(record, out) : undefined
    if (special !== 0 || !(rendered || this.#writeFields(viewRecord(record), out))) {
      out.length = start
      return false
    }
    out.reserve(close.length + 8)
    out.length = close.write(
      out.words,
      out.length > fieldsAt ? out.length - this.#separatorLength : out.length,
    )
    if (rendered !== 'usual') this.#inspect?.(record)
    return true
  }

  #renderFields(record: RecordData, out: ByteWriter): ReturnType<Renderer> {
    if (++this.#written === RECORDS_BEFORE_SIMD) {
      this.#render = createSimdRenderer({
        control: this.#control,
        data: this.#data,
        subfield: this.#subfield,
        separatorLength: this.#separatorLength,
        blank: this.#blank,
        text: this.#text,
        isUnfitForName: this.#isSpecial,
      })
    }
    const stored = this.#render && storedFieldsOf(record)
    return stored && !stored.built ? this.#render!(stored, out) : undefined
  }

  #writeFields(view: RecordView, out: ByteWriter): boolean {
    const { fieldCount } = view
    const fieldMarkup = fieldCount * (this.#control.length + this.#data.length)
    const subfieldMarkup = view.firstSubfield[fieldCount]! * this.#subfield.length
    out.reserve(fieldMarkup + subfieldMarkup + view.byteLength * this.#text.growth + 8)
    let at = out.length
    for (let field = 0; field < fieldCount && at >= 0; field++)
      at = this.#writeField(view, field, out.bytes, out.words, at)
    out.length = at
    return at >= 0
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
      bytes[start + slots[1]!] = ind1 === 0x20 ? this.#blank : ind1
      bytes[start + slots[2]!] = ind2 === 0x20 ? this.#blank : ind2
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
