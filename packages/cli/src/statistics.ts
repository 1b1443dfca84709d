import { leaderOf, type MarcRecord } from '@mrrc/core'

export interface Use {
  /** Records that have it. */
  records: number
  occurrences: number
}

export interface Summary {
  records: number
  types: Record<string, number>
  encodings: Record<string, number>
  /** Lists, because an object would put tags such as 245 before 001. */
  fields: (Use & { tag: string; subfields: (Use & { code: string })[] })[]
}

interface Counter extends Use {
  lastRecord: number
  subfields: Map<string, Counter>
}

function bump(counts: Record<string, number>, key: string): void {
  counts[key] = (counts[key] ?? 0) + 1
}

export class Statistics {
  #records = 0
  readonly #types: Record<string, number> = {}
  readonly #encodings: Record<string, number> = {}
  readonly #fields = new Map<string, Counter>()

  add(record: MarcRecord): void {
    this.#records++
    const { typeName = 'unknown', material } = leaderOf(record)
    bump(
      this.#types,
      material === 'book' ? 'book' : material === 'continuingResource' ? 'continuing resource' : typeName,
    )
    for (const field of record.fields) {
      const counter = this.#count(this.#fields, field.tag)
      if ('subfields' in field) for (const { code } of field.subfields) this.#count(counter.subfields, code)
    }
  }

  readonly addEncoding = (name: string): void => bump(this.#encodings, name)

  summary(): Summary {
    const sorted = (counters: Map<string, Counter>): [string, Counter][] =>
      [...counters].sort(([left], [right]) => (left < right ? -1 : 1))
    const use = ({ records, occurrences }: Use): Use => ({ records, occurrences })
    // Only ISO 2709 has an encoding for each record; what is read from other formats is Unicode.
    const others = Object.values(this.#encodings).reduce((rest, count) => rest - count, this.#records)
    return {
      records: this.#records,
      types: this.#types,
      encodings: { ...this.#encodings, ...(others > 0 && { unicode: others }) },
      fields: sorted(this.#fields).map(([tag, field]) => ({
        tag,
        ...use(field),
        subfields: sorted(field.subfields).map(([code, subfield]) => ({ code, ...use(subfield) })),
      })),
    }
  }

  #count(counters: Map<string, Counter>, key: string): Counter {
    let counter = counters.get(key)
    if (!counter) {
      counter = { records: 0, occurrences: 0, lastRecord: 0, subfields: new Map() }
      counters.set(key, counter)
    }
    if (counter.lastRecord !== this.#records) counter.records++
    counter.lastRecord = this.#records
    counter.occurrences++
    return counter
  }
}
