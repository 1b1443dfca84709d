import { readMarkup } from './markup.js'

export const NEED_MORE = -1

/** Finds where the elements of one name end, without parsing what they hold. */
export class RecordEndFinder {
  readonly #boundary: RegExp
  readonly #name: RegExp

  constructor(record: string) {
    this.#name = new RegExp(`${record}[/>\\s]`, 'g')
    this.#boundary = new RegExp(`<(?:[!?]|/?(?:[\\w.-]+:)?${record}[\\s/>])`, 'g')
  }

  /** After the record's end tag or, if it has lost that, before the next record. */
  find(text: string, from: number): number {
    // Nearly always, the record's name next occurs in its end tag. A search for it alone can skip ahead.
    this.#name.lastIndex = from
    const next = this.#name.exec(text)?.index ?? from
    const body = text.slice(from, next)
    const tagAt = body.lastIndexOf('<')
    const isPlain =
      !(body.includes('!') && body.includes('<!')) && !(body.includes('?') && body.includes('<?'))

    const boundary = this.#boundary
    boundary.lastIndex = isPlain && tagAt >= 0 ? from + tagAt : from
    for (let match = boundary.exec(text); match; match = boundary.exec(text)) {
      const markup = readMarkup(text, match.index)
      if (!markup) break
      if (markup.kind !== 'other') return markup.kind === 'end' ? markup.end : match.index
      boundary.lastIndex = markup.end
    }
    return NEED_MORE
  }
}
