// UNIMARC declares its character sets in 100 $a, and gives leader/09 other meanings than MARC 21 does.
import { type Field, isDataField, type RecordData, type Subfield } from './field.js'

const UNIMARC_UNICODE = '50  '

interface Declaration {
  field: Field
  subfield: Subfield
  at: number
}

/** General processing data starts with a date, where MARC 21's 100 $a holds a personal name. */
const GENERAL_DATA = /^[\d |#u-]{8}[\x20-\x7e]{9,}$/

function findDeclaration({ leader, fields }: RecordData): Declaration | undefined {
  if (fields.some(({ tag }) => tag === '008')) return undefined
  if (leader[23] === '0' && !fields.some(({ tag }) => tag === '200')) return undefined
  const field = fields.find(({ tag }) => tag === '100')
  const subfield = field && isDataField(field) ? field.subfields.find(({ code }) => code === 'a') : undefined
  if (!field || !subfield || !GENERAL_DATA.test(subfield.value)) return undefined
  // Authority records have a shorter 100 $a, with the sets at 13-16.
  const at = subfield.value.length >= 30 ? 26 : 'xyz'.includes(leader[6]!) ? 13 : -1
  return at < 0 ? undefined : { field, subfield, at }
}

/** The four characters that name a UNIMARC record's character sets; undefined for any other record. */
export function unimarcCharacterSets(record: RecordData): string | undefined {
  const found = findDeclaration(record)
  return found?.subfield.value.slice(found.at, found.at + 4)
}

/** The fields of a UNIMARC record, declaring Unicode. The record is not changed. */
export function declareUnicode(record: RecordData): Field[] {
  const found = findDeclaration(record)
  if (!found || found.subfield.value.startsWith('50', found.at)) return record.fields
  const { field, subfield, at } = found
  const value = subfield.value.slice(0, at) + UNIMARC_UNICODE + subfield.value.slice(at + 4)
  return record.fields.map((each) =>
    each === field && isDataField(each)
      ? {
          ...each,
          subfields: each.subfields.map((other) => (other === subfield ? { code: 'a', value } : other)),
        }
      : each,
  )
}
