// Lists and tables as a person or a spreadsheet saved them, which are seldom strict CSV.
import { isUtf8 } from '../bytes/native.js'
import { createTranscoder } from './transcoder.js'

const DELIMITERS = ['\t', ';', ',', '|']
const VOTING_LINES = 20

/** UTF-8, UTF-16 or else Windows-1252, unless `encoding` names another. */
export function decodeSavedText(stored: Uint8Array, encoding?: string): string {
  const bytes = createTranscoder({ encoding })(stored, true)
  // Without `stream`, some versions of Node decode Windows-1252 as Latin-1.
  const label = encoding !== undefined || isUtf8(bytes) ? 'utf-8' : 'windows-1252'
  return new TextDecoder(label).decode(bytes, { stream: true })
}

export class SavedTable {
  /** What may separate the cells, the likeliest first. */
  readonly delimiters: string[]
  readonly #text: string

  constructor(saved: string) {
    const [hint = '', declared] = /^"?sep=([^\r\n"])"?[\t;,|]*(?:\r\n?|\n)/i.exec(saved) ?? []
    this.#text = saved.slice(hint.length)
    this.delimiters = declared ? [declared] : rankDelimiters(this.#text)
  }

  /** Cells are trimmed. A stray quotation mark is text, so that it cannot swallow the rows after it. */
  *rows(delimiter: string): Generator<{ line: string; cells: string[] }> {
    const text = this.#text
    const escaped = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}`
    const cell = new RegExp(`(?: *"([^"]*(?:""[^"]*)*)" *|([^${escaped}\r\n]*))(${escaped}|\r*\n|\r|$)`, 'y')
    while (cell.lastIndex < text.length) {
      const start = cell.lastIndex
      const cells: string[] = []
      for (let isOpen = true; isOpen; ) {
        const [, quoted, plain, end] = cell.exec(text)!
        cells.push((plain ?? quoted!.replaceAll('""', '"')).trim())
        isOpen = end === delimiter
      }
      yield { line: text.slice(start, cell.lastIndex), cells }
    }
  }
}

/** By how often each comes first in a line. */
function rankDelimiters(text: string): string[] {
  const lines = text.trimStart().split(/[\r\n]+/, VOTING_LINES)
  const firsts = lines.map((line) => /[\t;,|]/.exec(line.replace(/"[^"]*"/g, ''))?.[0])
  const votes = (delimiter: string): number => firsts.filter((first) => first === delimiter).length
  return [...DELIMITERS].sort((left, right) => votes(right) - votes(left))
}
