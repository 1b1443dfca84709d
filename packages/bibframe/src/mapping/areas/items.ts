// Copies, on a shelf or online.
import type { DataField } from '@mrrc/core'
import type { Node } from '../../graph.js'
import { toIri } from '../iris.js'
import {
  add,
  addNote,
  BF,
  blank,
  labelled,
  labelOf,
  link,
  nodesOf,
  terms,
  textOf,
  textsOf,
  VALUE,
  valuesOf,
} from '../nodes.js'
import { type Description, type Draft, ofNode, type Rule } from '../rule.js'
import { all, fieldOf, first, joined } from '../subfields.js'

const bf = terms(
  BF,
  'Item hasItem itemOf electronicLocator note heldBy Agent sublocation Sublocation shelfMark ShelfMark identifiedBy Barcode supplementaryContent SupplementaryContent title mainTitle tableOfContents',
)

function addItem(item: Node, { stem, instance, items }: Description): void {
  if (item.properties.length === 0) return
  item.iri = `${stem}#Item${items.length + 1}`
  items.push(add(item, bf.itemOf, link(instance.iri!)))
  add(instance, bf.hasItem, link(item.iri))
}

function withNotes(node: Node, field: DataField): Node {
  for (const text of all(field, 'z')) addNote(node, text)
  return node
}

function fromLocators(node: Node, indicators: string, materials?: string): DataField | undefined {
  const addresses = valuesOf(node, bf.electronicLocator).map((value) =>
    'text' in value ? value.text : (value.iri ?? textOf(value, VALUE)),
  )
  return addresses.length > 0
    ? fieldOf('856', indicators, ['3', materials], ['u', addresses], ['z', textsOf(node, bf.note)])
    : undefined
}

function fromShelf(item: Node, notes: string[]): DataField | undefined {
  const barcode = nodesOf(item, bf.identifiedBy).find(({ types }) => types.includes(bf.Barcode))
  return fieldOf(
    '852',
    '  ',
    ['a', textOf(item, bf.heldBy)],
    ['b', valuesOf(item, bf.sublocation).map(labelOf)],
    ['h', textOf(item, bf.shelfMark)],
    ['p', textOf(barcode, VALUE)],
    ['z', notes],
  )
}

/** One Item may be both on a shelf and online. */
function readItem(item: Node, { fields }: Draft): boolean {
  const online = fromLocators(item, '40')
  const shelved = fromShelf(item, online ? [] : textsOf(item, bf.note))
  for (const field of [shelved, online]) if (field) fields.push(field)
  return Boolean(shelved ?? online)
}

const mainTitlesOf = (node: Node): string[] =>
  nodesOf(node, bf.title).flatMap((title) => textsOf(title, bf.mainTitle))

/** The link to another version. Its title, unless it repeats the resource's, says which part is there. */
export function fromSecondaryInstance(secondary: Node, { instance, work }: Draft): DataField | undefined {
  const own = [instance, work].flatMap(mainTitlesOf)
  return fromLocators(
    secondary,
    '41',
    mainTitlesOf(secondary).find((title) => !own.includes(title)),
  )
}

export const ITEMS: Rule[] = [
  {
    tags: '856',
    write(field, description) {
      const isRelated = field.ind2 === '2'
      const node = blank(isRelated ? bf.SupplementaryContent : bf.Item)
      for (const address of all(field, 'u')) {
        const iri = toIri(address)
        add(node, bf.electronicLocator, iri ? link(iri) : address)
      }
      if (node.properties.length === 0) return
      if (isRelated)
        add(description.instance, bf.supplementaryContent, addNote(withNotes(node, field), first(field, '3')))
      else addItem(withNotes(node, field), description)
    },
    read: {
      [bf.supplementaryContent]: ofNode((node) => fromLocators(node, '42')),
      [bf.tableOfContents]: ofNode(
        ({ iri }) => iri !== undefined && fieldOf('856', '42', ['3', 'Table of contents'], ['u', iri]),
      ),
      [bf.electronicLocator]: (value) =>
        fieldOf('856', '40', ['u', 'text' in value ? value.text : value.iri]),
    },
  },
  {
    tags: '852 876 877 878',
    write(field, description) {
      const item = blank(bf.Item)
      if (field.tag === '852') {
        add(item, bf.heldBy, labelled(first(field, 'a'), bf.Agent))
        for (const text of all(field, 'bc')) add(item, bf.sublocation, labelled(text, bf.Sublocation))
        add(item, bf.shelfMark, labelled(joined(field, 'khijlm'), bf.ShelfMark))
      }
      for (const barcode of all(field, 'p'))
        add(item, bf.identifiedBy, add(blank(bf.Barcode), VALUE, barcode))
      addItem(withNotes(item, field), description)
    },
    read: { [bf.hasItem]: ofNode(readItem) },
  },
]
