import type { Collector, MarcRecord, StepContext } from '@mrrc/core'
import { labelOfType, tagNumber } from '@mrrc/core/internal'
import { decodeUtf8, viewRecord } from '@mrrc/core/tools'
import { createRunTally } from '../run-tally.js'
import { type Counts, FIELD_ITSELF } from '../statistics.js'

const RECORDS = 0
const OCCURRENCES = 1
const LAST_RECORD = 2
const COUNTER_SIZE = 3
/** A tag has a slot for each ASCII code, and one for the field itself. */
const SLOTS = 129
const FIELD_SLOT = 128

/** Counts on a record's bytes, so that no field is built. */
class StatsCollector implements Collector<Counts> {
  #counts: Counts = emptyCounts()
  #serial = 0
  /** The three numbers above, for each pair of a tag and a code that has been met. Counter 0 is unused. */
  #counters = new Int32Array(1024 * COUNTER_SIZE)
  readonly #names: [tag: string, code: number][] = [['', 0]]
  /** The counter of each slot of each numeric tag, or 0. */
  readonly #usual = new Int32Array(1000 * SLOTS)
  /** The counters of other tags and codes. */
  readonly #others = new Map<number, number>()
  /** By leader/06-07. */
  readonly #types = new Map<number, string>()
  readonly #runs = createRunTally({
    addType: (codes, records) =>
      this.#addType(
        `00000n${codes.slice(0, 2)} a2200000   4500`,
        codes[2] === 'a' ? 'utf8' : 'marc8',
        records,
      ),
    addUse: (...use) => this.#counts.uses.push(use),
  })
  readonly addRun = this.#runs?.add

  add(record: MarcRecord, { encoding = 'unicode' }: StepContext): void {
    this.#addType(record.leader, encoding, 1)
    this.#serial++
    const { bytes, fieldCount, tagAt, indicatorsAt, firstSubfield, codeAt, valueAt } = viewRecord(record)
    const usual = this.#usual
    for (let index = 0; index < fieldCount; index++) {
      const tag = tagAt[index]!
      const row = tagNumber(bytes, tag) * SLOTS
      this.#count((row >= 0 && usual[row + FIELD_SLOT]) || this.#findCounter(bytes, tag, FIELD_ITSELF))
      if (indicatorsAt[index]! < 0) continue
      for (
        let subfield = firstSubfield[index]!, end = firstSubfield[index + 1]!;
        subfield < end;
        subfield++
      ) {
        const at = codeAt[subfield]!
        const code =
          bytes[at]! < 0x80 ? bytes[at]! : decodeUtf8(bytes, at, valueAt[subfield]!).codePointAt(0)!
        this.#count(
          (row >= 0 && code < FIELD_SLOT && usual[row + code]) || this.#findCounter(bytes, tag, code),
        )
      }
    }
  }

  take(): Counts {
    this.#runs?.flush()
    const counts = this.#counts
    this.#counts = emptyCounts()
    const counters = this.#counters
    for (let index = 1, at = COUNTER_SIZE; index < this.#names.length; index++, at += COUNTER_SIZE) {
      if (counters[at + OCCURRENCES] === 0) continue
      const name = this.#names[index]!
      counts.uses.push([name[0], name[1], counters[at + RECORDS]!, counters[at + OCCURRENCES]!])
    }
    counters.fill(0)
    this.#serial = 0
    return counts
  }

  #addType(leader: string, encoding: string, records: number): void {
    const { types, encodings } = this.#counts
    const type = this.#typeOf(leader)
    types.set(type, (types.get(type) ?? 0) + records)
    encodings.set(encoding, (encodings.get(encoding) ?? 0) + records)
  }

  #typeOf(leader: string): string {
    const codes = (leader.charCodeAt(6) << 16) | leader.charCodeAt(7)
    let name = this.#types.get(codes)
    if (name === undefined) {
      name = labelOfType(leader)
      this.#types.set(codes, name)
    }
    return name
  }

  #findCounter(bytes: Uint8Array, tagAt: number, code: number): number {
    const key = ((bytes[tagAt]! << 16) | (bytes[tagAt + 1]! << 8) | bytes[tagAt + 2]!) * 2 ** 21 + code + 1
    let counter = this.#others.get(key)
    if (counter !== undefined) return counter
    counter = (this.#names.push([decodeUtf8(bytes, tagAt, tagAt + 3), code]) - 1) * COUNTER_SIZE
    if (counter === this.#counters.length) {
      const larger = new Int32Array(counter * 2)
      larger.set(this.#counters)
      this.#counters = larger
    }
    const number = tagNumber(bytes, tagAt)
    if (number < 0 || code >= FIELD_SLOT) this.#others.set(key, counter)
    else this.#usual[number * SLOTS + (code === FIELD_ITSELF ? FIELD_SLOT : code)] = counter
    return counter
  }

  #count(counter: number): void {
    const counters = this.#counters
    counters[counter + RECORDS]! += Number(counters[counter + LAST_RECORD] !== this.#serial)
    counters[counter + LAST_RECORD] = this.#serial
    counters[counter + OCCURRENCES]!++
  }
}

function emptyCounts(): Counts {
  return { types: new Map(), encodings: new Map(), uses: [] }
}

export default function counting(): Collector<Counts> {
  return new StatsCollector()
}
