// Systems keep a record's deletion beside it, where leaving it out would make a dead record look live.
import type { Context, RecordData } from '@mrrc/core'
import type { UnreadKey } from '@mrrc/core/internal'
import { quote } from '@mrrc/core/tools'

/** What a key and its value say of a record, if it is not live. */
export function statusOf(key: string, value: unknown): string | undefined {
  if (value === true || value === 'true') {
    if (/^_?(?:is_?)?deleted$/i.test(key)) return 'deleted'
    if (/^_?(?:is_?)?suppress|suppress(?:ed)?$/i.test(key)) return 'suppressed'
  } else if (typeof value === 'string' && /^(?:state|status)$/.test(key)) {
    if (/^(?:deleted|suppressed)$/i.test(value)) return value.toLowerCase()
    if (value === 'OLD') return 'superseded'
  }
  return undefined
}

/** Warns of each marker among a record's own keys that its leader does not bear out. Returns the other keys. */
export function reportStatus(keys: UnreadKey[], { leader }: RecordData, context: Context): UnreadKey[] {
  const isDeleted = typeof leader === 'string' && /^.{5}[dsx]/.test(leader)
  return keys.filter(({ key, value, place }) => {
    const status = place ? undefined : statusOf(key, value)
    if (status && !isDeleted) {
      const reason = `${quote(key)} marks the record as ${status}, but its leader does not; read it as it stands`
      context.warn('DELETED_RECORD', reason)
    }
    return !status
  })
}
