import { type MarcError, type MarcWarning, quote } from '../errors.js'

export type Strictness = 'strict' | 'normal' | 'lenient'

export interface Limits {
  /** The most bytes of input for one record. Default: 16 MiB. */
  maxRecordBytes: number
  /** The most bytes in one block of a container, once decompressed. Default: 256 MiB. */
  maxBlockBytes: number
  /** The deepest nesting. Default: 64. */
  maxDepth: number
  /** The most fields and subfields, counted together, in one record. Default: 250,000. */
  maxRecordParts?: number
}

/** What every codec takes, for reading and for writing. */
export interface CodecOptions extends Partial<Limits> {
  /** `strict` refuses all that MARC 21 forbids; `lenient` saves what it can. Default: `normal`. */
  strictness?: Strictness
  /** Brings every value to this Unicode form. By default UTF-8 text is left as it is. */
  normalize?: 'NFC' | 'NFD'
  /** Told of each repair. */
  onWarning?: (warning: MarcWarning) => void
  /** Told of each bad record, which is then skipped. Without it, the first bad record throws. */
  onError?: (error: MarcError) => void
  /** Told of each record that a codec or a step counts under a name. */
  onTally?: (name: string, file: string | undefined) => void
  /** Cancels `read` and `write`. */
  signal?: AbortSignal
}

export const DEFAULT_LIMITS: Readonly<Required<Limits>> = {
  maxRecordBytes: 16 * 2 ** 20,
  maxBlockBytes: 256 * 2 ** 20,
  maxDepth: 64,
  maxRecordParts: 250_000,
}

/** Returns an option's value if it is undefined or one of `allowed`; otherwise throws `TypeError`. */
export function expectOneOf<const Value>(
  name: string,
  value: unknown,
  allowed: readonly Value[],
): Value | undefined {
  if (value === undefined || allowed.includes(value as Value)) return value as Value | undefined
  throw new TypeError(`${name} must be one of ${allowed.join(', ')}; found ${quote(value)}`)
}

export function expectCount(name: string, value: number): number {
  if (value >= 1 && (Number.isInteger(value) || value === Infinity)) return value
  throw new TypeError(`${name} must be a whole number above 0; found ${quote(value)}`)
}

export function checkOptions(options: CodecOptions): void {
  if (typeof options !== 'object' || options === null) {
    throw new TypeError(`options must be an object; found ${quote(options)}`)
  }
  expectOneOf('strictness', options.strictness, ['strict', 'normal', 'lenient'])
  expectOneOf('normalize', options.normalize, ['NFC', 'NFD'])
  for (const name of ['onWarning', 'onError', 'onTally'] as const) {
    if (options[name] !== undefined && typeof options[name] !== 'function') {
      throw new TypeError(`${name} must be a function; found ${quote(options[name])}`)
    }
  }
}

export function limitsOf(options: Partial<Limits>): Required<Limits> {
  const limit = (name: keyof Limits): number => expectCount(name, options[name] ?? DEFAULT_LIMITS[name])
  return {
    maxRecordBytes: limit('maxRecordBytes'),
    maxBlockBytes: limit('maxBlockBytes'),
    maxDepth: limit('maxDepth'),
    maxRecordParts: limit('maxRecordParts'),
  }
}
