import type { Collector } from '@mrrc/core'
import { painter, paintField } from '../paint.js'
import { textCollector } from '../text-collector.js'

export default function printing({ inColor }: { inColor: boolean }): Collector<Uint8Array> {
  const paint = painter(inColor)
  return textCollector(({ leader, fields }, out) => {
    for (const field of [{ tag: 'LDR', value: leader }, ...fields])
      out.writeText(`${paintField(field, paint)}\n`)
    out.writeText('\n')
  })
}
