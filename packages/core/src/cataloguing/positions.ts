import { quote } from '../errors.js'

/** The first position of each element, and its last if it has several. */
export type Layout = Record<string, [first: number, last?: number]>

/** `text` with each named element set, padded with blanks. `owner` names the text in errors. */
export function withElements(text: string, layout: Layout, elements: object, owner: string): string {
  if (typeof elements !== 'object' || elements === null)
    throw new TypeError(`expected an object that names elements of ${owner}, found ${quote(elements)}`)
  let result = text
  for (const [name, value] of Object.entries(elements)) {
    if (value === undefined) continue
    if (!Object.hasOwn(layout, name))
      throw new TypeError(`${owner} has no ${quote(name)} to set; it has ${Object.keys(layout).join(', ')}`)
    const [first, last = first] = layout[name]!
    const width = last - first + 1
    if (typeof value !== 'string' || value.length > width || /[^ -~]/.test(value)) {
      const expected = width === 1 ? 'one ASCII character' : `up to ${width} ASCII characters`
      throw new TypeError(`expected a string of ${expected} as ${name} in ${owner}, found ${quote(value)}`)
    }
    result = result.slice(0, first).padEnd(first) + value.padEnd(width) + result.slice(last + 1)
  }
  return result
}
