import { type DataField, isDataField, trimPunctuation } from '@mrrc/core'
import { NAMESPACES, type Node } from '../../graph.js'
import { closed } from '../closing.js'
import { agentNameOf } from '../headings.js'
import { termIri } from '../iris.js'
import {
  add,
  addLink,
  addNote,
  BF,
  blank,
  codeOf,
  keyFor,
  LOC,
  labelOf,
  nodesOf,
  terms,
  textOf,
  textsOf,
  valuesOf,
} from '../nodes.js'
import { type Description, type Draft, ofNode, place, type Reader, type Rule } from '../rule.js'
import { statement } from '../statement.js'
import { all, fieldOf, first, phrase, punctuate } from '../subfields.js'
import { FREQUENCY } from './frequency.js'

const bf = terms(
  BF,
  'provisionActivity ProvisionActivity Production Publication Distribution Manufacture productionStatement publicationStatement distributionStatement manufactureStatement copyrightDate date place agent note status',
)
const bflc = terms(NAMESPACES.bflc, 'simplePlace simpleAgent simpleDate projectedProvisionDate')
const EDTF = 'http://id.loc.gov/datatypes/edtf'
const COUNTRIES = `${LOC}countries/`
const STATUS = `${LOC}mstatus/`
/** Both by the second indicator of 264. */
const ACTIVITIES: Record<string, string> = {
  0: bf.Production,
  1: bf.Publication,
  2: bf.Distribution,
  3: bf.Manufacture,
}
const STATEMENTS: Record<string, string> = {
  0: bf.productionStatement,
  1: bf.publicationStatement,
  2: bf.distributionStatement,
  3: bf.manufactureStatement,
}
/** 008/06: the dates are the two ends of a span. */
const SPANS = 'cdikmu'
/** 008/06 of a collection. */
const COLLECTION_DATES: Record<string, string> = {
  i: 'inclusive collection dates',
  k: 'bulk collection dates',
}
const parts = (field: DataField, code: string): string[] =>
  all(field, code).map(trimPunctuation).filter(Boolean)

/** Each run of places with the names after it: "Leeds; York: Quay Press". */
function imprintsOf({ subfields }: DataField): string[] {
  const runs: Record<'a' | 'b', string[]>[] = [{ a: [], b: [] }]
  for (const { code, value } of subfields) {
    if (code !== 'a' && code !== 'b') continue
    if (code === 'a' && runs.at(-1)!.b.length > 0) runs.push({ a: [], b: [] })
    const text = trimPunctuation(value)
    if (text) runs.at(-1)![code].push(text)
  }
  return runs.map(({ a, b }) => [a.join('; '), b.join('; ')].filter(Boolean).join(': '))
}

function writeActivity(field: DataField, { instance }: Description): void {
  const kind = field.tag === '260' ? '1' : field.ind2
  if (kind === '4') {
    add(instance, bf.copyrightDate, phrase(field, 'c'))
    return
  }
  const activity = blank(bf.ProvisionActivity, ACTIVITIES[kind] ?? bf.Publication)
  const [places, agents, date] = [parts(field, 'a'), parts(field, 'b'), phrase(field, 'c')]
  for (const text of places) add(activity, bflc.simplePlace, text)
  for (const text of agents) add(activity, bflc.simpleAgent, text)
  add(activity, bflc.simpleDate, date)
  if (activity.properties.length === 0) return
  add(instance, bf.provisionActivity, activity)
  const imprints = imprintsOf(field)
  imprints.push([imprints.pop(), date].filter(Boolean).join(', '))
  for (const imprint of imprints) add(instance, STATEMENTS[kind] ?? bf.publicationStatement, imprint)
}

/** The dates and the country in 008 go to the first publication. */
function writeCodes({ fixed, instance, fields }: Description): void {
  const activities = nodesOf(instance, bf.provisionActivity)
  const kind = fixed[6] ?? ''
  const type = COLLECTION_DATES[kind] ? bf.Production : bf.Publication
  let main = activities.find(({ types }) => types.includes(type))
  // Both tags come back as 264, so one that was a 264 of publication has to stay ahead of a 260.
  const imprints = fields.filter(
    (field) => field.tag === '260' || (field.tag === '264' && isDataField(field) && field.ind2 === '1'),
  )
  const at = imprints.findIndex(({ tag }) => tag === '264')
  const preferred = at > 0 ? activities.filter(({ types }) => types.includes(bf.Publication))[at] : undefined
  if (preferred && type === bf.Publication) {
    const [from, to] = [main, preferred].map(
      (node) => instance.properties.find(([, value]) => value === node)!,
    )
    ;[from![1], to![1]] = [preferred, main!]
    main = preferred
  }

  const activity = main ?? blank(bf.ProvisionActivity, type)
  const [start, end] = [fixed.slice(7, 11), fixed.slice(11, 15)].map((year) =>
    /^\d[\du]{3}$/.test(year) && (year !== '9999' || kind === 'm') ? year.replaceAll('u', 'X') : undefined,
  )
  if (start)
    add(activity, bf.date, {
      text:
        end && kind === 'q' ? `${start}~/${end}~` : end && SPANS.includes(kind) ? `${start}/${end}` : start,
      datatype: EDTF,
    })
  const country = fixed.slice(15, 18).trim()
  if (start) addNote(activity, COLLECTION_DATES[kind])
  addLink(activity, bf.place, termIri(COUNTRIES, country))
  if (fixed[6] === 'c' || fixed[6] === 'd')
    addLink(activity, bf.status, STATUS + (fixed[6] === 'c' ? 'current' : 'ceased'))
  if (!main && activity.properties.length > 0) add(instance, bf.provisionActivity, activity)
  if (kind !== 'p' || !start || !end) return
  // A recording or a film that was released in another year than it was made.
  for (const [type, text] of [
    [bf.Distribution, start],
    [bf.Production, end],
  ] as const)
    add(
      instance,
      bf.provisionActivity,
      add(blank(bf.ProvisionActivity, type), bf.date, { text, datatype: EDTF }),
    )
}

function readActivity(activity: Node, { fixed, fields }: Draft): DataField | boolean {
  const dates = textOf(activity, bf.date)
  const [, start, doubt, end] = /^(\d[\dX]{3})(~)?(?:\/(\d[\dX]{3}))?/.exec(dates ?? '') ?? []
  if (start && fixed[6] === 'n') {
    const status = codeOf(nodesOf(activity, bf.status)[0])
    const kind =
      keyFor(COLLECTION_DATES, textOf(activity, bf.note)) ??
      (status === 'current' ? 'c' : status === 'ceased' ? 'd' : end ? (doubt ? 'q' : 'm') : 's')
    place(
      fixed,
      6,
      (kind + start + (end ?? (kind === 'c' ? '9999' : kind === 'd' ? 'uuuu' : '    '))).replaceAll('X', 'u'),
    )
  } else if (start && fixed[6] === 's' && activity.types.includes(bf.Production)) {
    place(fixed, 6, 'p')
    place(fixed, 11, start.replaceAll('X', 'u'))
  }
  const places = nodesOf(activity, bf.place)
  const country = places.find(({ iri }) => iri?.startsWith(COUNTRIES))
  const code = codeOf(country)
  if (code && code.length <= 3 && fixed[15] === 'x' && fixed[16] === 'x') place(fixed, 15, code.padEnd(3))

  // Other writers name places and agents as resources, and give only a bf:date.
  const either = (predicate: string, others: (string | undefined)[]): (string | undefined)[] =>
    textOf(activity, predicate) ? textsOf(activity, predicate) : others
  const isTranscribed = [bflc.simplePlace, bflc.simpleAgent].some((predicate) => textOf(activity, predicate))
  const isCoded = activity.properties.some(
    ([name, value]) => name === bf.date && 'text' in value && value.datatype === EDTF,
  )
  const agents = either(
    bflc.simpleAgent,
    valuesOf(activity, bf.agent).map((agent) => ('text' in agent ? agent.text : agentNameOf(agent))),
  )
  const field = fieldOf(
    '264',
    ` ${activity.types.map((type) => keyFor(ACTIVITIES, type)).find(Boolean) ?? '1'}`,
    ['a', either(bflc.simplePlace, places.filter((node) => node !== country).map(labelOf))],
    ['b', agents],
    ['c', either(bflc.simpleDate, !isTranscribed && (agents.length > 0 || !isCoded) ? [dates] : [])],
  )
  punctuate(field, { a: ' ;', b: ' :', c: ',' })
  if (field) closed(field, /\d$/)
  const text = JSON.stringify(field)
  return !field || fields.some((other) => other.tag === '264' && JSON.stringify(other) === text) || field
}

export const PUBLICATION: Rule[] = [
  {
    tags: '260 264',
    write: writeActivity,
    finish: writeCodes,
    read: {
      [bf.provisionActivity]: ofNode(readActivity),
      [bf.copyrightDate]: (value) => fieldOf('264', ' 4', ['c', labelOf(value)?.replace(/^(?=\d{4}$)/, '©')]),
      // A statement repeats its activity, and counts only where there is none.
      ...Object.fromEntries(
        Object.entries(STATEMENTS).map(([kind, predicate]) => [
          predicate,
          ((value, { instance }) =>
            nodesOf(instance, bf.provisionActivity).length > 0 ||
            fieldOf('264', ` ${kind}`, ['a', labelOf(value)])) satisfies Reader,
        ]),
      ),
    },
  },
  statement({ tag: '250', codes: 'ab', on: 'instance', property: 'editionStatement' }),
  {
    tags: '263',
    write: (field, { instance }) => add(instance, bflc.projectedProvisionDate, first(field, 'a')),
    read: { [bflc.projectedProvisionDate]: (value) => fieldOf('263', '  ', ['a', labelOf(value)]) },
  },
  FREQUENCY,
]
