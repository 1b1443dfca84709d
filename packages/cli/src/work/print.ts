import type { Collector } from '@mrrc/core'
import { painter } from '../paint.js'
import { fastPrinter, type Printing, plainPrinter } from '../print-record.js'
import { textCollector } from '../text-collector.js'

export default function printing({ inColor, tags }: Printing): Collector<Uint8Array> {
  const paint = painter(inColor)
  return textCollector(tags.length === 0 ? fastPrinter(paint) : plainPrinter(paint, tags))
}
