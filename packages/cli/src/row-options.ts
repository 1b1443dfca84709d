// The options that say how rows are written.

import { formatOfPath } from '@mrrc/formats/node'
import { extensionOf } from '@mrrc/formats/tools'
import type { Arguments, Flag } from './arguments.js'
import { UsageError } from './failure.js'
import { isForTerminal } from './output.js'
import { ROW_FORMATS, type RowFormat, type RowStyle } from './rows.js'

export const NO_FORMULA_GUARD_FLAG: Flag = {
  name: 'no-formula-guard',
  help: 'csv, tsv: add no apostrophes before formulas; for programs, not spreadsheets',
}

/** Names that promise a format which no command writes. */
const FOREIGN_EXTENSION =
  /^\.(?:xls[mb]?|od[st]|numbers|docx?|rtf|pdf|html?|ya?ml|db|sqlite3?|duckdb|zip|bz2|xz|zst)$/

export function rowFormatOfPath(path: string | undefined): RowFormat | undefined {
  const extension = extensionOf(path ?? '').slice(1)
  return extension === 'txt' ? 'table' : ROW_FORMATS.find((format) => format === extension)
}

/** For a name that `rowFormatOfPath` does not know: rows must not pass for another format. */
export function refuseMisleadingName(path: string | undefined): void {
  const extension = extensionOf(path ?? '')
  // MARC files are often named .dat, but so is anything else.
  if (FOREIGN_EXTENSION.test(extension) || (formatOfPath(path) && extension !== '.dat')) {
    throw new UsageError(
      `cannot write rows as ${extension}; name the output .xlsx, .csv, .tsv or .jsonl, or add --to to keep the name`,
    )
  }
}

export function rowStyleOf(args: Arguments, format: RowFormat): RowStyle {
  if (format === 'xlsx' && isForTerminal(args))
    throw new UsageError('a workbook is not for a terminal; name a file with -o')
  return {
    forTerminal: isForTerminal(args),
    guardsFormulas: !args.has(NO_FORMULA_GUARD_FLAG.name),
    bom: args.has('bom') && (format === 'csv' || format === 'tsv'),
  }
}
