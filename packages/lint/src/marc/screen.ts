// The fast path: it passes a sound data field from its bytes. Any other goes to the validator, which says what is wrong.
import type { RecordView } from '@mrrc/core/tools'
import type { FieldRule } from '../avram/fields.js'

const DOUBTFUL = 0
const SINGLE = 1
const REPEATABLE = 2
export const CODES = 'abcdefghijklmnopqrstuvwxyz0123456789'
/** Where each part of a screen's table starts. Subfield codes come first. */
const INDICATOR_1 = 256
const INDICATOR_2 = 512

/** By subfield code: the last visit that met it. */
const metAt = new Float64Array(256)
let visit = 0

export class Screen {
  readonly #table = new Uint8Array(768)
  readonly #required: number[]

  /** With no rule, it looks at structure alone. `passed` are codes that need no definition. */
  constructor(rule: FieldRule | undefined, passed: string) {
    this.#required = rule?.requiredCodes.map((code) => (code.length === 1 ? code.charCodeAt(0) : 0)) ?? []
    if (rule?.definition.deprecated) return
    for (const [index, start] of [INDICATOR_1, INDICATOR_2].entries())
      for (const character of ` ${CODES}`) {
        const byte = character.charCodeAt(0)
        this.#table[start + byte] = Number(rule?.indicators[index]?.allows(byte) ?? true)
      }
    for (const code of CODES) {
      const subfield = rule?.subfields?.get(code)
      let verdict = !rule?.subfields || passed.includes(code) ? REPEATABLE : DOUBTFUL
      if (subfield?.definition.deprecated || subfield?.value.isOpen === false) verdict = DOUBTFUL
      else if (subfield) verdict = subfield.definition.repeatable ? REPEATABLE : SINGLE
      this.#table[code.charCodeAt(0)] = verdict
    }
  }

  /** How often a subfield may occur and still pass. */
  mostOf(code: string): number {
    const verdict = this.#table[code.charCodeAt(0)]!
    return verdict === REPEATABLE ? Number.POSITIVE_INFINITY : Number(verdict === SINGLE)
  }

  allowsIndicator(which: 1 | 2, indicator: string): boolean {
    return this.#table[(which === 1 ? INDICATOR_1 : INDICATOR_2) + indicator.charCodeAt(0)] === 1
  }

  passes(view: RecordView, index: number): boolean {
    const { bytes, codeAt, valueAt, valueEnd } = view
    const indicatorsAt = view.indicatorsAt[index]!
    const first = view.firstSubfield[index]!
    const end = view.firstSubfield[index + 1]!
    const table = this.#table
    if (first === end) return false
    if (!table[INDICATOR_1 + bytes[indicatorsAt]!] || !table[INDICATOR_2 + bytes[indicatorsAt + 1]!])
      return false
    const now = ++visit
    for (let subfield = first; subfield < end; subfield++) {
      const start = valueAt[subfield]!
      const stop = valueEnd[subfield]!
      const code = bytes[start - 1]!
      const verdict = table[code]
      if (verdict === DOUBTFUL || start - codeAt[subfield]! !== 1) return false
      if (verdict === SINGLE && metAt[code] === now) return false
      metAt[code] = now
      let text = start
      while (text < stop && bytes[text] === 0x20) text++
      if (text === stop) return false
    }
    return this.#required.length === 0 || this.#hasRequired(now)
  }

  #hasRequired(now: number): boolean {
    return this.#required.every((code) => metAt[code] === now)
  }
}
