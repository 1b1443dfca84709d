// Tables of results, for people, spreadsheets and programs.
import { escapeFormula, showControls } from '@mrrc/core/tools'

export const ROW_FORMATS = ['table', 'csv', 'tsv', 'jsonl', 'xlsx'] as const
export type RowFormat = (typeof ROW_FORMATS)[number]
type LineFormat = Exclude<RowFormat, 'table' | 'xlsx'>

export interface RowStyle {
  forTerminal: boolean
  guardsFormulas: boolean
  bom: boolean
}

/** A spreadsheet that splits on another delimiter than the file's starts a cell there, whatever the quoting. */
const INNER_FORMULA = /[,;|\t\r\n](?:"|[^\S\t\r\n])*(?=[=+\-@])/g
const MAY_NEED_ESCAPES = /^['\s=+\-@]|[",;|\t\r\n]/
/** A table's columns are as wide as these first rows need. Later rows may overrun them. */
const ROWS_MEASURED = 1000
const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\u{1f300}-\u{1faff}\u{20000}-\u{3fffd}]/gu

export async function* formatRows(
  format: RowFormat,
  columns: string[],
  batches: AsyncIterable<unknown[][]>,
  style: RowStyle,
): AsyncGenerator<Uint8Array> {
  if (format === 'table') return yield* formatTable(columns, batches)
  if (format === 'xlsx') return yield* formatWorkbook(columns, batches)
  const line = lineFormatter(format, columns, style)
  yield Buffer.from(headerLine(format, columns, style))
  for await (const rows of batches) yield Buffer.from(rows.map(line).join(''))
}

export function headerLine(format: LineFormat, columns: string[], style: RowStyle): string {
  if (format === 'jsonl') return ''
  return (style.bom ? '\ufeff' : '') + lineFormatter(format, columns, style)(columns)
}

export function lineFormatter(
  format: LineFormat,
  columns: string[],
  style: RowStyle,
): (row: unknown[]) => string {
  if (format !== 'jsonl') return delimitedLine(format === 'csv' ? ',' : '\t', style)
  const line = jsonLine(columns)
  // JSON.stringify leaves C1 and bidi controls as they are.
  const escaped = (character: string): string => showControls(character).replace('\\x', '\\u00')
  return style.forTerminal ? (row) => line(row).replace(/[^\n -~]/g, escaped) : line
}

/** A number that is printed from its digits, because a double would round it. */
export class Decimal {
  constructor(readonly digits: string) {}
}

function isNumber(value: unknown): boolean {
  return typeof value === 'number' || typeof value === 'bigint' || value instanceof Decimal
}

function toJson(value: unknown): string {
  // JSON has no NaN or Infinity, and null would be another value.
  if (typeof value === 'number' && !Number.isFinite(value)) return `"${value}"`
  if (isNumber(value)) return toText(value)
  if (typeof value !== 'object' || value === null) return JSON.stringify(value ?? null)
  if (Array.isArray(value)) return `[${value.map(toJson).join(',')}]`
  return `{${Object.entries(value)
    .map(([key, member]) => `${JSON.stringify(key)}:${toJson(member)}`)
    .join(',')}}`
}

function toText(value: unknown): string {
  if (value instanceof Decimal) return value.digits
  if (Object.is(value, -0)) return '-0.0'
  return typeof value === 'object' && value !== null ? toJson(value) : String(value ?? '')
}

async function* formatWorkbook(
  columns: string[],
  batches: AsyncIterable<unknown[][]>,
): AsyncGenerator<Uint8Array> {
  const { writeSheet } = await import('@mrrc/xlsx')
  const cell = (value: unknown): string | number | boolean => {
    if (typeof value === 'boolean' || (typeof value === 'number' && !Number.isInteger(value))) return value
    const text = toText(value)
    // Excel keeps 15 digits of a number.
    return isNumber(value) && text.replace(/\D/g, '').length <= 15 ? Number(text) : text
  }
  async function* cells(): AsyncGenerator<ReturnType<typeof cell>[][]> {
    for await (const rows of batches) yield rows.map((row) => row.map(cell))
  }
  yield* writeSheet(columns, cells())
}

function jsonLine(columns: string[]): (row: unknown[]) => string {
  const keys = columns.map((name) => `${JSON.stringify(name)}:`)
  return (row) => `{${row.map((value, index) => keys[index] + toJson(value)).join(',')}}\n`
}

function delimitedLine(
  delimiter: string,
  { forTerminal, guardsFormulas }: RowStyle,
): (row: unknown[]) => string {
  const needsQuotes = new RegExp(`["\r\n${delimiter}]`)
  const cell = (value: unknown): string => {
    if (isNumber(value)) return toText(value)
    const plain = typeof value === 'string' ? value : toText(value)
    const shown = forTerminal ? showControls(plain) : plain
    if (!MAY_NEED_ESCAPES.test(shown)) return shown
    const text = guardsFormulas ? escapeFormula(shown).replace(INNER_FORMULA, "$&'") : shown
    return needsQuotes.test(text) ? `"${text.includes('"') ? text.replaceAll('"', '""') : text}"` : text
  }
  return (row) => {
    let line = cell(row[0])
    for (let index = 1; index < row.length; index++) line += delimiter + cell(row[index])
    // An empty line would be taken for no row at all.
    return `${line || '""'}\n`
  }
}

export function widthOf(text: string): number {
  return /^[\x20-\x7e]*$/.test(text)
    ? text.length
    : text.replace(/\p{M}/gu, '').replace(WIDE, '..').replace(/./gu, '.').length
}

async function* formatTable(
  columns: string[],
  batches: AsyncIterable<unknown[][]>,
): AsyncGenerator<Uint8Array> {
  const show = (value: unknown): string => showControls(toText(value))
  let held: unknown[][] | undefined = []
  let line = (_: unknown[]): string => ''
  const start = (rows: unknown[][]): Buffer => {
    const widths = columns.map((name, index) =>
      Math.min(
        100,
        rows.reduce((width, row) => Math.max(width, widthOf(show(row[index]))), widthOf(name)),
      ),
    )
    const isNumeric = columns.map((_, index) => rows.some((row) => isNumber(row[index])))
    line = (row) => {
      const cells = row.map(show).map((text, index) => {
        const padding = ' '.repeat(Math.max(0, widths[index]! - widthOf(text)))
        return isNumeric[index] ? padding + text : index === row.length - 1 ? text : text + padding
      })
      return `${cells.join('  ')}\n`
    }
    return Buffer.from([columns, widths.map((width) => '─'.repeat(width)), ...rows].map(line).join(''))
  }
  for await (const rows of batches) {
    if (!held) yield Buffer.from(rows.map(line).join(''))
    else if (held.push(...rows) >= ROWS_MEASURED) {
      yield start(held)
      held = undefined
    }
  }
  if (held) yield start(held)
}
