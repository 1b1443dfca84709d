/** With thousands separators. `toLocaleString` would load ICU's data, which takes 15 ms. */
export function formatNumber(count: number): string {
  return String(count).replace(/\B(?=(?:\d{3})+$)/g, ',')
}

export function plural(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`
}

/** Rows of a name and its description, lined up. */
export function columns(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([name]) => name.length))
  return rows.map(([name, description]) => `  ${name.padEnd(width)}  ${description}`).join('\n')
}

/** The choice that `word` looks like a slip for, or else all of them. */
export function suggest(word: string, choices: readonly string[]): string {
  const [nearest] = choices.toSorted((left, right) => editDistance(word, left) - editDistance(word, right))
  return nearest && editDistance(word, nearest) <= 2
    ? `did you mean ${nearest}?`
    : `choose from ${choices.join(', ')}`
}

function editDistance(left: string, right: string): number {
  let row = Array.from({ length: right.length + 1 }, (_, index) => index)
  for (const character of left) {
    const next = [row[0]! + 1]
    for (let index = 0; index < right.length; index++) {
      next.push(
        Math.min(row[index]! + Number(character !== right[index]), row[index + 1]! + 1, next[index]! + 1),
      )
    }
    row = next
  }
  return row[right.length]!
}
