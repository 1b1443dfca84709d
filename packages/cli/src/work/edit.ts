import type { Step } from '@mrrc/core'
import { loadEditing, type Source } from '../edit/editing.js'

export { Account } from '../edit/account.js'
export { loadEditing }

export default async function editing(sources: Source[]): Promise<Step> {
  const { edit } = await loadEditing(sources)
  return (record, context) => {
    const records = edit(record, context)
    return records.length === 1 ? records[0] : records
  }
}
