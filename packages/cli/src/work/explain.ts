import type { Collector } from '@mrrc/core'
import * as definitions from '@mrrc/lint'
import { explainingPrinter } from '../explain-record.js'
import type { Printing } from '../print-record.js'

export default function explaining(settings: Printing): Collector<Uint8Array> {
  return explainingPrinter(definitions, settings)
}
