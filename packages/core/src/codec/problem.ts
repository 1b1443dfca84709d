import type { CodecOptions } from '../context/options.js'
import { createWarning, MarcError, type MarcErrorCode, type Place, placeOf } from '../errors.js'

/** A warning or an error as plain data, which can cross between threads. */
export interface Problem {
  /** An `error` costs one record. A `fatal` one is thrown even when there is an `onError`. */
  severity: 'warning' | 'error' | 'fatal'
  code: MarcErrorCode
  reason: string
  place: Place
  raw?: Uint8Array
  rawHeader?: Uint8Array
}

/** A problem, or the name under which a record is counted. */
export type Finding = Problem | string

export type ProblemSink = (finding: Finding) => void

export function problemFrom(error: MarcError, severity: Problem['severity'] = 'error'): Problem {
  const { code, reason, raw, rawHeader } = error
  return { severity, code, reason, place: placeOf(error), raw, rawHeader }
}

/** Fills in what the problem's own place leaves open. */
export function locate(problem: Problem, place: Place): Problem {
  return { ...problem, place: { ...place, ...placeOf(problem.place) } }
}

/** Hands problems to the user's callbacks, or throws them. */
export function deliverTo(
  options: Pick<CodecOptions, 'onWarning' | 'onError' | 'onTally'>,
  file?: string,
): ProblemSink {
  return (finding) => {
    if (typeof finding === 'string') return options.onTally?.(finding, file)
    const { severity, code, reason, place, raw, rawHeader } = finding
    if (severity === 'warning') return options.onWarning?.(createWarning(code, reason, { ...place, file }))
    const error = new MarcError(code, reason, { ...place, file, raw, rawHeader })
    if (severity === 'fatal' || !options.onError) throw error
    options.onError(error)
  }
}
