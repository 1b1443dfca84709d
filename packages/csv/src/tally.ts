// The leader row's code cell says what follows it, as in "12 rows · end 7/2/15". The middle dot shows the
// encoding that the table was last saved in, even where all else is ASCII.

export interface Tally {
  /** How many rows follow the leader. */
  rows: number
  /** The last row: its field, its position in that field, and the UTF-8 length of its value. */
  lastField: number
  lastPosition: number
  lastLength: number
}

export function formatTally({ rows, lastField, lastPosition, lastLength }: Tally): string {
  return `${rows} rows · end ${lastField}/${lastPosition}/${lastLength}`
}

export function parseTally(cell: string): Tally | undefined {
  const match = /^\s*(\d+) rows .{1,4} end (\d+)\/(\d+)\/(\d+)\s*$/.exec(cell)
  if (!match) return undefined
  return {
    rows: Number(match[1]),
    lastField: Number(match[2]),
    lastPosition: Number(match[3]),
    lastLength: Number(match[4]),
  }
}

/** What stands in the place of the middle dot, in a record's text. */
export function findDot(text: string): string | undefined {
  return /\d rows (.{1,4}) end \d+\//.exec(text)?.[1]
}
