import type { RecordData } from '@mrrc/core'
import { commonLength, isWhiteSpace } from '../bytes.js'
import { Failure } from '../failure.js'
import { BOOK_LEADER, control, data } from '../records/build.js'
import type { Outcome, Subject } from '../subject.js'
import { accepted, expectKept, expectSame } from './expect.js'

// Small, because the file is decoded once for each of its bytes.
const RECORDS: readonly RecordData[] = [
  { leader: BOOK_LEADER, fields: [control('001', 'one'), data('245', '10', 'aÉté', 'b語')] },
  { leader: BOOK_LEADER, fields: [control('001', 'two')] },
  { leader: BOOK_LEADER, fields: [control('001', 'three'), data('500', '  ', 'aEnd')] },
]
const UNRELATED: RecordData = { leader: '00000cz  a2200000n  4500', fields: [control('003', 'other')] }

export async function expectTruncationNoticed(subject: Subject): Promise<void> {
  const file = await expectKept(subject, 'the whole file', RECORDS)
  const isBoundary = await findBoundaries(subject, file)

  const judge = (what: string, length: number, outcome: Outcome<RecordData[]>): void => {
    if (outcome.refused) return
    const count = outcome.value.length
    expectSame(what, RECORDS.slice(0, count), outcome.value)
    if (outcome.warnings.length > 0 || isBoundary(length, count)) return
    throw new Failure(
      `${what}: expected an error, found ${count} of ${RECORDS.length} records and no warning`,
    )
  }
  for (let length = 0; length < file.length; length++) {
    const what = `cut to ${length} of ${file.length} bytes`
    const prefix = file.subarray(0, length)
    judge(`${what}, in decode`, length, await subject.decode(what, prefix))
    if (subject.codec.read) judge(`${what}, in read`, length, await subject.read(what, [prefix]))
  }
}

/** Gives a test of whether the first `length` bytes of the file can pass for a file of `count` records. */
async function findBoundaries(
  subject: Subject,
  file: Uint8Array,
): Promise<(length: number, count: number) => boolean> {
  const shorterFiles: (Uint8Array | undefined)[] = []
  for (let count = 0; count < RECORDS.length; count++) {
    const outcome = await subject.encode(`${count} records`, RECORDS.slice(0, count))
    shorterFiles.push(outcome.refused ? undefined : outcome.value)
  }
  // What two unrelated files start with says nothing of their records, so it counts as a header.
  const header = commonLength(file, accepted('one record', await subject.encode('one record', [UNRELATED])))

  return (length, count) => {
    if (count === 0 && length <= header) return true
    const whole = count === RECORDS.length ? file : shorterFiles[count]
    if (!whole) return false
    // Lengths are compared, not bytes: a container may hold something random, like Avro's sync marker.
    return isWhiteSpace(length <= whole.length ? whole.subarray(length) : file.subarray(whole.length, length))
  }
}
