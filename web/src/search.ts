import type { MarcRecord } from '@mrrc/core'
import { normalizeText } from '@mrrc/core/internal'
import { decodeUtf8, viewRecord } from '@mrrc/core/tools'

function fold(text: string): string {
  return (/[^\x00-\x7f]/.test(text) ? normalizeText(text, 'NFD').replace(/\p{M}/gu, '') : text).toLowerCase()
}

/** Read from the record's bytes: building the fields of every record would take several times the memory. */
function textOf(record: MarcRecord): string {
  const { bytes, fieldCount, firstSubfield, valueAt, valueEnd } = viewRecord(record)
  const count = firstSubfield[fieldCount]!
  return count === 0 ? '' : decodeUtf8(bytes, valueAt[0]!, valueEnd[count - 1]!).replace(/\x1f./g, ' ')
}

/** The positions of the records that hold every word, whatever its case and accents. */
export function search(records: MarcRecord[], query: string): number[] {
  const words = fold(query).split(/\s+/).filter(Boolean)
  return [...records.keys()].filter((index) => {
    const text = words.length > 0 ? fold(textOf(records[index]!)) : ''
    return words.every((word) => text.includes(word))
  })
}
