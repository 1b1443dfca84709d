import type { RecordData } from '../record/field.js'
import { dataFields, trimPunctuation } from './subfields.js'

/** Words that do not file: between U+0098 and U+009C anywhere, or at the start in German catalogues' `<<` and `>>`. */
const NON_FILING = /\x98([^\x98\x9c]*)\x9c|^<<([^<>]*)>>(?=\s*[\p{L}\p{N}"'[(])/gu

/** ISBD's mark before an element, for records that leave punctuation to the display (leader/18 `c` or `n`). */
function markBefore(code: string, previous: string): string {
  if (code === 'b') return ' :'
  if (code === 'p' && previous === 'n') return ','
  return code === 'n' || code === 'p' ? '.' : ''
}

function markedTitleOf(record: RecordData): string | undefined {
  let title = ''
  let previous = ''
  for (const { code, value } of dataFields(record, /245/)[0]?.subfields ?? []) {
    // The medium goes, but the punctuation after it belongs to the next element.
    const text = code === 'h' ? (/[:;=]$/.exec(value.trimEnd())?.[0] ?? '') : value.trim()
    if (text === '' || !'abfghknps'.includes(code)) continue
    const hasMark = /[.,:;=/-]/.test(previous.at(-1) ?? '.') || /^[.,:;=/(]/.test(text)
    title += `${hasMark ? '' : markBefore(code, previous[0]!)} ${text}`
    previous = code + text
  }
  return trimPunctuation(title) || undefined
}

/** The title with its subtitle and parts, from 245, without the medium and the statement of responsibility. */
export function titleOf(record: RecordData): string | undefined {
  return markedTitleOf(record)?.replace(NON_FILING, '$1$2')
}

/** The title without the article that it marks, or that its second indicator counts. */
export function filingTitleOf(record: RecordData): string | undefined {
  const title = markedTitleOf(record)
  if (title === undefined) return undefined
  if (title.search(NON_FILING) >= 0) return title.replace(NON_FILING, '').trim()
  return title.slice(countedLength(title, dataFields(record, /245/)[0]?.ind2)).trimStart() || title
}

/** How many UTF-16 units an indicator's count covers. An accent counts as a character, as it did in MARC-8. */
function countedLength(title: string, indicator: string | undefined): number {
  let left = Number(indicator) || 0
  let length = 0
  for (const character of title) {
    if (left <= 0) break
    left -= character.normalize('NFD').length
    length += character.length
  }
  return length
}

/** Parts a title from the article that it marks, or that an indicator counts. */
export function splitArticle(title: string, indicator: string): [article: string, rest: string] {
  const [marked] = title[0] === '<' || title[0] === '\x98' ? title.matchAll(NON_FILING) : []
  if (marked?.index === 0 && marked[0] !== title) {
    const rest = title.slice(marked[0].length)
    return [(marked[1] ?? marked[2]!) + (rest[0] === ' ' ? ' ' : ''), rest.trimStart()]
  }
  const length = indicator > '0' ? countedLength(title, indicator) : 0
  // A count that ends inside a word is a mistake.
  return length > 0 && length < title.length && /[^\p{L}\p{N}\p{M}\p{Cs}]/u.test(title[length - 1]!)
    ? [title.slice(0, length), title.slice(length)]
    : ['', title]
}
