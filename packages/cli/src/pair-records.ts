import type { MarcRecord } from '@mrrc/core'

export interface Numbered {
  record: MarcRecord
  /** Its position among the records that could be read, from 1. */
  number: number
  id: string | undefined
}

/** How far ahead a record's partner is looked for. */
const WINDOW = 1000

class Side {
  readonly ahead: Numbered[] = []
  #count = 0

  constructor(private readonly batches: AsyncIterator<MarcRecord[]>) {}

  async fill(size: number): Promise<void> {
    while (this.ahead.length < size) {
      const { done, value } = await this.batches.next()
      if (done) return
      for (const record of value) this.ahead.push({ record, number: ++this.#count, id: record.value('001') })
    }
  }

  distanceTo(id: string | undefined): number {
    const index = id === undefined ? -1 : this.ahead.findIndex((each) => each.id === id)
    return index < 0 || index >= WINDOW ? Infinity : index
  }
}

/** Pairs records by position, and by 001 where one file lacks some. */
export async function* pairRecords(
  first: AsyncGenerator<MarcRecord[]>,
  second: AsyncGenerator<MarcRecord[]>,
): AsyncGenerator<[Numbered | undefined, Numbered | undefined]> {
  const left = new Side(first)
  const right = new Side(second)
  try {
    for (;;) {
      for (const side of [left, right]) await side.fill(1)
      const [one, other] = [left.ahead[0], right.ahead[0]]
      if (!one && !other) return
      if (one && other && one.id !== other.id) for (const side of [left, right]) await side.fill(WINDOW)
      const leftLeads = left.distanceTo(other?.id)
      const rightLeads = right.distanceTo(one?.id)
      yield [
        leftLeads <= rightLeads ? left.ahead.shift() : undefined,
        rightLeads <= leftLeads ? right.ahead.shift() : undefined,
      ]
    }
  } finally {
    await Promise.all([first.return(undefined), second.return(undefined)])
  }
}
