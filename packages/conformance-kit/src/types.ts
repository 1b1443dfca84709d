import type { MarcRecord, RecordData } from '@mrrc/core'

type Awaitable<Value> = Value | Promise<Value>

/** The least that the kit needs. A codec is free to ignore its options. */
export interface CodecUnderTest {
  readonly name: string
  encode(records: MarcRecord[], options: object): Awaitable<Uint8Array>
  decode(bytes: Uint8Array, options: object): Awaitable<Iterable<RecordData>>
  read?(source: AsyncIterable<Uint8Array>, options: object): AsyncIterable<RecordData>
  write?(
    records: Iterable<MarcRecord> | AsyncIterable<MarcRecord>,
    options: object,
  ): AsyncIterable<Uint8Array>
  encodeRecord?(record: MarcRecord, options: object): Awaitable<Uint8Array>
  decodeRecord?(bytes: Uint8Array, options: object): Awaitable<RecordData>
}

export interface ConformanceOptions {
  /** What to call the codec, if not by its own name. */
  name?: string
  /** The cases to leave out, each with its reason: `{ 'FM-01': 'the format has no framing' }`. */
  skip?: Readonly<Record<string, string>>
  /** Passed to `encode` and `write`. */
  encodeOptions?: object
  /** Passed to `decode` and `read`. */
  decodeOptions?: object
  /** Chooses the random records and chunk sizes. Default: 2709. */
  seed?: number
  /** For a codec that compresses: unpack `bytes`, pass the content through `overwrite`, and pack it again. */
  damage?(bytes: Uint8Array, overwrite: (content: Uint8Array) => Uint8Array): Awaitable<Uint8Array>
}

export interface ConformanceResult {
  id: string
  name: string
  status: 'pass' | 'fail' | 'skip'
  /** Why it failed or was skipped. For a pass, it is empty or says what could not be tried. */
  detail: string
}

export interface ConformanceReport {
  /** True if nothing in either list failed. */
  passed: boolean
  /** EC-01 to EC-15, then FM-01 to FM-07. */
  results: ConformanceResult[]
  /** The fidelity set, random records, untouched input, `read` and `write` if the codec has them, and the sweeps. */
  checks: ConformanceResult[]
}
