// Copies, on a shelf or online.
import { type DataField, type Field, isDataField } from '@mrrc/core'
import { NAMESPACES, type Node } from '../../graph.js'
import { materialsOf, withMaterials } from '../applies-to.js'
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
import { categoriesOf } from './categories.js'
import { CHARACTERISTICS } from './characteristics.js'
import { PHYSICAL } from './physical.js'

const bf = terms(
  BF,
  'Item hasItem itemOf electronicLocator note heldBy Agent sublocation Sublocation shelfMark ShelfMark identifiedBy Barcode supplementaryContent SupplementaryContent title mainTitle tableOfContents immediateAcquisition ImmediateAcquisition Instance hasInstance instanceOf',
)

function addItem(item: Node, { stem, instance, items }: Description): void {
  if (item.properties.length === 0) return
  item.iri = `${stem}#Item${items.length + 1}`
  items.push(add(item, bf.itemOf, link(instance.iri!)))
  add(instance, bf.hasItem, link(item.iri))
}

/** An online version of the resource is another Instance of its Work, not a copy of this one. */
function addVersion(version: Node, { stem, work, items }: Description): void {
  version.types = [bf.Instance, `${NAMESPACES.bflc}SecondaryInstance`]
  version.iri = `${stem}#Instance${items.length + 2}`
  items.push(add(version, bf.instanceOf, link(work.iri!)))
  add(work, bf.hasInstance, link(version.iri))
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

const fromAcquisition = (node: Node): DataField | undefined =>
  fieldOf('541', '  ', materialsOf(node), ['a', labelOf(node)])

/** One Item may be both on a shelf and online. */
function readItem(item: Node, { fields }: Draft): boolean {
  const online = fromLocators(item, '40')
  const isShelved = textOf(item, bf.shelfMark) || nodesOf(item, bf.immediateAcquisition).length === 0
  const shelved = isShelved ? fromShelf(item, online ? [] : textsOf(item, bf.note)) : undefined
  const acquisitions = nodesOf(item, bf.immediateAcquisition).map(fromAcquisition)
  const notes =
    online || shelved ? [] : textsOf(item, bf.note).map((text) => fieldOf('500', '  ', ['a', text]))
  const found = [shelved, online, ...acquisitions, ...notes].filter((field) => field !== undefined)
  fields.push(...found)
  return found.length > 0
}

const mainTitlesOf = (node: Node): string[] =>
  nodesOf(node, bf.title).flatMap((title) => textsOf(title, bf.mainTitle))

const CARRIER_RULES = [...PHYSICAL, ...CHARACTERISTICS]

/** The 007 and 3XX of another carrier, each with the `materials` that it is about. */
function carrierFieldsOf(instance: Node, draft: Draft, materials: string | undefined): Field[] {
  const fields: Field[] = categoriesOf(instance, draft.leader)
  for (const [predicate, value] of instance.properties)
    for (const { read } of CARRIER_RULES) {
      const field = read?.[predicate]?.(value, { ...draft, instance })
      if (!field) continue
      if (field !== true && isDataField(field)) {
        if (materials && field.subfields[0]?.code !== '3')
          field.subfields.unshift({ code: '3', value: materials })
        fields.push(field)
      }
      break
    }
  return fields
}

/** The link to another version, or its carrier. Its title, unless it repeats the resource's, says which part it is. */
export function fromSecondaryInstance(secondary: Node, draft: Draft): Field | undefined {
  const own = [draft.instance, draft.work].flatMap(mainTitlesOf)
  const materials = mainTitlesOf(secondary).find((title) => !own.includes(title))
  const address = fromLocators(secondary, '41', materials)
  if (address) return address
  const fields = carrierFieldsOf(secondary, draft, materials ?? textOf(secondary, `${BF}extent`))
  draft.fields.push(...fields.slice(0, -1))
  return fields.at(-1)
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
      else if (field.ind2 === '1') addVersion(withNotes(node, field), description)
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
    tags: '541',
    write(field, description) {
      const acquisition = withMaterials(labelled(joined(field, 'abcdefhno'), bf.ImmediateAcquisition), field)
      addItem(add(blank(bf.Item), bf.immediateAcquisition, acquisition), description)
    },
    read: { [bf.immediateAcquisition]: ofNode(fromAcquisition) },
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
