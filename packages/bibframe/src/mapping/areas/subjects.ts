import { type DataField, trimPunctuation } from '@mrrc/core'
import { NAMESPACES, type Node } from '../../graph.js'
import {
  agentTypeOf,
  authorityIriOf,
  authorityOf,
  bearerOf,
  IDENTIFIED_BY_AUTHORITY,
  identityOf,
  nameFormOf,
} from '../headings.js'
import { termIri, toIri } from '../iris.js'
import { agrees, keyedFields, MARC_KEY, toMarcKey } from '../marc-key.js'
import {
  add,
  addLink,
  BF,
  blank,
  keyFor,
  LABEL,
  LOC,
  labelOf,
  link,
  nodesOf,
  terms,
  textOf,
  textsOf,
} from '../nodes.js'
import type { Description, Draft, Reader, Rule } from '../rule.js'
import { fieldOf, first, type Part, peek, phrase } from '../subfields.js'
import { controlNumbersOf, fastNumberOf, SOURCES, thesaurusOf } from '../thesauri.js'
import { COVERAGE } from './coverage.js'
import { fromIndexTerm, INDEX_TERM_RULE } from './index-terms.js'

const bf = terms(BF, 'subject genreForm source Topic Place Temporal GenreForm Hub Event Agent')
const mads = terms(
  NAMESPACES.madsrdf,
  'authoritativeLabel isMemberOfMADSScheme componentList ComplexSubject Topic Geographic Temporal GenreForm Title PersonalName CorporateName ConferenceName Occupation HierarchicalGeographic',
)
const rdf = terms(NAMESPACES.rdf, 'first rest nil')

/** The class of a heading in BIBFRAME and in MADS. A name takes its own from the field. */
const CLASSES: Record<string, [bibframe: string, mads: string]> = {
  600: [bf.Agent, mads.PersonalName],
  610: [bf.Agent, mads.CorporateName],
  611: [bf.Agent, mads.ConferenceName],
  630: [bf.Hub, mads.Title],
  647: [bf.Event, mads.ConferenceName],
  648: [bf.Temporal, mads.Temporal],
  650: [bf.Topic, mads.Topic],
  651: [bf.Place, mads.Geographic],
  655: [bf.GenreForm, mads.GenreForm],
  656: [bf.Topic, mads.Occupation],
  662: [bf.Place, mads.HierarchicalGeographic],
}
const SUBDIVISIONS: Record<string, string> = {
  x: mads.Topic,
  v: mads.GenreForm,
  y: mads.Temporal,
  z: mads.Geographic,
}
/** The main heading and its subdivisions, each with its subfield code. */
function componentsOf(field: DataField): [code: string, text: string][] {
  const main = phrase(field, field.tag === '611' ? 'abcdefghklmnopqrst' : 'abcdfghjklmnopqrst')
  const components: [string, string][] = main ? [['a', main]] : []
  for (const { code, value } of field.subfields) {
    const text = code in SUBDIVISIONS && trimPunctuation(value)
    if (text) components.push([code, text])
  }
  return components
}
const labelFrom = (components: [string, string][]): string => components.map(([, text]) => text).join('--')

function writeSubject(field: DataField, { work, admin }: Description): void {
  const components = componentsOf(field)
  if (components.length === 0) return
  const { tag } = field
  const isNamedWork = tag < '630' && peek(field, 't')
  const [type, madsType] = CLASSES[isNamedWork ? '630' : tag] ?? CLASSES[650]!
  const isComplex = components.length > 1
  const isName = !isComplex && type === bf.Agent
  const isPlace = type === bf.Place && components.every(([code]) => code === 'a' || code === 'z')
  const subject = isComplex
    ? blank(isPlace ? type : bf.Topic, mads.ComplexSubject)
    : blank(type, isName ? agentTypeOf(field) : madsType)

  const label = labelFrom(components)
  add(subject, LABEL, label)
  if (!isName) add(subject, mads.authoritativeLabel, label)
  const source =
    SOURCES[field.ind2] ??
    termIri(
      LOC + (tag === '655' ? 'genreFormSchemes/' : 'subjectSchemes/'),
      trimPunctuation(first(field, '2') ?? ''),
    )
  addLink(subject, bf.source, source)
  if (source && !isName && field.ind2 <= '1' && field.ind2 !== ' ')
    addLink(subject, mads.isMemberOfMADSScheme, source)
  if (isComplex) {
    const list = components.reduceRight(
      (rest, [code, text]) =>
        add(
          add(blank(), rdf.first, add(blank(SUBDIVISIONS[code] ?? madsType), mads.authoritativeLabel, text)),
          rdf.rest,
          rest,
        ),
      link(rdf.nil),
    )
    add(subject, mads.componentList, list)
  }

  // A $0 before a subdivision names only a part of the heading.
  const codes = field.subfields.map(({ code }) => code).join('')
  const iri = /[01].*[vxyz]/.test(codes) ? undefined : authorityOf(field)
  // An authority record is not the place that it names.
  const place = isPlace && iri && toIri(peek(field, '1'))
  if (place) subject.iri = place
  else if (isPlace) addLink(subject, IDENTIFIED_BY_AUTHORITY, iri)
  else if (iri) subject.iri = isName ? bearerOf(iri) : iri
  // Other records say their own things of a heading that has an IRI, so its key stays with this record.
  add(subject.iri ? admin : subject, MARC_KEY, toMarcKey(field))
  add(work, isGenreTerm(field) ? bf.genreForm : bf.subject, subject)
}

/** A genre with subdivisions is a complex subject. */
const isGenreTerm = (field: DataField): boolean => field.tag === '655' && !peek(field, 'vxyz')

/** The members of a list, which in a damaged graph may run in a circle. */
function membersOf(list: Node | undefined): Node[] {
  const cells = new Set<Node>()
  for (let cell = list; cell && !cells.has(cell); cell = nodesOf(cell, rdf.rest)[0]) cells.add(cell)
  return [...cells].flatMap((cell) => nodesOf(cell, rdf.first))
}

const headingOf = (node: Node): string | undefined => textOf(node, mads.authoritativeLabel) ?? labelOf(node)

function fromSubject(subject: Node, isGenre: boolean): DataField | undefined {
  const [main = subject, ...subdivisions] = membersOf(nodesOf(subject, mads.componentList)[0])
  const form = nameFormOf(main)
  const tag = isGenre
    ? '655'
    : form
      ? `6${form.digits}`
      : (Object.keys(CLASSES).find((key) => main.types.includes(CLASSES[key]![1])) ??
        ['630', '647', '648', '651'].find((key) => main.types.includes(CLASSES[key]![0])) ??
        '650')
  const [text, ...rest] = headingOf(main)?.split('--') ?? []
  const iri = authorityIriOf(subject) ?? nodesOf(subject, IDENTIFIED_BY_AUTHORITY)[0]?.iri
  if (!text && !iri) return undefined
  const [ind2, code] = thesaurusOf(subject, iri ?? main.iri)
  const numbers = controlNumbersOf(subject)
  // The key of an authority record tells a name from its dates.
  const [key] = keyedFields(main, /1[0-3]./).filter((field) =>
    agrees(labelFrom(componentsOf(field)), text ? [text] : []),
  )
  const heading = key?.subfields
    .filter(({ code }) => /[a-z]/.test(code))
    .map(({ code, value }): Part => [code, value])
  const ind1 = form?.indicator ?? { 600: '1', 610: '2', 611: '2', 630: '0' }[tag] ?? ' '
  const parts = subdivisions.map(
    (node): Part => [
      node.types.map((type) => keyFor(SUBDIVISIONS, type)).find(Boolean) ?? 'x',
      headingOf(node),
    ],
  )
  return fieldOf(
    tag,
    ind1 + ind2,
    ...(heading ?? [['a', text] as Part]),
    ['x', rest],
    ...parts,
    ['0', iri ? [] : numbers],
    ['2', code],
    subject.iri && iri === subject.iri ? identityOf(subject) : ['0', iri],
    ['0', iri && (numbers.length > 0 ? numbers : fastNumberOf(iri))],
  )
}

const readSubject =
  (isGenre: boolean): Reader =>
  (value, draft) => {
    if ('text' in value) return fieldOf(isGenre ? '655' : '653', isGenre ? ' 4' : '  ', ['a', value.text])
    const keys = value.iri
      ? draft.sharedHeadings.filter(
          (key) =>
            (bearerOf(authorityOf(key) ?? '') === bearerOf(value.iri!) ||
              toIri(peek(key, '1')) === value.iri) &&
            (isGenre ? key.tag === '655' : !isGenreTerm(key)),
        )
      : []
    if (keys.length > 0) {
      for (const key of keys) if (!draft.fields.includes(key)) draft.fields.push(key)
      return true
    }
    const term = fromIndexTerm(value, draft)
    if (term) return term
    const labels = textsOf(value, LABEL)
    return (
      keyedFields(value, /6../).find((key) => agrees(labelFrom(componentsOf(key)), labels)) ??
      fromSubject(value, isGenre)
    )
  }

/** Whether the record had this heading as a 655, whatever its 008 says. */
export const hasGenreKey = (draft: Draft, iri: string | undefined): boolean =>
  draft.sharedHeadings.some((key) => key.tag === '655' && authorityOf(key) === iri)

export const SUBJECTS: Rule[] = [
  INDEX_TERM_RULE,
  ...COVERAGE,
  {
    tags: '600 610 611 630 647 648 650 651 654 655 656 657 658 662 688 690 691 692 693 694 695 696 697 698 699',
    write: writeSubject,
    read: { [bf.subject]: readSubject(false), [bf.genreForm]: readSubject(true) },
  },
]
