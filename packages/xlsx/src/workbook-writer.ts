import { Zip, ZipDeflate } from 'fflate'
import { closingParts, HEADER_STYLE, rootRelations, SHEET_END, sheetStart, TEXT_STYLE } from './parts.js'
import { escapeText } from './text.js'

/** Text is never a formula. An empty cell is '', null or undefined. */
export type CellValue = string | number | boolean | null | undefined

/** Excel's limits. */
export const MOST_CHARACTERS = 32_767
const MOST_ROWS = 1_048_576
/** fflate does not write Zip64. */
const MOST_BYTES = 2 ** 32 - 1
const FLUSH_LENGTH = 2 ** 18
const NEEDS_PRESERVING = /^\s|\s$|[\t\n]| {2}/

/** Writes one table, which goes on in a further sheet when one is full. */
export class WorkbookWriter {
  readonly #zip: Zip
  readonly #header: readonly string[]
  readonly #widths: readonly number[]
  #chunks: Uint8Array[] = []
  #part!: ZipDeflate
  #pending = ''
  #partBytes = 0
  #fileBytes = 0
  #sheetCount = 0
  #rowCount = 0

  constructor(header: readonly string[], widths: readonly number[]) {
    this.#header = header
    this.#widths = widths
    this.#zip = new Zip((error, chunk) => {
      if (error) throw error
      this.#fileBytes += chunk.length
      this.#chunks.push(chunk)
    })
    this.#addPart('_rels/.rels', rootRelations())
    this.#startSheet()
  }

  /** Adds rows that stay on one sheet. */
  add(rows: readonly (readonly CellValue[])[]): void {
    if (this.#rowCount + rows.length > MOST_ROWS || this.#partBytes > MOST_BYTES / 2) {
      this.#endPart(SHEET_END)
      this.#startSheet()
    }
    for (const row of rows) this.#addRow(row, TEXT_STYLE)
    if (this.#pending.length >= FLUSH_LENGTH) this.#flush(false)
  }

  end(): void {
    this.#endPart(SHEET_END)
    for (const [name, xml] of Object.entries(closingParts(this.#sheetCount))) this.#addPart(name, xml)
    this.#zip.end()
  }

  /** Gives up the bytes that are ready. */
  take(): Uint8Array[] {
    if (this.#fileBytes > MOST_BYTES) throw new RangeError('a workbook cannot pass 4 GiB; write several')
    return this.#chunks.splice(0)
  }

  #addRow(values: readonly CellValue[], style: number): void {
    const number = ++this.#rowCount
    let xml = `<row r="${number}">`
    let followsGap = false
    for (const [column, value] of values.entries()) {
      const isEmpty = value === '' || value === null || value === undefined
      // A cell needs no reference if it follows the last, and rows without them pack far better.
      if (!isEmpty) xml += cellXml(value, followsGap ? ` r="${columnName(column)}${number}"` : '', style)
      followsGap = isEmpty
    }
    this.#pending += `${xml}</row>`
  }

  #startSheet(): void {
    this.#startPart(`xl/worksheets/sheet${++this.#sheetCount}.xml`)
    this.#pending = sheetStart(this.#widths)
    this.#rowCount = 0
    this.#addRow(this.#header, HEADER_STYLE)
  }

  #addPart(name: string, xml: string): void {
    this.#startPart(name)
    this.#endPart(xml)
  }

  #startPart(name: string): void {
    this.#part = new ZipDeflate(name, { level: 2 })
    // The same rows give the same bytes.
    this.#part.mtime = new Date(2000, 0, 1)
    this.#partBytes = 0
    this.#zip.add(this.#part)
  }

  #endPart(xml: string): void {
    this.#pending += xml
    this.#flush(true)
  }

  #flush(isLast: boolean): void {
    const bytes = new TextEncoder().encode(this.#pending)
    this.#pending = ''
    this.#partBytes += bytes.length
    this.#part.push(bytes, isLast)
  }
}

function cellXml(value: string | number | boolean, reference: string, style: number): string {
  if (typeof value === 'boolean') return `<c${reference} t="b"><v>${Number(value)}</v></c>`
  if (typeof value === 'number' && Number.isFinite(value)) return `<c${reference}><v>${value}</v></c>`
  const text = String(value)
  const space = NEEDS_PRESERVING.test(text) ? ' xml:space="preserve"' : ''
  return `<c${reference} s="${style}" t="inlineStr"><is><t${space}>${escapeText(text)}</t></is></c>`
}

export function columnName(column: number): string {
  return (
    (column < 26 ? '' : columnName(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26))
  )
}
