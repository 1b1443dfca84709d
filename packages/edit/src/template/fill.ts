// Makes one record from one row.
import { type Context, type Field, type MarcErrorCode, MarcRecord } from '@mrrc/core'
import { quote } from '@mrrc/core/tools'
import { describeDamage, type Identifier, identifierIn, looksMisdecoded } from './damage.js'
import type { FieldPattern, RecordPattern } from './parse.js'
import type { Pattern, Placeholder } from './placeholder.js'

type TextOf = (placeholder: Placeholder) => string

/** All but the two that MARC uses around text that does not file. */
const CONTROL_CHARACTER = /(?![\x98\x9c])\p{Cc}/u
const DATE_WITH_YEAR = /^(?:(\d{4})[-/.]\d\d?(?:[-/.]\d\d?)?|\d\d?[-/.]\d\d?[-/.](\d{4}))(?:[T ]\d\d?:.*)?$/

export class RecordFiller {
  readonly #identifiers = new Map<Placeholder, Identifier | undefined>()
  /** A column may fill several fields, and is spoken of once. */
  readonly #said = new Set<string>()
  #rowNumber = 0

  constructor(
    private readonly pattern: RecordPattern,
    private readonly context: Context,
  ) {
    for (const field of pattern.fields)
      for (const each of field.placeholders) this.#identifiers.set(each, identifierIn(each, field))
  }

  fill(cellOf: TextOf, rowNumber: number): MarcRecord {
    this.#rowNumber = rowNumber
    this.#said.clear()
    const fields: Field[] = []
    for (const pattern of this.pattern.fields) {
      for (const textOf of repeats(pattern.placeholders, cellOf)) {
        const field = this.#field(pattern, textOf)
        if (field) fields.push(field)
      }
    }
    if (!fields.some(isTitle) && this.pattern.fields.some(isTitle))
      this.context.warn('INVALID_VALUE', `row ${rowNumber} has no title, so its record has no 245`)
    return new MarcRecord(this.#text(this.pattern.leader, cellOf), fields)
  }

  #field(field: FieldPattern, textOf: TextOf): Field | undefined {
    const { tag, placeholders } = field
    if ('value' in field) {
      // Blanks are a value of fixed positions.
      const isKept = hasText(placeholders, textOf) || (/^00[678]$/.test(tag) && placeholders[0]?.width)
      return isKept ? { tag, value: this.#text(field.value, textOf) } : undefined
    }
    if (!hasText(field.inSubfields, textOf)) return undefined
    const [ind1 = ' ', ind2 = ' '] = this.#text(field.indicators, textOf)
    const subfields = field.subfields
      .filter((subfield) => hasText(subfield.placeholders, textOf))
      .map(({ code, value }) => ({ code, value: this.#text(value, textOf) }))
    return { tag, ind1, ind2, subfields }
  }

  #text(pattern: Pattern, textOf: TextOf): string {
    let text = ''
    for (const part of pattern) text += typeof part === 'string' ? part : this.#cell(part, textOf(part))
    return text
  }

  #cell(placeholder: Placeholder, text: string): string {
    const { column, width } = placeholder
    const damage = describeDamage(text, this.#identifiers.get(placeholder))
    if (damage) this.#warn('RETYPED_VALUE', column, `${quote(text)} ${damage}`)
    if (looksMisdecoded(text))
      this.#warn('DOUBTFUL_ENCODING', column, `${quote(text)} seems to be in another encoding`)
    if (CONTROL_CHARACTER.test(text))
      this.#warn('INVALID_VALUE', column, `${quote(text)} has a line break or a control character; kept it`)
    if (width === undefined) return text
    const date = width === 4 ? DATE_WITH_YEAR.exec(text) : null
    if (date) return date[1] ?? date[2]!
    const characters = [...text]
    if (characters.length <= width) return text + ' '.repeat(width - characters.length)
    const cut = characters.slice(0, width).join('')
    this.#warn('INVALID_VALUE', column, `${quote(text)} is wider than ${width}; cut it to ${quote(cut)}`)
    return cut
  }

  #warn(code: MarcErrorCode, column: string, fault: string): void {
    const reason = `row ${this.#rowNumber}, column ${quote(column)}: ${fault}`
    if (!this.#said.has(reason)) this.context.warn(code, reason)
    this.#said.add(reason)
  }
}

function isTitle({ tag }: { tag: string }): boolean {
  return tag === '245'
}

function hasText(placeholders: Placeholder[], textOf: TextOf): boolean {
  return placeholders.length === 0 || placeholders.some(textOf)
}

/** The cells for each repeat of a field. Columns that are split go in step, so a name keeps its role. */
function repeats(placeholders: Placeholder[], cellOf: TextOf): TextOf[] {
  const split = placeholders.filter(({ separator }) => separator)
  if (split.length === 0) return [cellOf]
  const parts = new Map(split.map((each) => [each, cellOf(each).split(each.separator!)]))
  const length = Math.max(...[...parts.values()].map((each) => each.length))
  const all = Array.from({ length }, (_, index): TextOf => {
    return (each) => (parts.has(each) ? (parts.get(each)![index] ?? '').trim() : cellOf(each))
  })
  const filled = all.filter((textOf) => split.some(textOf))
  return filled.length > 0 ? filled : all.slice(0, 1)
}
