import { controlField, type DataField, dataField, MarcRecord } from '@mrrc/core'
import { type DublinCore, ELEMENTS, type Element, RESOURCE_TYPES } from './elements.js'

const LANGUAGE_CODE = /^[a-z]{3}$/

function typeCodeOf(type: string): string | undefined {
  const name = type.toLowerCase().replace(/^.*\/dcmitype\//, '')
  return RESOURCE_TYPES.find(([, , synonyms]) => synonyms.test(name))?.[0][0]
}

function identifierField(value: string): DataField {
  const [, scheme, number] = /^(?:urn:)?(isbn|issn)[:\s]+(.+)/i.exec(value) ?? []
  if (scheme) return dataField(scheme.toLowerCase() === 'isbn' ? '020' : '022', '  ', 'a', number)
  return /^(?:https?|ftp):\/\//i.test(value)
    ? dataField('856', /^h/i.test(value) ? '40' : '10', 'u', value)
    : dataField('024', '8 ', 'a', value)
}

function languageField(value: string): DataField {
  if (LANGUAGE_CODE.test(value)) return dataField('041', '  ', 'a', value)
  return /^[a-z]{2}(?:-\w+)*$/.test(value)
    ? dataField('041', ' 7', 'a', value, '2', 'rfc5646')
    : dataField('546', '  ', 'a', value)
}

/** Dublin Core does not say which rules or lists its values follow, so they go to MARC's uncontrolled fields. */
const FIELDS: Record<Element, (value: string, index: number) => DataField | undefined> = {
  title: (value, index) =>
    index === 0 ? dataField('245', '00', 'a', value) : dataField('246', '33', 'a', value),
  creator: (value) => dataField('720', '  ', 'a', value, 'e', 'creator'),
  subject: (value) => dataField('653', '  ', 'a', value),
  description: (value) => dataField('520', '  ', 'a', value),
  publisher: (value) => dataField('264', ' 1', 'b', value),
  contributor: (value) => dataField('720', '  ', 'a', value, 'e', 'contributor'),
  date: (value) => dataField('264', ' 1', 'c', value),
  type: (value) => (/^collection$/i.test(value) ? undefined : dataField('655', ' 4', 'a', value)),
  format: (value) =>
    /^[\w.+-]+\/[\w.+-]+$/.test(value)
      ? dataField('856', '  ', 'q', value)
      : dataField('300', '  ', 'a', value),
  identifier: identifierField,
  source: (value) => dataField('786', '0 ', 'n', value),
  language: languageField,
  relation: (value) => dataField('787', '0 ', 'n', value),
  coverage: (value) => dataField('651', ' 4', 'a', value),
  rights: (value) => dataField('540', '  ', 'a', value),
}

/** A minimal, valid MARC 21 record. */
export function fromDublinCore(source: Partial<DublinCore>): MarcRecord {
  const valuesOf = (element: Element): string[] =>
    [source[element] ?? []].flat().filter((value) => value.trim() !== '')
  const types = valuesOf('type')
  const mainType = types.find(typeCodeOf)
  const level = types.some((type) => /^collection$/i.test(type)) ? 'c' : 'm'
  const year = /\d{4}/.exec(valuesOf('date').join(' '))?.[0]
  const language = valuesOf('language').find((value) => LANGUAGE_CODE.test(value)) ?? '|||'

  const fields = ELEMENTS.flatMap((element) =>
    valuesOf(element).flatMap((value, index) =>
      element === 'type' && value === mainType ? [] : (FIELDS[element](value, index) ?? []),
    ),
  )
  // The date of entry is unknown, and today's would make the result differ from run to run.
  const fixed = controlField(
    '008',
    `000101${year ? `s${year}    ` : 'nuuuuuuuu'}xx ${'|'.repeat(17)}${language} d`,
  )
  const leader = `00000n${typeCodeOf(mainType ?? 'text')}${level} a22000003u 4500`
  const sorted = [dataField('042', '  ', 'a', 'dc'), ...joinPublication(fields)].sort(
    (left, right) => Number(left.tag) - Number(right.tag),
  )
  return new MarcRecord(leader, [fixed, ...sorted])
}

/** One publisher and one date belong in one field. */
function joinPublication(fields: DataField[]): DataField[] {
  const [first, second, third] = fields.filter(({ tag }) => tag === '264')
  if (!first || !second || third || first.subfields[0]!.code === second.subfields[0]!.code) return fields
  first.subfields.push(...second.subfields)
  return fields.filter((field) => field !== second)
}
