// A value that is too long for a cell goes on in the cells to its right.
import type { Cell } from './read-sheet.js'

const PIECE = 32_000
const CONTINUED = '(continued) '

export function splitValue(value: string): string[] {
  const pieces: string[] = []
  for (let start = 0; start < value.length; ) {
    const splitsPair = value.codePointAt(start + PIECE - 1)! > 0xffff
    const end = start + PIECE - Number(splitsPair)
    pieces.push((start === 0 ? '' : CONTINUED) + value.slice(start, end))
    start = end
  }
  return pieces
}

export function joinValues(cells: Cell[]): Cell[] {
  const continues = ({ text }: Cell, column: number): boolean =>
    column > 0 && cells[column - 1]!.text.length >= PIECE - 1 && text.startsWith(CONTINUED)
  if (!cells.some(continues)) return cells
  const joined = [...cells]
  for (let column = cells.length - 1; column > 0; column--) {
    if (!continues(cells[column]!, column)) continue
    const [before, rest] = [joined[column - 1]!, joined[column]!]
    joined[column - 1] = { ...before, text: before.text + rest.text.slice(CONTINUED.length) }
    joined[column] = { ...rest, text: '' }
  }
  return joined
}
