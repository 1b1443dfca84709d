import type { DataField } from '@mrrc/core'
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
  nodesOf,
  terms,
  textOf,
} from '../nodes.js'
import { ofNode, type Rule } from '../rule.js'
import { all, fieldOf, first, type Part } from '../subfields.js'

const bf = terms(
  BF,
  'classification Classification classificationPortion itemPortion assigner status edition source Source',
)
const SCHEMES = `${LOC}classSchemes/`
const EDITIONS: Record<string, string> = { 0: 'full', 1: 'abridged' }
/** Whether the assigning library holds the item. */
const STATUSES: Record<string, string> = { 0: `${LOC}mstatus/uba`, 1: `${LOC}mstatus/nuba` }
const DOCUMENT_SCHEMES: Record<string, string> = { 0: 'sudocs', 1: 'cacodoc' }

interface Scheme {
  write?: (node: Node, field: DataField) => void
  read?: (node: Node) => [indicators: string, ...parts: Part[]]
}

function scheme(tag: string, name: string, { write, read }: Scheme = {}): Rule {
  const type = BF + name
  return {
    tags: tag,
    write(field, { work }) {
      all(field, 'a').forEach((number, index) => {
        const node = add(blank(type), bf.classificationPortion, number)
        if (index === 0) add(node, bf.itemPortion, first(field, 'b'))
        write?.(node, field)
        add(work, bf.classification, node)
      })
    },
    read: {
      [bf.classification]: ofNode((node) => {
        const number = textOf(node, bf.classificationPortion)
        if (!number || !node.types.includes(type)) return undefined
        const [indicators, ...parts] = read?.(node) ?? ['  ']
        return fieldOf(tag, indicators, ['a', number], ['b', textOf(node, bf.itemPortion)], ...parts)
      }),
    },
  }
}

/** The scheme of a national library, whose indicators say whether it holds the item and gave the number. */
const national = (library: string): Scheme => ({
  write(node, { tag, ind1, ind2 }) {
    addLink(node, bf.status, STATUSES[ind1])
    if (ind2 === '0' || tag === '070') addLink(node, bf.assigner, `${LOC}organizations/${library}`)
  },
  read(node) {
    const byLibrary = codeOf(nodesOf(node, bf.assigner)[0]) === library
    return [
      (keyFor(STATUSES, nodesOf(node, bf.status)[0]?.iri) ?? ' ') +
        (library === 'dnal' ? ' ' : byLibrary ? '0' : '4'),
    ]
  },
})

const sourceOf = (node: Node): string | undefined => codeOf(nodesOf(node, bf.source)[0])

export const CLASSIFICATION: Rule[] = [
  scheme('050', 'ClassificationLcc', national('dlc')),
  scheme('060', 'ClassificationNlm', national('dnlm')),
  scheme('070', 'ClassificationNal', national('dnal')),
  scheme('080', 'ClassificationUdc'),
  scheme('082', 'ClassificationDdc', {
    write(node, field) {
      add(add(node, bf.edition, EDITIONS[field.ind1]), bf.source, coded(first(field, '2'), bf.Source))
      if (field.ind2 === '0') addLink(node, bf.assigner, `${LOC}organizations/dlc`)
    },
    read: (node) => [
      (keyFor(EDITIONS, textOf(node, bf.edition)) ?? '0') +
        (codeOf(nodesOf(node, bf.assigner)[0]) === 'dlc' ? '0' : '4'),
      ['2', sourceOf(node)],
    ],
  }),
  scheme('084', 'Classification', {
    write: (node, field) => addLink(node, bf.source, termIri(SCHEMES, first(field, '2'))),
    read: (node) => ['  ', ['2', sourceOf(node)]],
  }),
  {
    tags: '086',
    write(field, { work }) {
      for (const number of all(field, 'a')) {
        const node = add(blank(bf.Classification), LABEL, number)
        addLink(node, bf.source, termIri(SCHEMES, DOCUMENT_SCHEMES[field.ind1] ?? first(field, '2')))
        add(work, bf.classification, node)
      }
    },
    read: {
      [bf.classification]: ofNode((node) => {
        const known = keyFor(DOCUMENT_SCHEMES, sourceOf(node))
        return (
          Boolean(labelOf(node)) &&
          fieldOf('086', `${known ?? ' '} `, ['a', labelOf(node)], ['2', known ? undefined : sourceOf(node)])
        )
      }),
    },
  },
]
