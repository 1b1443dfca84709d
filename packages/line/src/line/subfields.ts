// No dialect escapes its delimiter, so each says where text could have been taken for one.
import type { Context, Place, Subfield } from '@mrrc/core'
import { quote } from '@mrrc/core/tools'

export interface FieldReading {
  context: Context
  place: Place & { tag: string }
  countPart(): void
}

const SPACED_DELIMITER = / \$(.) /gsu
const AFTER_AMOUNT =
  /^(?:(?:an?|and|or|for|to|in|per|plus) |(?:each|apiece|postpaid|[mb]illion|bills?)\b|\$[a-z] )/
const BEFORE_AMOUNT = / (?:for|of|at|than|to|costs?)$/
const AMOUNT =
  /^(?:\d{1,3}(?:,\d{3})*[.,]\d\d(?![\w\\]|\.\d)|\d{1,3}(?:,\d{3})+(?!\w)|\d{1,4}(?:$|[.,;)] ?$| [a-z]))/

/** Notes, titles and terms of availability: where an amount of money is likely. */
export const mayHoldPrice = (tag: number): boolean =>
  (tag >= 500 && tag < 600) || tag === 20 || tag === 24 || tag === 37 || tag === 245

/** ` $a text $b text`, as YAZ writes. */
export function readSpaced(text: string, { context, place, countPart }: FieldReading): Subfield[] {
  const subfields: Subfield[] = []
  let from = 0
  for (const { 0: delimiter, 1: code, index } of text.matchAll(SPACED_DELIMITER)) {
    countPart()
    if (subfields.length > 0) subfields.at(-1)!.value = text.slice(from, index)
    if (code === ' ' && index > 0)
      context.warn(
        'AMBIGUOUS_FIELD',
        'a "$" and two spaces were read as a blank code, but may be text',
        place,
      )
    subfields.push({ code: code!, value: '' })
    from = index + delimiter.length
  }
  const last = subfields.at(-1)
  if (!last) {
    context.repair(
      'MALFORMED',
      'the line lacks the space after its subfield code',
      'read an empty subfield',
      place,
    )
    return [{ code: text.slice(2), value: '' }]
  }
  last.value = text.slice(from)
  if (/ \$[a-z]$/.test(last.value)) {
    const reason = `${quote(text.slice(-2))} ends the line and was read as text, but may be an empty subfield that lost its space`
    context.warn('AMBIGUOUS_FIELD', reason, place)
  }
  if (!mayHoldPrice(Number(place.tag))) return subfields
  for (const [index, { code, value }] of subfields.entries()) {
    if (index === 0 || !/[1-9]/.test(code)) continue
    if (AFTER_AMOUNT.test(value) || BEFORE_AMOUNT.test(subfields[index - 1]!.value)) {
      const reason = `${quote(`$${code} ${value}`)} was read as a subfield, but may be a price`
      context.warn('AMBIGUOUS_FIELD', reason, place)
    }
  }
  return subfields
}

/** `$atext$btext`, as marc4j writes. */
export function readTight(text: string, { context, place, countPart }: FieldReading): Subfield[] {
  const subfields: Subfield[] = []
  for (const [part] of text
    .slice(1)
    .concat('$')
    .matchAll(/[^$]*\$/g)) {
    countPart()
    const written = part.slice(0, -1)
    const [code = ''] = written
    const previous = subfields.at(-1)
    if (previous && (!/[a-zA-Z\d]/.test(code) || isPrice(written, previous, place.tag))) {
      const reason = `${quote(`$${written}`)} was read as text, but may be a subfield`
      context.warn('AMBIGUOUS_FIELD', reason, place)
      previous.value += `$${written}`
      continue
    }
    if (
      previous &&
      (/[A-Z]/.test(code)
        ? /^\d+$/.test(place.tag)
        : /[^ ] $/.test(previous.value) && /^[1-9]\d/.test(written) && mayHoldPrice(Number(place.tag)))
    ) {
      context.warn(
        'AMBIGUOUS_FIELD',
        `${quote(`$${written}`)} was read as a subfield, but may be text`,
        place,
      )
    }
    subfields.push({ code, value: written.slice(code.length) })
  }
  return subfields
}

function isPrice(written: string, previous: Subfield, tag: string): boolean {
  return (
    mayHoldPrice(Number(tag)) &&
    /[a-z]/.test(previous.code) &&
    AMOUNT.test(written) &&
    !/^8\d+\.\d+$/.test(written)
  )
}

/** `‡atext‡btext`, as Melinda writes. */
export function readDaggered(text: string, { context, place, countPart }: FieldReading): Subfield[] {
  const subfields: Subfield[] = []
  for (const [part, code, value] of text.matchAll(/‡([^‡]?)([^‡]*)/gu)) {
    countPart()
    const previous = subfields.at(-1)
    if (previous && !/[!-~]/.test(code!)) {
      context.warn('AMBIGUOUS_FIELD', `${quote(part)} has no subfield code, and was read as text`, place)
      previous.value += part
    } else subfields.push({ code: code!, value: value! })
  }
  return subfields
}
