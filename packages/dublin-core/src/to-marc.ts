import { type DataField, dataField, MarcRecord, publicationOf, setFixedData } from '@mrrc/core'
import { type DublinCore, ELEMENTS, RESOURCE_TYPES } from './elements.js'
import { TERMS } from './terms.js'

/** One value, of a term that is in `TERMS`. */
export interface Statement {
  term: string
  value: string
  scheme?: string | undefined
}

const RANKS = new Map([...TERMS.keys()].map((term, rank) => [term, rank]))
const COLLECTION = /^collection$/i

function typeCodeOf(type: string): string | undefined {
  const name = type.toLowerCase().replace(/^.*\/dcmitype\//, '')
  return RESOURCE_TYPES.find(([, , synonyms]) => synonyms.test(name))?.[0][0]
}

/** A minimal, valid MARC 21 record. */
export function fromDublinCore(source: Partial<DublinCore>): MarcRecord {
  return fromStatements(
    ELEMENTS.flatMap((term) => [source[term] ?? []].flat().map((value) => ({ term, value }))),
  )
}

export function fromStatements(all: Statement[]): MarcRecord {
  const statements = all
    .filter(({ value }) => value.trim() !== '')
    .sort((left, right) => RANKS.get(left.term)! - RANKS.get(right.term)!)
  const valuesOf = (wanted: string): string[] =>
    statements.filter(({ term }) => term === wanted).map(({ value }) => value)
  const types = valuesOf('type')
  const mainType = types.find(typeCodeOf)
  const title = statements.find(({ term }) => term === 'title' || term === 'alternative')

  const fields = statements.flatMap((statement) => {
    const { term, value, scheme } = statement
    if (statement === title) return dataField('245', '00', 'a', value)
    if (term === 'type' && (value === mainType || COLLECTION.test(value))) return []
    return TERMS.get(term)!(value, scheme)
  })
  const level = types.some((type) => COLLECTION.test(type)) ? 'c' : 'm'
  const record = new MarcRecord(
    `00000n${typeCodeOf(mainType ?? 'text')}${level} a22000003u 4500`,
    [dataField('042', '  ', 'a', 'dc'), ...joinPublication(fields)].sort(
      (left, right) => Number(left.tag) - Number(right.tag),
    ),
  )
  const year = yearIn(['issued', 'date', 'created', 'dateCopyrighted'].flatMap(valuesOf))
  setFixedData(record, {
    ...(year ? { dateType: 's', date1: year } : { dateType: 'n', date1: 'uuuu', date2: 'uuuu' }),
    place: 'xx',
    language: fields.find(({ tag, ind2 }) => tag === '041' && ind2 === ' ')?.subfields[0]?.value,
    modifiedRecord: ' ',
    catalogingSource: 'd',
  })
  return record
}

/** A repository puts the moment of deposit among the dates, so one with a time of day counts last. */
function yearIn(dates: string[]): string | undefined {
  const hasTime = (date: string): number => Number(/\dT\d\d:/.test(date))
  for (const date of dates.sort((left, right) => hasTime(left) - hasTime(right))) {
    const imprint = dataField('260', '  ', 'c', date.replace(/^(\d{4})\d{4}$/, '$1'))
    const year = publicationOf({ leader: '', fields: [imprint] })?.year
    if (year !== undefined && year > 0) return String(year).padStart(4, '0')
  }
  return undefined
}

/** One publisher and one date belong in one field. */
function joinPublication(fields: DataField[]): DataField[] {
  const [first, second, third] = fields.filter(({ tag, ind2 }) => tag === '264' && ind2 === '1')
  if (!first || !second || third || first.subfields[0]!.code === second.subfields[0]!.code) return fields
  first.subfields.push(...second.subfields)
  return fields.filter((field) => field !== second)
}
