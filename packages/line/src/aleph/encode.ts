import {
  type ControlField,
  type DataField,
  type EncodeContext,
  type Field,
  isDataField,
  MarcError,
  type MarcRecord,
  type Place,
  type RowEncoder,
} from '@mrrc/core'
import { isDataTag } from '@mrrc/core/internal'
import { type ByteWriter, quote } from '@mrrc/core/tools'
import { MAX_FIELD_BYTES, splitLongField } from './long-fields.js'
import { NUMBER_LENGTH, usesHyphens } from './syntax.js'

const SYSTEM_NUMBER = /^\d{9}$/
const LINE_END = /[\r\n]/
const padded = (number: number): string => String(number).padStart(NUMBER_LENGTH, '0')

export class Encoder implements RowEncoder {
  readonly #context: EncodeContext
  #previousNumber = ''

  constructor(context: EncodeContext) {
    this.#context = context
  }

  write(record: MarcRecord, out: ByteWriter): void {
    const number = this.#chooseNumber(record)
    const { fields } = record
    const leader = this.#fixed(record.leader, { tag: 'LDR' })
    if (usesHyphens(leader)) this.#warn('the hyphens of a leader without blanks will be read as blanks', {})
    const lines = fields.map((field) => this.#linesOf(field, number))
    // Aleph puts FMT before the leader.
    lines.splice(fields[0]?.tag === 'FMT' ? 1 : 0, 0, `${number} LDR   L ${leader}\n`)
    out.writeText(lines.join(''))
    this.#previousNumber = number
  }

  /** Neighbours with one number would be one record to Aleph. */
  #chooseNumber(record: MarcRecord): string {
    const position = this.#context.index + 1
    const counted = padded(position) === this.#previousNumber ? padded(position + 1) : padded(position)
    const own = record.value('001') ?? ''
    if (!SYSTEM_NUMBER.test(own)) return counted
    if (own !== this.#previousNumber) return own
    const reason = `the record above also has the system number ${own}; gave this one ${counted}, and kept its 001`
    this.#context.warn('REPEATED_FIELD', reason, { tag: '001' })
    return counted
  }

  #linesOf(field: Field, number: string): string {
    const { tag } = field
    if (tag === 'LDR' || LINE_END.test(tag)) {
      throw new MarcError('INVALID_TAG', `Aleph sequential cannot hold a field with the tag ${quote(tag)}`)
    }
    if (!isDataField(field)) return `${number} ${tag}   L ${this.#controlData(field)}\n`
    const head = `${number} ${tag}${this.#oneLine(field.ind1 + field.ind2, { tag })} L `
    const data = this.#subfieldData(field)
    if (data.length * 3 <= MAX_FIELD_BYTES) return `${head}${data}\n`
    return `${head}${splitLongField(data).join(`\n${head}`)}\n`
  }

  #controlData({ tag, value }: ControlField): string {
    if (isDataTag(tag) || (tag.startsWith('00') ? value.startsWith('$$') : value.includes('$$'))) {
      const reason = 'in Aleph sequential this control field would be read as a data field'
      this.#context.salvage('AMBIGUOUS_FIELD', reason, 'wrote it all the same', { tag })
    }
    return this.#fixed(value, { tag })
  }

  #subfieldData({ tag, ind1, ind2, subfields }: DataField): string {
    if (subfields.length === 0 && !isDataTag(tag) && (tag.startsWith('00') || ind1 + ind2 === '  ')) {
      const reason = 'in Aleph sequential this field without subfields would be read as a control field'
      this.#context.salvage('AMBIGUOUS_FIELD', reason, 'wrote it all the same', { tag })
    }
    let data = ''
    for (const { code, value } of subfields) {
      const text = code + value
      data += `$$${/[$\r\n]/.test(text) ? this.#subfieldText(text, { tag, subfield: code }) : text}`
    }
    if (!/^\$\$9\^\^?\$\$[^$]/.test(data)) return data
    const reason = 'Aleph sequential keeps a first $9 of "^" or "^^" for the parts of a long field'
    this.#context.salvage('UNWRITABLE_CHARACTER', reason, 'put a space after it', { tag, subfield: '9' })
    return data.replace(/\^+/, '$& ')
  }

  #subfieldText(codeAndValue: string, place: Place): string {
    let text = this.#oneLine(codeAndValue, place)
    if (text[0] === '$') {
      const reason = 'Aleph sequential cannot hold "$" as a subfield code'
      this.#context.salvage('INVALID_SUBFIELD_CODE', reason, 'used "?"', place)
      text = `?${text.slice(1)}`
    }
    if (!text.includes('$$')) return text
    const reason = 'Aleph sequential cannot hold "$$" in a value'
    this.#context.salvage('UNWRITABLE_CHARACTER', reason, 'put a space between them', place)
    return text.replace(/\$(?=\$)/g, '$ ')
  }

  #fixed(value: string, place: Place): string {
    if (value.includes('^')) this.#warn('a caret here will be read as a blank', place)
    return this.#oneLine(value, place).replaceAll(' ', '^')
  }

  #oneLine(text: string, place: Place): string {
    if (!LINE_END.test(text)) return text
    const reason = 'Aleph sequential cannot hold a line break in a field'
    this.#context.repair('UNWRITABLE_CHARACTER', reason, 'used a space', place)
    return text.replace(/[\r\n]/g, ' ')
  }

  #warn(reason: string, place: Place): void {
    this.#context.repair(
      'UNWRITABLE_CHARACTER',
      `in Aleph sequential ${reason}`,
      'wrote it all the same',
      place,
    )
  }
}
