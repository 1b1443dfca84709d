import type { Context } from '../context/context.js'
import { hex, type Place, quote } from '../errors.js'

/** Direction marks, byte order marks and controls, which editors put in unseen. */
const INVISIBLE = /[\p{Cf}\p{Cc}]/gu

/** Deals with what stands between a field's tag and its first subfield, and is neither indicator nor text. */
export class IndicatorSurplus {
  /** How many indicators leader/10 declares: 3 in danMARC. Never under 2. */
  readonly declared: number
  readonly #context: Context
  #hasReportedUnused = false

  /** One serves one record. */
  constructor(leader: string, context: Context) {
    this.declared = /[3-9]/.test(leader.charAt(10)) ? Number(leader[10]) : 2
    this.#context = context
  }

  /** Gives the two indicators in `head` and reports the rest, or undefined if the rest may be text. */
  trim(head: string, place: Place): string | undefined {
    const visible = head.replace(INVISIBLE, '')
    const surplus = visible.slice(2)
    const areIndicators = surplus !== '' && (visible.length === this.declared || visible === '000')
    if (!areIndicators && surplus.trim() !== '') return undefined

    const mark = head.match(INVISIBLE)?.[0]
    if (mark) {
      const reason = `the invisible character U+${hex(mark.codePointAt(0)!, 4)} stands among the indicators`
      this.#context.repair('STRAY_DATA', reason, 'left it out', place)
    }
    if (areIndicators) this.#reportIndicators(visible, place)
    else if (surplus !== '')
      this.#context.repair('STRAY_DATA', 'blanks follow the two indicators', 'left them out', place)
    return visible.slice(0, 2)
  }

  #reportIndicators(indicators: string, place: Place): void {
    const reason = `expected two indicators, found ${indicators.length} in ${quote(indicators)}`
    if (/[^0 ]/.test(indicators.slice(2))) {
      this.#context.salvage('INVALID_INDICATOR', reason, 'kept the first two', place)
    } else if (!this.#hasReportedUnused) {
      this.#hasReportedUnused = true
      const remedy = 'kept the first two, wherever in the record the rest are zero or blank'
      this.#context.repair('INVALID_INDICATOR', reason, remedy, place)
    }
  }
}
