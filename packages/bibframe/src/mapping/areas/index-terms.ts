// 653: subjects from no vocabulary, of which one field may hold several.
import { type DataField, trimPunctuation } from '@mrrc/core'
import { NAMESPACES, type Node } from '../../graph.js'
import { authorityIriOf } from '../headings.js'
import { agrees, keyedFields, MARC_KEY, toMarcKey } from '../marc-key.js'
import { add, BF, blank, keyFor, LABEL, labelOf, nodesOf, terms, textOf } from '../nodes.js'
import type { Draft, Rule } from '../rule.js'
import { all, fieldOf } from '../subfields.js'

const bf = terms(BF, 'subject Topic Temporal Place GenreForm')
const UNCONTROLLED = `${NAMESPACES.bflc}Uncontrolled`
/** The second indicator of 653. */
const INDEX_TERMS: Record<string, string> = {
  1: `${BF}Person`,
  2: `${BF}Organization`,
  3: `${BF}Meeting`,
  4: bf.Temporal,
  5: bf.Place,
  6: bf.GenreForm,
}

const termsOf = (field: DataField): string[] => all(field, 'a').map(trimPunctuation).filter(Boolean)

export const INDEX_TERM_RULE: Rule = {
  tags: '653',
  write(field, { work }) {
    const labels = termsOf(field)
    const key = labels.length > 0 ? toMarcKey(field) : undefined
    for (const label of labels)
      add(
        work,
        bf.subject,
        add(add(blank(INDEX_TERMS[field.ind2] ?? bf.Topic, UNCONTROLLED), LABEL, label), MARC_KEY, key),
      )
  },
}

export function fromIndexTerm(term: Node, { work }: Draft): DataField | boolean | undefined {
  if (!term.types.includes(UNCONTROLLED) || authorityIriOf(term)) return undefined
  const [key] = keyedFields(term, /653/)
  if (key) {
    // The terms of one field come back together, with the first of them, unless one was edited.
    const text = textOf(term, MARC_KEY)
    const siblings = nodesOf(work, bf.subject).filter((node) => textOf(node, MARC_KEY) === text)
    const sorted = (labels: (string | undefined)[]): string => [...new Set(labels)].sort().join()
    if (siblings.includes(term) && agrees(sorted(termsOf(key)), [sorted(siblings.map(labelOf))]))
      return siblings[0] === term ? key : true
  }
  const kind = term.types.map((type) => keyFor(INDEX_TERMS, type)).find(Boolean) ?? ' '
  return fieldOf('653', ` ${kind}`, ['a', labelOf(term)])
}
