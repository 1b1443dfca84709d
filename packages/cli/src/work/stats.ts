import { type Collector, leaderOf, type MarcRecord, type StepContext } from '@mrrc/core'
import { decodeUtf8, viewRecord } from '@mrrc/core/tools'
import { type Counts, FIELD_ITSELF } from '../statistics.js'

const RECORDS = 0
const OCCURRENCES = 1
const LAST_RECORD = 2

/** Those three numbers for the field itself and for each code that it has been seen with. */
interface FieldCounter {
  tag: string
  codes: number[]
  /** By code point; sparse. */
  counters: (number[] | undefined)[]
}

/** Counts on a record's bytes, so that no field is built. */
class StatsCollector implements Collector<Counts> {
  #counts: Counts = emptyCounts()
  #serial = 0
  /** By the three bytes of the tag. */
  readonly #fields = new Map<number, FieldCounter>()
  /** By leader/06-07. */
  readonly #types = new Map<string, string>()

  add(record: MarcRecord, { encoding = 'unicode' }: StepContext): void {
    const { types, encodings } = this.#counts
    const type = this.#typeOf(record)
    this.#serial++
    types.set(type, (types.get(type) ?? 0) + 1)
    encodings.set(encoding, (encodings.get(encoding) ?? 0) + 1)
    const { bytes, fieldCount, tagAt, indicatorsAt, firstSubfield, codeAt, valueAt } = viewRecord(record)
    for (let index = 0; index < fieldCount; index++) {
      const field = this.#fieldAt(bytes, tagAt[index]!)
      this.#count(field, FIELD_ITSELF)
      if (indicatorsAt[index]! < 0) continue
      for (let subfield = firstSubfield[index]!; subfield < firstSubfield[index + 1]!; subfield++) {
        const at = codeAt[subfield]!
        const code =
          bytes[at]! < 0x80 ? bytes[at]! : decodeUtf8(bytes, at, valueAt[subfield]!).codePointAt(0)!
        this.#count(field, code)
      }
    }
  }

  take(): Counts {
    const counts = this.#counts
    this.#counts = emptyCounts()
    for (const { tag, codes, counters } of this.#fields.values()) {
      for (const code of codes) {
        const counter = counters[code + 1]!
        if (counter[OCCURRENCES] === 0) continue
        counts.uses.push([tag, code, counter[RECORDS]!, counter[OCCURRENCES]!])
        counter[RECORDS] = counter[OCCURRENCES] = 0
      }
    }
    return counts
  }

  #typeOf(record: MarcRecord): string {
    const codes = record.leader.slice(6, 8)
    if (!this.#types.has(codes)) {
      const { typeName = 'unknown', material } = leaderOf(record)
      const name =
        material === 'continuingResource' ? 'continuing resource' : material === 'book' ? 'book' : typeName
      this.#types.set(codes, name)
    }
    return this.#types.get(codes)!
  }

  #fieldAt(bytes: Uint8Array, at: number): FieldCounter {
    const key = (bytes[at]! << 16) | (bytes[at + 1]! << 8) | bytes[at + 2]!
    let field = this.#fields.get(key)
    if (!field) {
      field = { tag: decodeUtf8(bytes, at, at + 3), codes: [], counters: [] }
      this.#fields.set(key, field)
    }
    return field
  }

  #count({ codes, counters }: FieldCounter, code: number): void {
    let counter = counters[code + 1]
    if (!counter) {
      counter = counters[code + 1] = [0, 0, 0]
      codes.push(code)
    }
    if (counter[LAST_RECORD] !== this.#serial) counter[RECORDS]!++
    counter[LAST_RECORD] = this.#serial
    counter[OCCURRENCES]!++
  }
}

function emptyCounts(): Counts {
  return { types: new Map(), encodings: new Map(), uses: [] }
}

export default function counting(): Collector<Counts> {
  return new StatsCollector()
}
