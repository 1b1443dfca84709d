// What is said of the record itself: 001, 003, 005, 008/00-05, 040, 042.
import { type Field, isDataField } from '@mrrc/core'
import { type Literal, NAMESPACES, type Node } from '../../graph.js'
import { termIri } from '../iris.js'
import {
  add,
  addLink,
  BF,
  blank,
  coded,
  codeOf,
  LOC,
  nodesOf,
  terms,
  textOf,
  textsOf,
  VALUE,
  valuesOf,
} from '../nodes.js'
import { place, type Rule } from '../rule.js'
import { all, fieldOf, first } from '../subfields.js'
import { codes as codesOf } from '../vocabularies.js'

const bf = terms(
  BF,
  'identifiedBy Local assigner Agent agent creationDate changeDate date descriptionLanguage descriptionConventions descriptionModifier descriptionAuthentication generationProcess GenerationProcess',
)
const xsd = terms(NAMESPACES.xsd, 'date dateTime')
const PROCESS = 'mrrc'
/** Leader/17. */
const LEVELS = codesOf('', '1=1 2=2 3=3 4=4 5=5 7=7 8=8')
LEVELS.f = ' '

/** Whether this mapping wrote the description. */
export const isOwn = (admin: Node): boolean => textsOf(admin, bf.generationProcess).includes(PROCESS)

const control = (fields: Field[], tag: string): string | undefined => {
  const field = fields.find((each) => each.tag === tag)
  return field && !isDataField(field) ? field.value : undefined
}

/** From yyyymmdd or yyyymmddhhmmss, if the calendar has that moment. */
function toDate(digits: string): Literal | undefined {
  const match = /^(\d{4})(\d\d)(\d\d)(?:([01]\d|2[0-3])([0-5]\d)([0-5]\d))?/.exec(digits)
  if (!match) return undefined
  const [, year, month, day, hour, minute, second] = match
  if (new Date(Date.UTC(Number(year), Number(month) - 1, Number(day))).getUTCMonth() + 1 !== Number(month))
    return undefined
  const date = `${year}-${month}-${day}`
  return hour
    ? { text: `${date}T${hour}:${minute}:${second}`, datatype: xsd.dateTime }
    : { text: date, datatype: xsd.date }
}

const digitsOf = (admin: Node, predicate: string, shape: RegExp): string | undefined =>
  [...textsOf(admin, predicate), ...textsOf(admin, bf.date)]
    .find((text) => shape.test(text))
    ?.replace(/\D/g, '')

export const ADMIN: Rule[] = [
  {
    finish({ fields, fixed, admin }) {
      const id = control(fields, '001')
      if (id)
        add(
          admin,
          bf.identifiedBy,
          add(add(blank(bf.Local), VALUE, id), bf.assigner, coded(control(fields, '003'), bf.Agent)),
        )
      // MARC began in 1968, which settles the century.
      add(admin, bf.creationDate, toDate((fixed < '68' ? '20' : '19') + fixed.slice(0, 6)))
      add(admin, bf.changeDate, toDate(control(fields, '005') ?? ''))
      add(admin, bf.generationProcess, add(blank(bf.GenerationProcess), `${NAMESPACES.rdfs}label`, PROCESS))
    },
    begin({ admin, fields, fixed }) {
      const identifiers = nodesOf(admin, bf.identifiedBy)
      const id = identifiers.find(({ types }) => types.includes(bf.Local)) ?? identifiers[0]
      const changed = digitsOf(admin, bf.changeDate, /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d/)
      for (const [tag, value] of [
        ['001', textOf(id, VALUE)],
        ['003', textOf(nodesOf(id, bf.assigner)[0], `${BF}code`)],
        ['005', changed && `${changed.slice(0, 14)}.0`],
      ] as const)
        if (value) fields.push({ tag, value })
      place(fixed, 0, digitsOf(admin, bf.creationDate, /^\d{4}-\d\d-\d\d$/)?.slice(2))
    },
  },
  {
    tags: '040',
    write(field, { admin }) {
      add(admin, bf.agent, coded(first(field, 'a'), bf.Agent))
      addLink(admin, bf.descriptionLanguage, termIri(`${LOC}languages/`, first(field, 'b')))
      for (const code of all(field, 'e'))
        addLink(admin, bf.descriptionConventions, termIri(`${LOC}descriptionConventions/`, code))
      for (const code of new Set(all(field, 'd'))) add(admin, bf.descriptionModifier, coded(code, bf.Agent))
    },
    begin({ admin, fields, leader }) {
      const codes = (predicate: string): string[] => [
        ...new Set(valuesOf(admin, predicate).flatMap((value) => codeOf(value) ?? [])),
      ]
      // An organization's IRI has its code in lower case.
      const agencies = (predicate: string): string[] =>
        valuesOf(admin, predicate).flatMap(
          (value) => ('text' in value ? undefined : textOf(value, `${BF}code`)) ?? codeOf(value) ?? [],
        )
      const conventions = codes(bf.descriptionConventions)
      const [original, ...others] = agencies(bf.agent)
      place(leader, 17, LEVELS[codes(`${NAMESPACES.bflc}encodingLevel`)[0] ?? ''])
      if (!isOwn(admin))
        place(leader, 18, conventions.includes('aacr') ? 'a' : conventions.includes('isbd') ? 'i' : undefined)
      const source = fieldOf(
        '040',
        '  ',
        ['a', original],
        ['b', codes(bf.descriptionLanguage)[0]],
        ['e', conventions.filter((code) => isOwn(admin) || (code !== 'aacr' && code !== 'isbd'))],
        [
          'd',
          [...new Set([...agencies(bf.descriptionModifier), ...others.filter((code) => code !== original)])],
        ],
      )
      if (source) fields.push(source)
    },
  },
  {
    tags: '042',
    write(field, { admin }) {
      for (const code of all(field, 'a'))
        addLink(admin, bf.descriptionAuthentication, termIri(`${LOC}marcauthen/`, code))
    },
    begin({ admin, fields }) {
      const field = fieldOf('042', '  ', [
        'a',
        [...new Set(valuesOf(admin, bf.descriptionAuthentication).map(codeOf))],
      ])
      if (field) fields.push(field)
    },
  },
]
