export interface Edit {
  side: '-' | '+'
  /** The position in the list before, or the list after. */
  index: number
}

/** Past this many comparisons, the items between the first and last difference are all given as changed. */
const MOST_CELLS = 4e6

/** The fewest items to remove and add that turn one list into the other. */
export function findEdits(before: readonly string[], after: readonly string[]): Edit[] {
  const left = [...before]
  const right = [...after]
  let start = 0
  while (start < left.length && left[start] === right[start]) start++
  while (left.length > start && right.length > start && left.at(-1) === right.at(-1)) {
    left.pop()
    right.pop()
  }
  const common = commonLengths(left.slice(start), right.slice(start))
  const edits: Edit[] = []
  for (let i = start, j = start; i < left.length || j < right.length; ) {
    if (i < left.length && left[i] === right[j]) [i, j] = [i + 1, j + 1]
    else if (
      j === right.length ||
      (i < left.length && common(i + 1 - start, j - start) >= common(i - start, j + 1 - start))
    ) {
      edits.push({ side: '-', index: i++ })
    } else edits.push({ side: '+', index: j++ })
  }
  return edits
}

/** The length of the longest common subsequence of what follows any two positions. */
function commonLengths(left: string[], right: string[]): (i: number, j: number) => number {
  const width = right.length + 1
  if (left.length * width > MOST_CELLS) return () => 0
  const table = new Uint32Array((left.length + 1) * width)
  const at = (i: number, j: number): number => table[i * width + j]!
  for (let i = left.length - 1; i >= 0; i--) {
    for (let j = right.length - 1; j >= 0; j--)
      table[i * width + j] =
        left[i] === right[j] ? at(i + 1, j + 1) + 1 : Math.max(at(i + 1, j), at(i, j + 1))
  }
  return at
}
