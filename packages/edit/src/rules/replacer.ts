// Replacing in text whose accents may be composed or not, without changing the form of what stays.
import { compilePattern, normalizeText } from '@mrrc/core/internal'
import { readWord, Slip, type Word } from './words.js'

const REFERENCE = /\$(?:(\d\d?)|<([^>]*)>|[$&])/g
/** A letter with its marks, or a Hangul syllable in parts. */
const CLUSTER = /.[\p{M}\u1160-\u11ff]*/gsu

export function compileReplacer(source: Word, replacement: Word): (value: string) => string {
  const pattern = readWord(source, (text) => compilePattern(text.normalize('NFC'), 'g'))
  const withIndices = new RegExp(pattern, `${pattern.flags}d`)
  const pieces = piecesOf(replacement, pattern)
  const template = pieces
    .map((piece) => {
      if (typeof piece === 'string') return piece.replaceAll('$', '$$$$')
      if (typeof piece.group === 'string') return `$<${piece.group}>`
      return piece.group === 0 ? '$&' : `$${String(piece.group).padStart(2, '0')}`
    })
    .join('')
  return (value) => {
    if (normalizeText(value, 'NFC') === value) return value.replace(pattern, template)
    const { composed, original } = compose(value)
    let result = ''
    let done = 0
    for (const { 0: matched, index, indices } of composed.matchAll(withIndices)) {
      result += original(done, index)
      for (const piece of pieces) {
        if (typeof piece === 'string') result += piece
        else {
          const range =
            typeof piece.group === 'string' ? indices!.groups![piece.group] : indices![piece.group]
          if (range) result += original(...range)
        }
      }
      done = index + matched.length
    }
    return result + original(done, composed.length)
  }
}

/** Literal text and groups. A group that the pattern lacks is a slip, where JavaScript would take it as text. */
function piecesOf({ text, at }: Word, pattern: RegExp): (string | { group: number | string })[] {
  const groups = new RegExp(`${pattern.source}|`, pattern.flags).exec('')!
  const pieces: (string | { group: number | string })[] = []
  let done = 0
  for (const { 0: written, 1: digits, 2: name, index } of text.matchAll(REFERENCE)) {
    pieces.push(text.slice(done, index))
    done = index + written.length
    if (written === '$$') pieces.push('$')
    else if (written === '$&') pieces.push({ group: 0 })
    else if (name !== undefined && name in (groups.groups ?? {})) pieces.push({ group: name })
    else if (Number(digits) < groups.length) pieces.push({ group: Number(digits) })
    else if (Number(digits?.[0]) < groups.length) pieces.push({ group: Number(digits![0]) }, digits![1]!)
    else throw new Slip(`the pattern has no group ${written}; write $$ for a dollar sign`, at)
  }
  return [...pieces, text.slice(done)]
}

/** The composed text, and a way from its ranges back to the text as it was. */
function compose(value: string): { composed: string; original(start: number, end: number): string } {
  const origins = new Map([[0, 0]])
  let composed = ''
  for (const { 0: cluster, index } of value.matchAll(CLUSTER)) {
    composed += normalizeText(cluster, 'NFC')
    origins.set(composed.length, index + cluster.length)
  }
  return {
    composed,
    original(start, end) {
      // Part of a cluster exists only in composed form.
      let [from, to] = [start, end]
      while (from < end && !origins.has(from)) from++
      while (to > from && !origins.has(to)) to--
      const whole = from < to ? value.slice(origins.get(from), origins.get(to)) : ''
      return composed.slice(start, from) + whole + composed.slice(to, end)
    },
  }
}
