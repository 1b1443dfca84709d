import type { Step } from '@mrrc/core'
import { withShortLivedDrafts } from '@mrrc/core/internal'
import { loadEditing, type Source } from '../edit/editing.js'

export { Account } from '../edit/account.js'
export { loadEditing }

export interface Edits {
  sources: Source[]
  /** True if nothing holds on to a record once the next is read. */
  isShortLived: boolean
}

export default async function editing({ sources, isShortLived }: Edits): Promise<Step> {
  const { edit } = await loadEditing(sources)
  return (record, context) => {
    const records = isShortLived ? withShortLivedDrafts(() => edit(record, context)) : edit(record, context)
    return records.length === 1 ? records[0] : records
  }
}
