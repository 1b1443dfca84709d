import { type Field, isDataField } from '@mrrc/core'
import { linkOf } from '@mrrc/core/internal'
import type { Warn } from './spots.js'

/** Warns of each field whose partner in another script was there before, and is not now. */
export function reportBrokenLinks(before: Field[], after: Field[], warn: Warn): void {
  const [was, now] = [linksIn(before), linksIn(after)]
  for (const link of was.alternates) {
    if (!was.regulars.has(link) || now.alternates.has(link) === now.regulars.has(link)) continue
    const [tag, lost] = now.alternates.has(link) ? ['880', link.slice(0, 3)] : [link.slice(0, 3), '880']
    warn('BROKEN_LINK', `the rules kept this field, but not its link to its ${lost} (${link})`, { tag })
  }
}

/** Each link as the regular field's tag and the occurrence, such as 245-01. */
function linksIn(fields: Field[]): { regulars: Set<string>; alternates: Set<string> } {
  const links = { regulars: new Set<string>(), alternates: new Set<string>() }
  for (const field of fields) {
    if (!isDataField(field) || !field.subfields.some(({ code }) => code === '6')) continue
    const { tag, occurrence } = linkOf(field)
    if (occurrence === 0) continue
    const number = String(occurrence).padStart(2, '0')
    if (field.tag === '880') links.alternates.add(`${tag}-${number}`)
    else links.regulars.add(`${field.tag}-${number}`)
  }
  return links
}
