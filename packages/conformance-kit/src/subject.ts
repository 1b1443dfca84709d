import { type Field, isDataField, MarcRecord, type RecordData } from '@mrrc/core'
import { concat } from './bytes.js'
import { describeError, Failure, isDeliberate } from './failure.js'
import type { CodecUnderTest, ConformanceOptions } from './types.js'

export type Outcome<Value> =
  { refused: false; value: Value; warnings: unknown[] } | { refused: true; error: unknown }

/** Left empty, the codec's default applies. */
export type Level = { strictness?: 'strict' | 'lenient' }

/**
 * The codec under test. It is only ever handed copies, so it cannot change what it is compared with.
 * A deliberate error is an outcome; an accidental one fails the case. `what` names the input for the report.
 */
export class Subject {
  constructor(
    readonly codec: CodecUnderTest,
    readonly options: ConformanceOptions,
  ) {}

  get seed(): number {
    return this.options.seed ?? 2709
  }

  encode(what: string, records: readonly RecordData[], level: Level = {}): Promise<Outcome<Uint8Array>> {
    return attempt(`${what}: encode`, { ...this.options.encodeOptions, ...level }, async (options) =>
      ownBytes(await this.codec.encode(copyRecords(records), options)),
    )
  }

  decode(what: string, bytes: Uint8Array, level: Level = {}): Promise<Outcome<RecordData[]>> {
    return attempt(`${what}: decode`, { ...this.options.decodeOptions, ...level }, async (options) => [
      ...(await this.codec.decode(bytes.slice(), options)),
    ])
  }

  read(what: string, chunks: readonly Uint8Array[]): Promise<Outcome<RecordData[]>> {
    return attempt(`${what}: read`, this.options.decodeOptions, async (options) => {
      const records: RecordData[] = []
      const source = streamOf(chunks.map((chunk) => chunk.slice()))
      for await (const record of this.codec.read!(source, options)) records.push(record)
      return records
    })
  }

  write(what: string, records: readonly RecordData[], isAsync: boolean): Promise<Outcome<Uint8Array>> {
    return attempt(`${what}: write`, this.options.encodeOptions, async (options) => {
      const copies = copyRecords(records)
      // Kept as they come: a chunk belongs to the caller, so a writer that reuses its buffer is at fault.
      const chunks: Uint8Array[] = []
      for await (const chunk of this.codec.write!(isAsync ? streamOf(copies) : copies, options))
        chunks.push(chunk)
      return concat(chunks)
    })
  }

  encodeRecord(what: string, record: RecordData): Promise<Outcome<Uint8Array>> {
    return attempt(`${what}: encodeRecord`, this.options.encodeOptions, async (options) =>
      ownBytes(await this.codec.encodeRecord!(copyRecords([record])[0]!, options)),
    )
  }

  decodeRecord(what: string, bytes: Uint8Array): Promise<Outcome<RecordData[]>> {
    return attempt(`${what}: decodeRecord`, this.options.decodeOptions, async (options) => [
      await this.codec.decodeRecord!(bytes.slice(), options),
    ])
  }
}

export function copyRecords(records: readonly RecordData[]): MarcRecord[] {
  // Assigned, because the constructor would supply a leader that is missing on purpose.
  return records.map(({ leader, fields }) =>
    Object.assign(new MarcRecord(), { leader, fields: fields.map(copyField) }),
  )
}

function copyField(field: Field): Field {
  if (!isDataField(field)) return { ...field }
  return { ...field, subfields: field.subfields.map((subfield) => ({ ...subfield })) }
}

async function attempt<Value>(
  call: string,
  options: object | undefined,
  run: (options: object) => Promise<Value>,
): Promise<Outcome<Value>> {
  const warnings: unknown[] = []
  const onWarning = (warning: unknown): void => {
    warnings.push(warning)
  }
  try {
    const value = await run({ ...options, onWarning })
    return { refused: false, value, warnings }
  } catch (error) {
    if (isDeliberate(error)) return { refused: true, error }
    throw new Failure(`${call} crashed with ${describeError(error)}`)
  }
}

function ownBytes(bytes: Uint8Array): Uint8Array {
  if (!ArrayBuffer.isView(bytes))
    throw new TypeError(`expected a Uint8Array as the result, found ${typeof bytes}`)
  return new Uint8Array(bytes)
}

async function* streamOf<Item>(items: readonly Item[]): AsyncGenerator<Item> {
  yield* items
}
