// What a reader of keyed data (JSON, CBOR, Avro) says about a key that it has no place for.
import type { Context } from '../context/context.js'
import { type Place, quote } from '../errors.js'

/** A key that a reader did not consume. `place` is left out for a key of the record itself. */
export interface UnreadKey {
  key: string
  value: unknown
  place?: Place
}

const TAG = /^(?:\d{3}|LDR)$/
const MARC_NAME = /^(?:leader|(?:control|data|sub|var|fixed)?_?fields?)$/i
const FURTHER_INDICATOR = /^ind(?:icator)?[3-9]$/
/** What databases, search engines and XML converters put beside a record. */
const BOOKKEEPING =
  /^[_@$]|^xmlns|^xsi:|(?:^|[_ -])(?:[ghu]{0,2}ids?|hrid|at|date|time|url|uri|type|version)$|^(?:created|updated|modified|deleted|suppressed|timestamp|source|format|status|score|href|links|meta|metadata|schema|rev|etag)$/i
/** So that a record of nothing but such keys cannot fill the memory with warnings. */
const MOST_REPORTED = 200

/**
 * Reports each key, unless it holds nothing or is a record's bookkeeping, such as `id`. Leaving out what
 * looks like a field or a subfield needs lenient mode.
 */
export function reportUnreadKeys(unread: UnreadKey[], context: Context): void {
  let count = 0
  for (const { key, value, place } of unread) {
    if (isEmpty(value)) continue
    const isMarc = TAG.test(key) || MARC_NAME.test(key) || key.length === 1 || holdsMarc(value)
    if (!isMarc && !place && BOOKKEEPING.test(key.replace(/(?<=[a-z])(?=[A-Z])/g, '_'))) continue
    if (++count > MOST_REPORTED && (!isMarc || context.strictness === 'lenient')) continue
    const owner = !place ? 'the record' : place.subfield === undefined ? 'a field' : 'a subfield'
    const found = `${owner} has the key ${quote(key)}, holding ${quote(value)}`
    if (isMarc) context.salvage('MALFORMED', `${found}, which may be MARC out of place`, 'left it out', place)
    else if (!place) context.warn('MALFORMED', `${found}, which is no part of MARC; left it out`)
    else if (FURTHER_INDICATOR.test(key))
      context.repair(
        'INVALID_INDICATOR',
        `${found}, but only two indicators can be kept`,
        'left it out',
        place,
      )
    else context.repair('MALFORMED', `${found}, which has no place there`, 'left it out', place)
  }
  if (count > MOST_REPORTED) context.warn('MALFORMED', `left out ${count - MOST_REPORTED} more keys`)
}

function isEmpty(value: unknown): boolean {
  return value === null || value === undefined || (Array.isArray(value) && value.length === 0)
}

function holdsMarc(value: unknown): boolean {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return false
  if (Array.isArray(value)) return value.some(holdsMarc)
  return Object.entries(value).some(
    ([key, inner]) =>
      TAG.test(key) || /^(?:leader|subfields?|ind(?:icator)?1)$/.test(key) || holdsMarc(inner),
  )
}
