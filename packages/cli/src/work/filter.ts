import type { MarcRecord, Step } from '@mrrc/core'
import { compileSpec } from '@mrrc/core/marcspec'
import { decodeUtf8, locateValues, normalizeText } from '@mrrc/core/tools'

export interface Condition {
  spec: string
  pattern?: RegExp
}

export interface Filter {
  conditions: Condition[]
  /** A record's 001 must be in each. */
  idLists: Set<string>[]
  invert: boolean
}

/** Starts the tally of a record whose 001, which follows, is in a list. */
export const FOUND_ID = 'id '

export default function filtering({ conditions, idLists, invert }: Filter): Step {
  const tests = conditions.map(specTest)
  return (record, context) => {
    let isListed = true
    if (idLists.length > 0) {
      const id = record.value('001')?.trim() ?? ''
      if (idLists.some((ids) => ids.has(id))) context.tally(FOUND_ID + id)
      isListed = idLists.every((ids) => ids.has(id))
    }
    return (isListed && tests.every((test) => test(record))) === invert ? undefined : record
  }
}

function specTest({ spec, pattern }: Condition): (record: MarcRecord) => boolean {
  const select = compileSpec(spec)
  const matches = (value: string): boolean => pattern?.test(normalizeText(value, 'NFC')) ?? true
  const [, tag, code] = /^(\d{3})\$([a-z\d])$/.exec(spec) ?? []
  const first = pattern && firstByteOf(pattern)
  if (!tag || !first) return (record) => select(record).some(matches)
  // Making a string costs more than all the rest, so it is spared where the first letter rules a value out.
  const bounds = [0]
  return (record) => {
    const bytes = locateValues(record, tag, code, bounds)
    if (!bytes) return select(record).some(matches)
    for (let index = 1; index <= bounds[0]!; index++) {
      const start = bounds[index * 2 - 1]!
      const mayMatch = bytes[start] === first || bytes[start]! > 0x7f
      if (mayMatch && matches(decodeUtf8(bytes, start, bounds[index * 2]!))) return true
    }
    return false
  }
}

/** The letter or digit that every matching value starts with, if the pattern plainly has one. */
function firstByteOf({ source, ignoreCase }: RegExp): number | undefined {
  return !ignoreCase && /^\^\w(?![*?{])[^|]*$/.test(source) ? source.charCodeAt(1) : undefined
}
