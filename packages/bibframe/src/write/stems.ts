import type { EncodeContext, MarcRecord } from '@mrrc/core'
import { quote } from '@mrrc/core/tools'
import { HashSet } from './hash-set.js'
import { validIri } from './terms.js'

export const DEFAULT_BASE = 'http://example.org/'

/** Returns a function that gives each record of a file an IRI of its own, to which `#Work` and the like are added. */
export function createNamer(
  context: EncodeContext,
  base: string = DEFAULT_BASE,
): (record: MarcRecord) => string {
  if (typeof base !== 'string' || !/^[a-z][a-z\d+.-]*:[^#]*$/i.test(base) || validIri(base) !== base) {
    throw new TypeError(
      `baseUri must be an absolute IRI without a fragment, such as ${DEFAULT_BASE}; found ${quote(base)}`,
    )
  }
  const seen = new HashSet()
  return (record) => {
    const id = encodeId(record.value('001')?.trim() ?? '')
    if (id && seen.add(id)) return base + id
    // No encoded 001 holds "=", so this cannot be another record's name.
    const stem = `${base}${id && `${id};`}record=${context.index + 1}`
    const fault = id ? 'an earlier record has the same 001' : 'the record has no 001'
    context.warn(id ? 'REPEATED_FIELD' : 'INVALID_VALUE', `${fault}; named its Work ${stem}#Work`, {
      tag: '001',
    })
    return stem
  }
}

function encodeId(id: string): string {
  // A parser would take "." and ".." as steps in the path.
  return id === '.' || id === '..' ? id.replaceAll('.', '%2E') : encodeURIComponent(id.toWellFormed())
}
