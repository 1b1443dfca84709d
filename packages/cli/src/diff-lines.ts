// The lines that show a record's changes, with what changed inside each one marked.
import { isDataField } from '@mrrc/core'
import { type Change, findEdits, leaderKey } from '@mrrc/core/internal'
import { painter, paintField } from './paint.js'
import { widthOf } from './rows.js'

interface Line extends Change {
  pieces: string[]
  /** Which pieces changed, once the line has a counterpart. */
  marked?: Set<number>
}

/** How many added fields are weighed as the counterpart of a removed one. */
const MOST_CANDIDATES = 8
/** The tag, and the gap before a control field's value. */
const VALUE_AT = 7

/** Changes are in reverse video, or without colour have a line of carets below them. */
export function diffLines(changes: Change[], inColor: boolean): string[] {
  const lines: Line[] = changes.map((change) => ({ ...change, pieces: piecesOf(change) }))
  for (const tag of new Set(lines.map(({ field }) => field.tag))) {
    const sameTag = lines.filter(({ field }) => field.tag === tag)
    const added = sameTag.filter(({ side }) => side === '+')
    for (const removed of sameTag.filter(({ side }) => side === '-')) {
      const [best] = added
        .slice(0, MOST_CANDIDATES)
        .map((line) => compare(removed, line))
        .sort((left, right) => right.likeness - left.likeness)
      if (!best || best.likeness < 0.5) continue
      removed.marked = best.marks['-']
      best.added.marked = best.marks['+']
      added.splice(added.indexOf(best.added), 1)
    }
  }
  return lines.flatMap(inColor ? inReverse : withCarets)
}

/** Words, or the characters of a control field, in which each position has its own meaning. */
function piecesOf({ field }: Change): string[] {
  const pattern = isDataField(field)
    ? /\\x\w\w|\\u\w{4}|(?:(?![\p{sc=Han}\p{sc=Hira}\p{sc=Kana}])[\p{L}\p{N}\p{M}])+|.\p{M}*/gsu
    : /.\p{M}*/gsu
  return paintField(field, painter(false)).match(pattern) ?? []
}

function compare(
  removed: Line,
  added: Line,
): { added: Line; likeness: number; marks: Record<Change['side'], Set<number>> } {
  const marks = { '-': new Set<number>(), '+': new Set<number>() }
  const [before, after] = [removed.pieces, added.pieces]
  if (isDataField(removed.field) || before.length !== after.length) {
    for (const { side, index } of findEdits(before, after)) marks[side].add(index)
  } else {
    const [left, right] = [removed, added].map(comparedPositions)
    for (const index of before.keys()) if (left![index] !== right![index]) marks['-'].add(index)
    marks['+'] = marks['-']
  }
  const shared = before.filter((_, index) => !marks['-'].has(index)).join('').length
  return { added, marks, likeness: (2 * shared) / (before.join('').length + after.join('').length) }
}

function comparedPositions({ field, pieces }: Line): string[] {
  if (field.tag !== 'LDR') return pieces
  return [...pieces.slice(0, VALUE_AT), ...leaderKey(pieces.slice(VALUE_AT).join(''))]
}

function inReverse({ side, pieces, marked }: Line): string[] {
  // 27 ends reverse video alone, so that the line keeps its colour.
  const text = pieces.map((piece, index) => (marked?.has(index) ? `\x1b[7m${piece}\x1b[27m` : piece)).join('')
  return [painter(true)(side === '-' ? 'red' : 'green', `${side} ${text.replaceAll('\x1b[27m\x1b[7m', '')}`)]
}

function withCarets({ side, pieces, marked }: Line): string[] {
  const line = `${side} ${pieces.join('')}`
  if (!marked?.size) return [line]
  const carets = pieces.map((piece, index) => (marked.has(index) ? '^' : ' ').repeat(widthOf(piece)))
  return [line, `? ${carets.join('')}`.trimEnd()]
}
