// Subfield $3, which says what part of a resource a field is about.
import type { DataField } from '@mrrc/core'
import { NAMESPACES, type Node } from '../graph.js'
import { add, labelled, textOf, type Value } from './nodes.js'
import { type Part, phrase } from './subfields.js'

const APPLIES_TO = `${NAMESPACES.bflc}appliesTo`
const CLASS = `${NAMESPACES.bflc}AppliesTo`

export const withMaterials = (node: Node | undefined, field: DataField): Node | undefined =>
  node && add(node, APPLIES_TO, labelled(phrase(field, '3'), CLASS))

export const materialsOf = (value: Value): Part => [
  '3',
  'text' in value ? undefined : textOf(value, APPLIES_TO),
]
