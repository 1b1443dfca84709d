// What the cases ask of a codec. Each function throws `Failure` if the codec falls short.
import type { RecordData } from '@mrrc/core'
import { firstDifference } from '../compare.js'
import { describeError, Failure } from '../failure.js'
import { book, note } from '../records/build.js'
import type { Level, Outcome, Subject } from '../subject.js'

export const STRICT: Level = { strictness: 'strict' }

export function accepted<Value>(what: string, outcome: Outcome<Value>): Value {
  if (outcome.refused) throw new Failure(`${what}: expected success, found ${describeError(outcome.error)}`)
  return outcome.value
}

export function expectSame(what: string, expected: readonly RecordData[], actual: unknown): void {
  const difference = firstDifference(expected, actual)
  if (difference) throw new Failure(`${what}: ${difference}`)
}

/** Gives the encoded file. */
export async function expectKept(
  subject: Subject,
  what: string,
  records: readonly RecordData[],
  level?: Level,
): Promise<Uint8Array> {
  const bytes = accepted(`${what}, in encode`, await subject.encode(what, records, level))
  expectSame(what, records, accepted(`${what}, in decode`, await subject.decode(what, bytes, level)))
  return bytes
}

/** The refusal has to come from `encode`: a file that was written but cannot be read is lost data. */
export async function expectKeptOrRefused(
  subject: Subject,
  what: string,
  record: RecordData,
  { mayWarn = false } = {},
): Promise<void> {
  const encoded = await subject.encode(what, [record])
  if (encoded.refused) return
  const decoded = await subject.decode(what, encoded.value)
  const records = accepted(`${what}, in decode`, decoded)
  if (mayWarn && [encoded, decoded].some((step) => !step.refused && step.warnings.length > 0)) return
  expectSame(what, [record], records)
}

export async function expectRefused(
  subject: Subject,
  what: string,
  record: unknown,
  level?: Level,
): Promise<void> {
  // Otherwise a codec that refuses everything would pass.
  accepted('a sound record', await subject.encode('a sound record', [book(note('Sound'))], level))
  const outcome = await subject.encode(what, [record as RecordData], level)
  if (!outcome.refused)
    throw new Failure(`${what}: expected an error from encode, found ${outcome.value.length} bytes written`)
}
