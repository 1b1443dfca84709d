import type { Collector } from '@mrrc/core'
import { painter, paintField } from '../paint.js'
import { textCollector } from '../text-collector.js'

export interface Printing {
  inColor: boolean
  /** None means all. */
  tags: string[]
}

export default function printing({ inColor, tags }: Printing): Collector<Uint8Array> {
  const paint = painter(inColor)
  const showsLeader = tags.length === 0 || tags.includes('LDR')
  return textCollector((record, out) => {
    const fields = record.getAll(...tags)
    if (showsLeader) out.writeText(`${paintField({ tag: 'LDR', value: record.leader }, paint)}\n`)
    for (const field of fields) out.writeText(`${paintField(field, paint)}\n`)
    if (showsLeader || fields.length > 0) out.writeText('\n')
  })
}
