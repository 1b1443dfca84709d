import { quote } from '../errors.js'
import { isDigit } from '../scan/layout.js'

export type TagTest = (tag: string) => boolean

/** Whether a tag starts with a digit and has X for another, as in `9XX`. */
export function hasWildcard(tag: string): boolean {
  return (isX(tag.charCodeAt(2)) || isX(tag.charCodeAt(1))) && isDigit(tag.charCodeAt(0))
}

/** Tests for any of these tags, which may have wildcards. */
export function tagTest(wanted: readonly string[]): TagTest {
  return (tag) => {
    for (const each of wanted) if (each === tag || fitsWildcard(tag, each)) return true
    return false
  }
}

export function expectTag(tag: unknown): string {
  if (typeof tag === 'string') return tag
  const example = typeof tag === 'number' ? `'${String(tag).padStart(3, '0')}', in quotes` : "'245' or '6XX'"
  throw new TypeError(`expected a tag such as ${example}; found ${quote(tag)}`)
}

function fitsWildcard(tag: string, pattern: string): boolean {
  if (tag.charCodeAt(0) !== pattern.charCodeAt(0) || tag.length !== 3 || !hasWildcard(pattern)) return false
  for (let at = 1; at < 3; at++) {
    const found = tag.charCodeAt(at)
    const expected = pattern.charCodeAt(at)
    if (found !== expected && !(isX(expected) && isDigit(found))) return false
  }
  return true
}

function isX(character: number): boolean {
  return (character | 0x20) === 0x78
}
