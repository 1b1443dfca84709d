// A spreadsheet that was left to guess types rewrites text as numbers and dates. That cannot be undone.
import { type Context, type Field, isDataField } from '@mrrc/core'
import { quote } from '@mrrc/core/tools'

/** How a spreadsheet shows a number, a date, a time or a truth value. */
const TYPED =
  /^(?:[-($£€]{0,2}\d[\d.,/: -]*(?:E[+-]\d+|[%)€]|[AP]M)?|(?:\d\d?[- ])?\p{L}{3}-\d{2,4}|\d\d?-\p{L}{3}|TRUE|FALSE)$/u
const MOST_NAMED = 5

export const HOW_TO_IMPORT = 'import the columns as text'

export function hasLostZeros(tagCell: string): boolean {
  return tagCell.length < 3 && /^\d+$/.test(tagCell)
}

/** For a table that is known to be retyped. `isProof` if this record's own tags show it. */
export function warnOfRetyping(fields: Field[], isProof: boolean, context: Context): void {
  const suspects: string[] = []
  const weigh = (where: string, value: string): void => {
    if (value.length < 32 && TYPED.test(value)) suspects.push(`${where} ${quote(value)}`)
  }
  for (const field of fields) {
    if (!isDataField(field)) weigh(field.tag, field.value)
    else for (const { code, value } of field.subfields) weigh(`${field.tag} $${code}`, value)
  }
  if (!isProof && suspects.length === 0) return
  const more = suspects.length > MOST_NAMED ? ` and ${suspects.length - MOST_NAMED} more` : ''
  const here = suspects.length > 0 ? ` (here ${suspects.slice(0, MOST_NAMED).join(', ')}${more})` : ''
  context.warn(
    'RETYPED_VALUE',
    `tags have lost their leading zeros, so a spreadsheet has retyped the table and may have changed ISBNs, Dewey numbers, dates and other numbers${here}; ${HOW_TO_IMPORT}`,
  )
}
