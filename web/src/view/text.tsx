import type { ComponentChild, JSX } from 'preact'
import type { Span } from '../protocol.js'

/** Controls, and the marks that would reorder the text around them. */
const UNSEEN = /([\p{Cc}\p{Bidi_Control}\u2028\u2029\ufeff])/u

export { number, plural } from '../plural.js'

export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)

const codePoint = (character: string): string =>
  `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`

const spellOut = (text: string): ComponentChild[] =>
  text.split(UNSEEN).map((part, index) => (index % 2 ? <span class="control">{codePoint(part)}</span> : part))

/** Text from a file, which keeps its direction to itself and hides nothing. */
export function Text({ of }: { of: string | Span[] }): JSX.Element {
  if (typeof of === 'string') return <bdi>{spellOut(of)}</bdi>
  return <bdi>{of.map(({ text, isHit }) => (isHit ? <mark>{spellOut(text)}</mark> : spellOut(text)))}</bdi>
}
