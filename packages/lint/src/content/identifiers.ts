import { dataField, issnsOf, isValidIsbn, lccnOf, type RecordData, type RecordKind } from '@mrrc/core'
import { quote } from '@mrrc/core/tools'
import { type Checks, type Cursor, each } from './cursor.js'

const LINKING_ENTRIES = '760 762 765 767 770 772 773 774 775 776 777 780 785 786 787'
const PLAIN_ISBN = /^(?:\d{13}|\d{9}[\dX])(?:$|[ .,;:])/
const PLAIN_ISSN = /^\d{4}-\d{3}[\dX](?![\dX])/
const PLAIN_LCCN = /^(?:[a-z]{0,3} *\d{8} ?|[a-z]{0,2} *\d{10})$/
/** A scheme, a host if the scheme needs one, and nothing that has to be percent-encoded everywhere. */
const URI =
  /^(?:(?:https?|ftp):\/\/(?![/?#.:]|https?:\/)|(?!https?:|ftp:|www\.)[a-z][a-z\d+.-]+:)[^\s<>"\\]+$/i

/** A record of one value, for core's readers of identifiers. */
const alone = (tag: string, value: string): RecordData => ({
  leader: '',
  fields: [dataField(tag, '  ', 'a', value)],
})

function checkIsbn(field: Cursor, value: string, code: string): void {
  if (!isValidIsbn(value)) {
    const advice = code === 'a' ? '; an invalid one belongs in $z' : ''
    const expected = 'an ISBN of 10 or 13 characters with the right check digit'
    field.report('invalidIsbn', `expected ${expected}, found ${quote(value)}${advice}`, code)
  } else if (code === 'a' && !PLAIN_ISBN.test(value)) {
    const expected = 'the ISBN first, without hyphens, with a capital X and a space before any qualifier'
    field.report('isbnForm', `expected ${expected}; found ${quote(value)}`, code)
  }
}

function issnCheckDigit(issn: string): string {
  let sum = 0
  for (let digit = 0; digit < 7; digit++)
    sum += (8 - digit) * (issn.charCodeAt(digit < 4 ? digit : digit + 1) - 0x30)
  return '0X987654321'[sum % 11]!
}

function checkIssn(field: Cursor, value: string, code: string): void {
  const isPlain = PLAIN_ISSN.test(value)
  const issn = isPlain ? value : issnsOf(alone('022', value))[0]
  if (issn === undefined)
    field.report('invalidIssn', `expected an ISSN as 1234-567X, found ${quote(value)}`, code)
  else if (issn[8] !== issnCheckDigit(issn))
    field.report(
      'invalidIssn',
      `expected the check digit ${issnCheckDigit(issn)}, found ${quote(value)}`,
      code,
    )
  else if (!isPlain) field.report('issnForm', `expected ${quote(issn)}, found ${quote(value)}`, code)
}

function checkLccn(field: Cursor, value: string, code: string): void {
  if (PLAIN_LCCN.test(value) || lccnOf(alone('010', value)) !== undefined) return
  const expected = 'an LCCN: any letters of its prefix, a year of two or four digits, and six digits'
  field.report('invalidLccn', `expected ${expected}; found ${quote(value)}`, code)
}

function checkUrl(field: Cursor, value: string, code: string): void {
  if (URI.test(value)) return
  const stray = /[\s<>"\\]/.exec(value)?.[0]
  const message =
    stray === undefined
      ? `expected a URI with its scheme, such as https://example.org/; found ${quote(value)}`
      : `a URI cannot hold ${quote(stray)}, which must be removed or written as ${encodeURIComponent(stray)}; found ${quote(value)}`
  field.report('invalidUrl', message, code)
}

const checkUrls = each('u', checkUrl, 'url')

export function identifierChecks(kind: RecordKind): Checks {
  const shared: Checks = [
    ['010', each('a', checkLccn)],
    ['020', each('a', checkIsbn)],
    ['022 023', each('a', checkIssn)],
    ['022', each('l', checkIssn)],
    ['856 857 883 884', checkUrls],
  ]
  if (kind === 'holdings') return [...shared, ['506 538 561 563 583 845 852', checkUrls]]
  if (kind === 'authority') return [...shared, ['046 368 370 371 372 373 374 376 670 678', checkUrls]]
  return [
    ...shared,
    [`440 490 510 534 700 710 711 730 800 810 811 830 ${LINKING_ENTRIES}`, each('x', checkIssn)],
    [`534 556 581 ${LINKING_ENTRIES}`, each('z', checkIsbn)],
    ['031 370 381 505 506 510 514 520 530 538 540 542 545 552 555 561 563 583 852', checkUrls],
  ]
}
