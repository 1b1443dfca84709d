import { quote } from '@mrrc/core/tools'
import type { Cursor } from './cursor.js'

const ALTERNATE = 880
const DIRECTION_MARKS = /[\u200e\u200f\u202a-\u202e]/g
/** The script is a MARC-8 escape sequence, or a code from ISO 15924. The Library of Congress may leave it empty. */
const LINKAGE = /^\d{3}-\d{2,}(?:\/(?:[$(),-]{1,2}[!-.0-~]{1,2}|[A-Za-z]{4}|\d{3}|(?=\/r)))?(?:\/r)?$/

/** One end of a link between a field and its 880. */
export interface Link {
  index: number
  isAlternate: boolean
  /** That of the field which is not the 880. */
  tag: number
  occurrence: number
}

/** Whether a library defines this tag for itself. -1 stands for one with letters. */
export function isLocal(tag: number): boolean {
  return tag < 0 || tag >= 900 || (tag % 100 >= 90 && tag !== 490)
}

/** Checks the form of $6, and returns what can be read of it, so that one fault is not reported twice. */
export function readLink(field: Cursor, tag: number): Link | undefined {
  const isAlternate = tag === ALTERNATE
  const at = field.find('6')
  if (at < 0) {
    if (isAlternate)
      field.report('invalidLinkage', 'expected a $6 that names the field it stands for, found none', '6')
    return undefined
  }
  const value = field.value(at).replace(DIRECTION_MARKS, '')
  const [, linked, occurrence = 0] = /^\s*(\d{3})(?:-?(\d+))?/.exec(value) ?? []
  const target = Number(linked)
  if (isAlternate && isLocal(target)) return undefined
  const hasTarget = linked !== undefined && (target === ALTERNATE) !== isAlternate
  if (!hasTarget || !LINKAGE.test(value)) {
    const form = isAlternate
      ? 'the tag it stands for, an occurrence and any script, as 245-01/(N'
      : '880 and an occurrence, as 880-01'
    field.report('invalidLinkage', `expected ${form}; found ${quote(value)}`, '6')
  }
  if (!hasTarget) return undefined
  return { index: field.index, isAlternate, tag: isAlternate ? target : tag, occurrence: Number(occurrence) }
}

const keyOf = ({ tag, occurrence }: Link, isAlternate: boolean): number =>
  (occurrence * 1000 + tag) * 2 + Number(isAlternate)

export function checkPartners(field: Cursor, links: Link[]): void {
  const ends = new Set(links.map((link) => keyOf(link, link.isAlternate)))
  for (const link of links) {
    if (link.occurrence === 0 || ends.has(keyOf(link, !link.isAlternate))) continue
    const tag = String(link.tag).padStart(3, '0')
    const occurrence = String(link.occurrence).padStart(2, '0')
    const message = link.isAlternate
      ? `found no ${tag} with $6 880-${occurrence}; an 880 without a partner has the occurrence 00`
      : `expected an 880 with $6 ${tag}-${occurrence}, found none`
    field.moveTo(link.index)
    field.report('unpairedLinkage', message, '6')
  }
}
