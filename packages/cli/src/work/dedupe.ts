import type { Step } from '@mrrc/core'
import { createFingerprinter } from '@mrrc/edit'
import { CHANGED, Fate, MEMBER, type Member } from '../dedupe/fates.js'
import type { Sorting } from '../dedupe/messages.js'

export default function sorting({ options, fates, side }: Sorting): Step {
  const fingerprint = createFingerprinter(options)
  let seen = 0
  return (record, context) => {
    const { file, recordNumber } = context
    const fate = fates instanceof Map ? fates.get(file)?.[recordNumber] : fates[seen++]
    if (!fate) throw new Error(CHANGED)
    const goesOn = (fate & Fate[side]) !== 0
    if (side === 'dropped' ? goesOn : fate & Fate.shown) {
      const member: Member = { file, recordNumber }
      if (side === 'kept') Object.assign(member, { id: record.value('001'), print: fingerprint(record) })
      context.tally(MEMBER + JSON.stringify(member))
    }
    return goesOn ? record : undefined
  }
}
