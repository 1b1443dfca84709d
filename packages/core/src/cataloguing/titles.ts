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
  const skipped = Number(dataFields(record, /245/)[0]?.ind2) || 0
  const characters = [...title]
  let index = 0
  // An accent counts as a character, as it did in MARC-8.
  for (let counted = 0; counted < skipped && index < characters.length; index++)
    counted += characters[index]!.normalize('NFD').length
  return characters.slice(index).join('').trimStart() || title
}
