import type { Collector } from '@mrrc/core'
import { painter } from '../paint.js'
import { fastPrinter, plainPrinter } from '../print-record.js'
import { textCollector } from '../text-collector.js'

export interface Printing {
  inColor: boolean
  /** None means all. */
  tags: string[]
}

export default function printing({ inColor, tags }: Printing): Collector<Uint8Array> {
  const paint = painter(inColor)
  return textCollector(tags.length === 0 ? fastPrinter(paint) : plainPrinter(paint, tags))
}
