import loadPapaParse from './load-papaparse.cjs'

export const COLUMNS = ['record', 'field', 'tag', 'ind1', 'ind2', 'code', 'value'] as const
export const DELIMITERS = [',', ';', '\t', '|'] as const

/** Where each column is, from 0. */
export interface Layout extends Record<(typeof COLUMNS)[number], number> {
  /** The header row, with a character for each byte. */
  line: string
  delimiter: string
  width: number
  /** The names of the other columns, by position. */
  others: [position: number, name: string][]
}

/** The layout that a line declares, if it is a header. */
export function parseHeader(line: string): Layout | undefined {
  if (!/ind1/i.test(line)) return undefined
  for (const delimiter of DELIMITERS) {
    const cells = loadPapaParse().parse<string[]>(line, { delimiter, newline: '\n' }).data[0] ?? []
    const names = cells.map((cell) => cell.trim().toLowerCase())
    if (!COLUMNS.every((name) => names.includes(name))) continue
    const positions = Object.fromEntries(COLUMNS.map((name) => [name, names.indexOf(name)]))
    const known = Object.values(positions)
    const others = [...cells.entries()].filter(([position]) => !known.includes(position))
    return { ...positions, line, delimiter, width: names.length, others } as Layout
  }
  return undefined
}

export function headerBytes({ line }: Layout): Uint8Array {
  return Uint8Array.from(`${line}\n`, (character) => character.charCodeAt(0))
}

/** In the code cell, marks a control field that has a data field's tag. */
export const CONTROL_MARK = 'control'

/** A field may have the tag LDR too, but its number is above 0. */
export function isLeaderRow(tag: string, field: string): boolean {
  return tag.trim().toUpperCase() === 'LDR' && Number(field.replace(',', '.')) === 0
}
