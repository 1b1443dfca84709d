import { createWarning, MarcError, type MarcErrorCode, type Place } from '../errors.js'
import { type CodecOptions, checkOptions, type Limits, limitsOf, type Strictness } from './options.js'

/**
 * How a format reports what it meets. It names the fault and its class; the context applies the user's
 * strictness and adds the record's place. A fault that nothing can mend is thrown as `MarcError`.
 */
export interface Context {
  readonly strictness: Strictness
  readonly limits: Limits
  /** Never an error. */
  warn(code: MarcErrorCode, reason: string, place?: Place): void
  /** A fault that the format goes on to mend: throws under `strict`, and otherwise warns. */
  repair(code: MarcErrorCode, reason: string, remedy: string, place?: Place): void
  /** A fault whose remedy loses something: warns under `lenient`, and otherwise throws. */
  salvage(code: MarcErrorCode, reason: string, remedy: string, place?: Place): void
}

/** A context that passes each warning straight to `options.onWarning`. */
export function createContext(options: CodecOptions): Context {
  checkOptions(options)
  return new PolicyContext(options, (code, reason, place) =>
    options.onWarning?.(createWarning(code, reason, place)),
  )
}

export class PolicyContext implements Context {
  readonly strictness: Strictness
  readonly limits: Limits
  readonly #report: (code: MarcErrorCode, reason: string, place: Place) => void

  constructor(options: CodecOptions, report: (code: MarcErrorCode, reason: string, place: Place) => void) {
    this.strictness = options.strictness ?? 'normal'
    this.limits = limitsOf(options)
    this.#report = report
  }

  warn(code: MarcErrorCode, reason: string, place: Place = {}): void {
    this.#report(code, reason, place)
  }

  repair(code: MarcErrorCode, reason: string, remedy: string, place: Place = {}): void {
    if (this.strictness === 'strict')
      throw new MarcError(code, `${reason}; only strict mode refuses this`, place)
    this.#report(code, `${reason}; ${remedy}`, place)
  }

  salvage(code: MarcErrorCode, reason: string, remedy: string, place: Place = {}): void {
    if (this.strictness !== 'lenient')
      throw new MarcError(code, `${reason}; lenient mode saves what it can`, place)
    this.#report(code, `${reason}; ${remedy}`, place)
  }
}
