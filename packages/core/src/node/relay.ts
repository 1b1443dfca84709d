// Lets a codec on any thread call the caller's functions: the calls travel with the batch, and are made in its turn.
import type { CrosswalkOptions } from '../cataloguing/crosswalk.js'

export type Side = 'parse' | 'write'
type Callback = keyof CrosswalkOptions
export type RelayedCall = [side: Side, callback: Callback, names: string[]]

const CALLBACKS: readonly Callback[] = ['onOmitted', 'onOmittedParts']

let calls: RelayedCall[] | undefined

/** The callbacks that these options have. */
export function callbacksIn(options: object): Callback[] {
  return CALLBACKS.filter((name) => typeof (options as CrosswalkOptions)[name] === 'function')
}

/** The options with stand-ins for those callbacks. Outside a batch they call the real ones at once. */
export function withRelays<Options extends object>(
  options: Options,
  side: Side,
  callbacks: Callback[] = callbacksIn(options),
): Options {
  const relays = callbacks.map((name) => [
    name,
    (names: string[]) =>
      calls ? calls.push([side, name, names]) : (options as CrosswalkOptions)[name]?.(names),
  ])
  return { ...options, ...Object.fromEntries(relays) }
}

/** Adds to `list` the calls that are made during `work`. */
export function recordingCalls<Result>(list: RelayedCall[], work: () => Result): Result {
  const outer = calls
  calls = list
  try {
    return work()
  } finally {
    calls = outer
  }
}
