// bflc:marcKey holds a field as text, "1001 $aAusten, Jane", where a label cannot tell its subfields apart.

import type { DataField } from '@mrrc/core'
import { consume, normalizeText } from '@mrrc/core/internal'
import { NAMESPACES, type Node } from '../graph.js'
import { textsOf } from './nodes.js'

export const MARC_KEY: string = `${NAMESPACES.bflc}marcKey`

export function toMarcKey({ tag, ind1, ind2, subfields }: DataField): string {
  let key = tag + ind1 + ind2
  // $6 is numbered afresh on reading.
  for (const subfield of subfields) {
    const { code, value } = subfield
    if (code === '6') continue
    consume(subfield)
    key += `$${code}${value.includes('$') ? value.replaceAll('$', '{dollar}') : value}`
  }
  return key
}

/** The fields in the node's keys whose tag is among `tags`. */
export function keyedFields(node: Node | undefined, tags: RegExp): DataField[] {
  return textsOf(node, MARC_KEY).flatMap((key) => {
    const tag = key.slice(0, 3)
    if (!/^\d{3}$/.test(tag) || !tags.test(tag) || key[5] !== '$') return []
    const subfields = key
      .slice(6)
      .split('$')
      .filter((part) => /^[a-z\d]./s.test(part) && part[0] !== '6')
      .map((part) => ({ code: part[0]!, value: part.slice(1).replaceAll('{dollar}', '$') }))
    const indicator = (at: number): string => (/\d/.test(key[at]!) ? key[at]! : ' ')
    return subfields.length > 0 ? { tag, ind1: indicator(3), ind2: indicator(4), subfields } : []
  })
}

const letters = (text: string): string => normalizeText(text, 'NFC').replace(/[^\p{L}\p{N}]/gu, '')

/** A key counts only while it agrees with the label, so that an edit to the graph is not undone. */
export const agrees = (text: string, labels: string[]): boolean =>
  labels.length === 0 || labels.some((label) => letters(label) === letters(text))
