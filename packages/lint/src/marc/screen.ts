// The fast path: it passes a sound data field from its bytes. Any other goes to the validator, which says what is wrong.
import type { RecordView } from '@mrrc/core/tools'
import type { FieldRule } from '../avram/fields.js'

const [DOUBTFUL, SINGLE, REPEATABLE] = [0, 1, 2]
const CODES = 'abcdefghijklmnopqrstuvwxyz0123456789'
const IS_INDICATOR = new Uint8Array(256)
for (const character of ` ${CODES}`) IS_INDICATOR[character.charCodeAt(0)] = 1

/** By subfield code: the last visit that met it. */
const metAt = new Float64Array(256)
let visit = 0

export class Screen {
  readonly #rule: FieldRule | undefined
  readonly #codes = new Uint8Array(256)
  readonly #required: number[]
  readonly #isClosed: boolean

  /** With no rule, it looks at structure alone. `passed` are codes that need no definition. */
  constructor(rule: FieldRule | undefined, passed: string) {
    this.#rule = rule
    this.#required = rule?.requiredCodes.map((code) => (code.length === 1 ? code.charCodeAt(0) : 0)) ?? []
    this.#isClosed = rule?.definition.deprecated === true
    for (const code of CODES) {
      const subfield = rule?.subfields?.get(code)
      let verdict = !rule?.subfields || passed.includes(code) ? REPEATABLE : DOUBTFUL
      if (subfield?.definition.deprecated || subfield?.value.isOpen === false) verdict = DOUBTFUL
      else if (subfield) verdict = subfield.definition.repeatable ? REPEATABLE : SINGLE
      this.#codes[code.charCodeAt(0)] = verdict
    }
  }

  passes(view: RecordView, index: number): boolean {
    const { bytes, codeAt, valueAt, valueEnd } = view
    const indicatorsAt = view.indicatorsAt[index]!
    const first = view.firstSubfield[index]!
    const end = view.firstSubfield[index + 1]!
    if (this.#isClosed || indicatorsAt < 0 || first === end) return false
    for (let at = 0; at < 2; at++) {
      const indicator = bytes[indicatorsAt + at]!
      if (!IS_INDICATOR[indicator] || this.#rule?.indicators[at]?.allows(indicator) === false) return false
    }
    const now = ++visit
    for (let subfield = first; subfield < end; subfield++) {
      const start = valueAt[subfield]!
      const stop = valueEnd[subfield]!
      const code = bytes[start - 1]!
      const verdict = this.#codes[code]
      if (verdict === DOUBTFUL || start - codeAt[subfield]! !== 1) return false
      if (verdict === SINGLE && metAt[code] === now) return false
      metAt[code] = now
      let text = start
      while (text < stop && bytes[text] === 0x20) text++
      if (text === stop) return false
    }
    for (const code of this.#required) if (metAt[code] !== now) return false
    return true
  }
}
