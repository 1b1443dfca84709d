import { type DataField, trimPunctuation } from '@mrrc/core'
import { consume } from '@mrrc/core/internal'
import type { Node } from '../../graph.js'
import { termIri } from '../iris.js'
import {
  add,
  addLink,
  BF,
  blank,
  coded,
  codeOf,
  keyFor,
  LABEL,
  LOC,
  labelOf,
  link,
  nodesOf,
  terms,
  textOf,
  textsOf,
  VALUE,
} from '../nodes.js'
import { ofNode, type Rule } from '../rule.js'
import { all, fieldOf, first, peek, phrase } from '../subfields.js'

const bf = terms(
  BF,
  'identifiedBy Identifier Local OclcNumber status qualifier acquisitionTerms assigner source Source Agent Organization acquisitionSource AcquisitionSource StockNumber IssnL',
)
const CANCELLED = `${LOC}mstatus/cancinv`
const GPO = `${LOC}organizations/dgpo`

/** The kinds of number in 024 $2 that have a class. */
const STANDARDS = new Map(
  Object.entries({
    ansi: 'Ansi',
    doi: 'Doi',
    'gtin-14': 'Gtin14Number',
    hdl: 'Hdl',
    isan: 'Isan',
    isni: 'Isni',
    iso: 'Iso',
    istc: 'Istc',
    iswc: 'Iswc',
    urn: 'Urn',
  }).map(([code, name]) => [code, BF + name]),
)

/** The code of a class that 024 names in $2. */
const standardOf = (type: string): string =>
  [...STANDARDS].find(([, each]) => each === type)?.[0] ?? type.slice(BF.length).toLowerCase()

const GERMAN_ISILS = 'https://ld.zdb-services.de/resource/organisations/'
const isilOf = (node: Node | undefined): string | undefined => node?.iri?.split(GERMAN_ISILS)[1]
const organizationOf = (code: string | undefined): string | undefined =>
  code?.startsWith('DE-')
    ? termIri(GERMAN_ISILS, code)
    : termIri(`${LOC}organizations/`, code?.toLowerCase().replaceAll('-', ''))

const identifier = (type: string, value: string): Node => add(blank(type), VALUE, value)
const isCancelled = (node: Node): boolean =>
  nodesOf(node, bf.status).some(({ iri }) => iri === CANCELLED || iri?.endsWith('/incorrect'))
const hasAssigner = (node: Node, iri: string): boolean =>
  nodesOf(node, bf.assigner).some((each) => each.iri === iri)

/** Calls `take` for $a and for the cancelled numbers in $z, and says the result of `owner`. */
function eachNumber(field: DataField, owner: Node, take: (text: string) => Node | undefined): void {
  for (const subfield of field.subfields) {
    const { code, value } = subfield
    const node = (code === 'a' || code === 'z') && value.trim() ? take(value.trim()) : undefined
    if (node) consume(subfield)
    if (node && code === 'z') addLink(node, bf.status, CANCELLED)
    add(owner, bf.identifiedBy, node)
  }
}

/** The rule for a field of numbers. `classes` go by the first indicator; the first also serves for the rest. */
function numbers(
  tag: string,
  classes: [indicator: string, name: string][],
  on: 'work' | 'instance' = 'instance',
): Rule {
  const types = Object.fromEntries(classes.map(([indicator, name]) => [indicator, BF + name]))
  const usual = BF + classes[0]![1]
  const isTrade = tag === '020' || tag === '024'
  return {
    tags: tag,
    write: (field, description) =>
      eachNumber(field, description[on], (text) => {
        // Older records have the qualifier in $a: "0333359542 (pbk.)".
        const [, number = text, qualifier] =
          (isTrade && /^([\dXx-]{9,}) ?\(([^()]*)\)[ :;.]*$/.exec(text)) || []
        const standard = tag === '024' ? STANDARDS.get(peek(field, '2') ?? '') : undefined
        const node = identifier(
          standard ?? types[field.ind1] ?? usual,
          isTrade ? trimPunctuation(number) : number,
        )
        add(node, bf.qualifier, qualifier)
        for (const each of all(field, 'q'))
          add(node, bf.qualifier, trimPunctuation(each).replace(/^\(|\)$/g, ''))
        if (isTrade) add(node, bf.acquisitionTerms, phrase(field, 'c'))
        if (tag === '028')
          add(node, bf.assigner, first(field, 'b') && add(blank(bf.Organization), LABEL, phrase(field, 'b')))
        if (tag === '022') return node
        const source = coded(first(field, '2'), bf.Source)
        if (standard) return node
        const iri = tag === '016' && organizationOf(peek(field, '2'))
        return add(node, bf.source, source && iri ? { ...source, iri } : source)
      }),
    read: {
      [bf.identifiedBy]: ofNode((node) => {
        const indicator = node.types.map((type) => keyFor(types, type)).find(Boolean)
        const value = textOf(node, VALUE)
        if (!indicator || !value) return undefined
        const [scheme] = nodesOf(node, bf.source)
        const source = textOf(scheme, `${BF}code`) ?? codeOf(scheme)
        const ind1 = source && (tag === '016' || indicator === '8') ? '7' : indicator
        return fieldOf(
          tag,
          ind1 + (tag === '028' ? '2' : ' '),
          [isCancelled(node) ? 'z' : 'a', value],
          ['b', tag === '028' ? textOf(node, bf.assigner) : undefined],
          ['q', textsOf(node, bf.qualifier)],
          ['c', textOf(node, bf.acquisitionTerms)],
          ['2', source],
        )
      }),
    },
  }
}

export const IDENTIFIERS: Rule[] = [
  {
    tags: '035',
    write: (field, { instance }) =>
      eachNumber(field, instance, (text) => {
        const [, agency, number = text] = /^\(([^()]+)\) *(.+)/.exec(text) ?? []
        if (agency === 'OCoLC') return identifier(bf.OclcNumber, number)
        const iri = organizationOf(agency)
        // The IRI loses the case and the hyphens of the code.
        const assigner = coded(agency, bf.Agent)
        return add(
          identifier(bf.Local, number),
          bf.assigner,
          assigner && iri ? { ...assigner, iri } : assigner,
        )
      }),
    read: {
      [bf.identifiedBy]: ofNode((node) => {
        const isOclc = node.types.includes(bf.OclcNumber)
        const value = textOf(node, VALUE)
        if (!value || !(isOclc || (node.types.includes(bf.Local) && nodesOf(node, bf.source).length === 0)))
          return undefined
        const [assigner] = nodesOf(node, bf.assigner)
        const agency = isOclc
          ? 'OCoLC'
          : (textOf(assigner, `${BF}code`) ?? codeOf(assigner) ?? labelOf(assigner) ?? isilOf(assigner))
        return fieldOf('035', '  ', [isCancelled(node) ? 'z' : 'a', agency ? `(${agency})${value}` : value])
      }),
    },
  },
  {
    tags: '074',
    write: (field, { instance }) =>
      eachNumber(field, instance, (text) => add(identifier(bf.Identifier, text), bf.assigner, link(GPO))),
    read: {
      [bf.identifiedBy]: ofNode(
        (node) =>
          hasAssigner(node, GPO) &&
          fieldOf('074', '  ', [isCancelled(node) ? 'z' : 'a', textOf(node, VALUE)]),
      ),
    },
  },
  numbers('010', [[' ', 'Lccn']]),
  numbers('015', [[' ', 'Nbn']]),
  numbers('016', [[' ', 'Local']]),
  numbers('017', [[' ', 'CopyrightNumber']]),
  numbers('020', [[' ', 'Isbn']]),
  numbers('022', [[' ', 'Issn']], 'work'),
  numbers('024', [
    ['8', 'Identifier'],
    ['0', 'Isrc'],
    ['1', 'Upc'],
    ['2', 'Ismn'],
    ['3', 'Ean'],
    ['4', 'Sici'],
  ]),
  numbers('025', [[' ', 'LcOverseasAcq']]),
  numbers('027', [[' ', 'Strn']]),
  numbers('028', [
    ['5', 'PublisherNumber'],
    ['0', 'AudioIssueNumber'],
    ['1', 'MatrixNumber'],
    ['2', 'MusicPlate'],
    ['3', 'MusicPublisherNumber'],
    ['4', 'VideoRecordingNumber'],
    ['6', 'MusicDistributorNumber'],
  ]),
  numbers('030', [[' ', 'Coden']]),
  numbers('032', [[' ', 'PostalRegistration']]),
  numbers('088', [[' ', 'ReportNumber']]),
  {
    tags: '022',
    write(field, { work }) {
      for (const value of all(field, 'l')) add(work, bf.identifiedBy, identifier(bf.IssnL, value))
    },
    read: {
      [bf.identifiedBy]: ofNode((node) => {
        const value = textOf(node, VALUE)
        if (node.types.includes(bf.IssnL)) return fieldOf('022', '  ', ['l', value])
        // Any other kind, such as bf:Doi, is named by its class.
        const type = node.types.find((each) => each.startsWith(BF))
        return (
          Boolean(value) &&
          fieldOf(
            '024',
            type ? '7 ' : '8 ',
            [isCancelled(node) ? 'z' : 'a', value],
            ['q', textsOf(node, bf.qualifier)],
            ['2', type && standardOf(type)],
          )
        )
      }),
    },
  },
  {
    tags: '037',
    write(field, { instance }) {
      const source = add(blank(bf.AcquisitionSource), LABEL, phrase(field, 'b'))
      for (const number of all(field, 'a')) add(source, bf.identifiedBy, identifier(bf.StockNumber, number))
      for (const price of all(field, 'c')) add(source, bf.acquisitionTerms, price)
      if (source.properties.length > 0) add(instance, bf.acquisitionSource, source)
    },
    read: {
      [bf.acquisitionSource]: ofNode((node) =>
        fieldOf(
          '037',
          '  ',
          ['a', textOf(nodesOf(node, bf.identifiedBy)[0], VALUE)],
          ['b', labelOf(node)],
          ['c', textsOf(node, bf.acquisitionTerms)],
        ),
      ),
    },
  },
]
