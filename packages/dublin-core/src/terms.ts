// Where each element, and each refinement of DCMI Metadata Terms, goes in MARC.
import { type DataField, dataField, issnsOf, isValidIsbn } from '@mrrc/core'

/** `scheme` is the encoding scheme that `xsi:type` names, in capitals and without its prefix. */
type Mapping = (value: string, scheme?: string) => DataField

const URL = /^(?:https?|ftp):\/\/\S+$/i

const to =
  (tag: string, indicators: string, code = 'a', ...rest: string[]): Mapping =>
  (value) =>
    dataField(tag, indicators, code, value, ...rest)
/** For a term that MARC has no field for, so that its name is kept. */
const labelled =
  (label: string): Mapping =>
  (value) =>
    dataField('500', '  ', 'a', `${label}: ${value}`)
const link =
  (tag: string, indicators: string, ...label: string[]): Mapping =>
  (value) =>
    dataField(tag, indicators, ...label, URL.test(value) ? 'o' : 'n', value)

const SUBJECT_SCHEMES = new Map([
  ['LCSH', subjectHeading('0')],
  ['MESH', subjectHeading('2')],
  ['LCC', to('050', ' 4')],
  ['NLM', to('060', ' 4')],
  ['UDC', to('080', '  ')],
  ['DDC', to('082', '04')],
])

function subjectHeading(thesaurus: string): Mapping {
  return (value) => {
    const parts = value.split('--').filter((part) => part.trim() !== '')
    const subfields = (parts.length > 0 ? parts : [value]).flatMap((part, at) => [
      at ? 'x' : 'a',
      part.trim(),
    ])
    return dataField('650', ` ${thesaurus}`, ...subfields)
  }
}

/** Whether the field of a value says what its encoding scheme did, or the scheme is only a syntax that the value shows. */
export function readsScheme(term: string, scheme: string): boolean {
  if (term === 'subject') return SUBJECT_SCHEMES.has(scheme)
  if (term === 'spatial' && scheme === 'TGN') return true
  return /^(?:URI|W3CDTF|IMT|DCMITYPE|ISO639-[23]|RFC(?:1766|3066|4646|5646))$/.test(scheme)
}

function isValidIssn(field: DataField): boolean {
  const [issn] = issnsOf({ leader: '', fields: [field] })
  if (!issn || !field.subfields[0]!.value.startsWith(issn)) return false
  const digits = [...issn.replace('-', '')].map((digit) => (digit === 'X' ? 10 : Number(digit)))
  return digits.reduce((sum, digit, at) => sum + (8 - at) * digit, 0) % 11 === 0
}

function identifierField(value: string): DataField {
  const [, scheme, number = ''] = /^(?:urn:)?(isbn|issn)[:\s]+(.+)/i.exec(value) ?? []
  if (scheme?.toLowerCase() === 'isbn') return dataField('020', '  ', isValidIsbn(number) ? 'a' : 'z', number)
  if (scheme) {
    const issn = number.replace(/^(\d{4})[ -]?(\d{3}[\dx])$/i, (_, a, b) => `${a}-${b.toUpperCase()}`)
    const field = dataField('022', '  ', 'a', issn)
    return isValidIssn(field) ? field : dataField('022', '  ', 'y', number)
  }
  return /^(?:https?|ftp):\/\//i.test(value)
    ? dataField('856', /^h/i.test(value) ? '40' : '10', 'u', value)
    : dataField('024', '8 ', 'a', value)
}

/** ISO 639-2 has two codes for these languages, and MARC knows only the second. */
const BIBLIOGRAPHIC_CODES = new Map(
  'bod:tib ces:cze cym:wel deu:ger ell:gre eus:baq fas:per fra:fre hye:arm isl:ice kat:geo mkd:mac mri:mao msa:may mya:bur nld:dut ron:rum slk:slo sqi:alb zho:chi'
    .split(' ')
    .map((pair) => pair.split(':') as [string, string]),
)

function languageField(value: string, scheme?: string): DataField {
  const codes = value.split(/\s*;\s*/).filter(Boolean)
  if (codes.length > 0 && codes.every((code) => /^[a-z]{3}$/.test(code))) {
    return scheme === 'ISO639-3'
      ? dataField('041', ' 7', ...codes.flatMap((code) => ['a', code]), '2', 'iso639-3')
      : dataField('041', '  ', ...codes.flatMap((code) => ['a', BIBLIOGRAPHIC_CODES.get(code) ?? code]))
  }
  // DSpace writes en_US.
  return /^[a-z]{2}(?:[-_]\w+)*$/.test(value)
    ? dataField('041', ' 7', 'a', value.replaceAll('_', '-'), '2', 'rfc5646')
    : dataField('546', '  ', 'a', value)
}

/**
 * A value without a scheme may follow any rules or list, so it goes to an uncontrolled field. Fields of one tag come
 * in this order.
 */
export const TERMS: ReadonlyMap<string, Mapping> = new Map(
  Object.entries<Mapping>({
    title: to('246', '33'),
    alternative: to('246', '3 '),
    creator: to('720', '  ', 'a', 'e', 'creator'),
    contributor: to('720', '  ', 'a', 'e', 'contributor'),
    subject: (value, scheme = '') => (SUBJECT_SCHEMES.get(scheme) ?? to('653', '  '))(value),
    description: to('520', '  '),
    abstract: to('520', '3 '),
    tableOfContents: to('505', '0 '),
    publisher: to('264', ' 1', 'b'),
    issued: to('264', ' 1', 'c'),
    date: to('264', ' 1', 'c'),
    dateCopyrighted: to('264', ' 4', 'c'),
    created: to('046', '  ', 'k'),
    modified: to('046', '  ', 'j'),
    valid: to('046', '  ', 'm'),
    available: to('307', '8 '),
    dateAccepted: labelled('Date accepted'),
    dateSubmitted: labelled('Date submitted'),
    type: to('655', ' 4'),
    format: (value) => (/^[\w.+-]+\/[\w.+-]+$/.test(value) ? to('856', '  ', 'q') : to('300', '  '))(value),
    extent: to('300', '  '),
    medium: to('340', '  '),
    identifier: identifierField,
    bibliographicCitation: to('524', '  '),
    source: to('786', '0 ', 'n'),
    language: languageField,
    relation: to('787', '0 ', 'n'),
    isPartOf: link('773', '0 '),
    hasPart: link('774', '0 '),
    isVersionOf: link('775', '08', 'i', 'Is version of:'),
    hasVersion: link('775', '08', 'i', 'Has version:'),
    isFormatOf: link('776', '08', 'i', 'Is format of:'),
    hasFormat: link('776', '08', 'i', 'Has format:'),
    replaces: link('780', '00'),
    isReplacedBy: link('785', '00'),
    references: link('787', '08', 'i', 'References:'),
    isRequiredBy: link('787', '08', 'i', 'Is required by:'),
    conformsTo: link('787', '08', 'i', 'Conforms to:'),
    isReferencedBy: to('510', '0 '),
    requires: to('538', '  '),
    coverage: to('651', ' 4'),
    spatial: (value, scheme) =>
      (scheme === 'TGN' ? to('651', ' 7', 'a', '2', 'tgn') : to('522', '  '))(value),
    temporal: to('513', '  ', 'b'),
    rights: to('540', '  '),
    license: to('540', '  '),
    accessRights: to('506', '  '),
    rightsHolder: to('542', '  ', 'd'),
    audience: to('521', '  '),
    educationLevel: labelled('Education level'),
    mediator: labelled('Mediator'),
    instructionalMethod: labelled('Instructional method'),
    provenance: to('561', '  '),
    accrualMethod: to('541', '  ', 'c'),
    accrualPeriodicity: to('310', '  '),
    accrualPolicy: labelled('Accrual policy'),
  }),
)
