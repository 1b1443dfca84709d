// Building and searching nodes.
import { isLiteral, type Literal, NAMESPACES, type Node } from '../graph.js'
import type { ScriptView } from './scripts/view.js'

export type Value = Node | Literal

/** The IRIs of the space-separated `names`, made once so that comparing and looking them up is cheap. */
export function terms<Names extends string>(namespace: string, names: Names): Record<Words<Names>, string> {
  return Object.fromEntries(names.split(' ').map((name) => [name, namespace + name])) as never
}
type Words<Text, Found = never> = Text extends `${infer First} ${infer Rest}`
  ? Words<Rest, Found | First>
  : Found | (Text & string)

export const BF = NAMESPACES.bf
export const LABEL: string = `${NAMESPACES.rdfs}label`
export const VALUE: string = `${NAMESPACES.rdf}value`
/** The vocabularies of the Library of Congress. */
export const LOC = 'http://id.loc.gov/vocabulary/'
const bf = terms(BF, 'note Note code')

export const localName = (iri: string): string =>
  iri.slice(Math.max(iri.lastIndexOf('/'), iri.lastIndexOf('#')) + 1)
export const blank = (...types: string[]): Node => ({ types, properties: [] })
export const link = (iri: string): Node => ({ iri, types: [], properties: [] })

/** Says `value` of `node`, unless it is empty. Returns `node`. */
export function add(node: Node, predicate: string, value: Value | string | undefined): Node {
  if (value) node.properties.push([predicate, typeof value === 'string' ? { text: value } : value])
  return node
}

/** Up to this many properties, searching them costs less than an index. */
const FEW_PROPERTIES = 128
const linkIndexes = new WeakMap<Node, { links: Set<string>; indexed: number }>()

function hasLink(node: Node, predicate: string, iri: string): boolean {
  const { properties } = node
  if (properties.length <= FEW_PROPERTIES)
    return properties.some(([name, value]) => name === predicate && (value as Node).iri === iri)
  const index = linkIndexes.get(node) ?? { links: new Set<string>(), indexed: 0 }
  linkIndexes.set(node, index)
  for (const [name, value] of properties.slice(index.indexed))
    if (!isLiteral(value) && value.iri) index.links.add(`${name} ${value.iri}`)
  index.indexed = properties.length
  return index.links.has(`${predicate} ${iri}`)
}

/** Links `node` to `iri`, unless it is so linked already. */
export function addLink(node: Node, predicate: string, iri: string | undefined): void {
  if (iri && !hasLink(node, predicate, iri)) add(node, predicate, link(iri))
}

export const labelled = (label: string | undefined, ...types: string[]): Node | undefined =>
  label ? { types, properties: [[LABEL, { text: label }]] } : undefined

export const coded = (code: string | undefined, type: string): Node | undefined =>
  code ? add(blank(type), bf.code, code) : undefined

export const addNote = (node: Node, text: string | undefined, ...types: string[]): Node =>
  add(node, bf.note, labelled(text, bf.Note, ...types))

let view: ScriptView | undefined

/** While `read` runs, the accessors below give the values of one script, and note what is asked for. */
export function viewing<Result>(chosen: ScriptView, read: () => Result): Result {
  view = chosen
  try {
    return read()
  } finally {
    view = undefined
  }
}

export function valuesOf(node: Node | undefined, predicate: string): Value[] {
  const values: Value[] = []
  if (node) for (const property of node.properties) if (property[0] === predicate) values.push(property[1])
  return view && node && values.length > 0 ? view.select(node, predicate, values) : values
}

export const nodesOf = (node: Node | undefined, predicate: string): Node[] =>
  valuesOf(node, predicate).filter((value): value is Node => !isLiteral(value))

/** A literal's text, or a resource's label. */
export function labelOf(value: Value | undefined): string | undefined {
  if (!value || isLiteral(value)) return value?.text
  return valuesOf(value, LABEL).find(isLiteral)?.text
}

export const textsOf = (node: Node | undefined, predicate: string): string[] =>
  valuesOf(node, predicate)
    .map(labelOf)
    .filter((text): text is string => Boolean(text))

export const textOf = (node: Node | undefined, predicate: string): string | undefined =>
  textsOf(node, predicate)[0]

/** The code of a vocabulary term: the end of its IRI, or its bf:code. */
export function codeOf(value: Value | undefined): string | undefined {
  if (!value || isLiteral(value)) return value?.text
  return value.iri?.includes('//id.loc.gov/') ? localName(value.iri) : textOf(value, bf.code)
}

/** The key under which `table` holds `value`. */
export const keyFor = (table: Record<string, string>, value: string | undefined): string | undefined =>
  Object.keys(table).find((key) => table[key] === value)
