import type { Input } from '@mrrc/core'
import { LATIN_SCRIPT } from './syntax.js'

/** Reports what MARC has no place for. What is true of one record is true of most, so each is said once a file. */
export class Omissions {
  #isNumberAccountedFor: boolean
  #isScriptReported = false
  #position = 0

  constructor(keepsNumbers: boolean) {
    this.#isNumberAccountedFor = keepsNumbers
  }

  /** Takes each record in its turn. */
  note(input: Input<unknown>, start: number, looseNumber: string | undefined, script: number): void {
    this.#position++
    // A number that only counts the records says nothing that their order does not.
    if (!this.#isNumberAccountedFor && looseNumber && Number(looseNumber) !== this.#position) {
      this.#isNumberAccountedFor = true
      const reason = `the system number ${looseNumber} is not in 001; left it out, and any more like it (the option systemNumberTag keeps them)`
      input.warn('STRAY_DATA', reason, { line: input.lineAt(start) })
    }
    if (!this.#isScriptReported && script !== LATIN_SCRIPT) {
      this.#isScriptReported = true
      const reason = `MARC has no place for the script code "${String.fromCharCode(script)}"; kept the fields without it, here and below`
      input.warn('STRAY_DATA', reason, { line: input.lineAt(start) })
    }
  }
}
