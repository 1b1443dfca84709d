import type { RecordData } from '@mrrc/core'
import { Failure } from '../failure.js'
import { book, control, data, note } from '../records/build.js'
import type { Level, Subject } from '../subject.js'
import { expectKept, expectKeptOrRefused, expectRefused, STRICT } from './expect.js'

// Legal in ISO 2709, but forbidden by MARC 21.
export const LETTER_IN_TAG = book(data('99A', '  ', 'aLocal'))
export const SECOND_001 = book(control('001', 'kit2'), note('Two numbers'))
export const withCode = (code: string): RecordData =>
  book(data('500', '  ', 'aBefore', `${code}Odd`, 'bAfter'))

/** A codec has levels if `strictness` changes whether any doubtful record gets through. */
async function hasLevels(subject: Subject): Promise<boolean> {
  const survives = async (record: RecordData, level: Level): Promise<boolean> => {
    try {
      const encoded = await subject.encode('a probe', [record], level)
      return !encoded.refused && !(await subject.decode('a probe', encoded.value, level)).refused
    } catch {
      // The case that owns this record reports the crash.
      return false
    }
  }
  for (const record of [LETTER_IN_TAG, SECOND_001, withCode('$'), book(note('\ud800'))]) {
    if ((await survives(record, STRICT)) !== (await survives(record, { strictness: 'lenient' }))) return true
  }
  return false
}

/** Kept by default and an error under `strict`; for a codec without levels, either one. */
export async function expectOnlyStrictRefuses(
  subject: Subject,
  what: string,
  record: RecordData,
): Promise<void> {
  if (!(await hasLevels(subject))) return expectKeptOrRefused(subject, what, record)
  const bytes = await expectKept(subject, what, [record])
  const strictly = `${what}, under strict`
  await expectRefused(subject, strictly, record, STRICT)
  if (!(await subject.decode(strictly, bytes, STRICT)).refused) {
    throw new Failure(`${strictly}: expected an error from decode, found none`)
  }
}
