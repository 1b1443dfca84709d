import { Literal } from '../bytes/literal.js'

const WIDTHS: Record<string, number> = { leader: 24, tag: 3, ind1: 1, ind2: 1, code: 1 }

/** One template, with room left where its names go. */
export class Markup {
  readonly open: Literal
  readonly close: Literal
  readonly text: readonly [open: string, close: string]
  /** Where each name goes in `open`, in the order of the template. */
  readonly slots: number[] = []

  constructor(template: string, separator: string) {
    const [open = '', close = ''] = template.split('{content}')
    let filled = ''
    open.split(/\{(leader|tag|ind1|ind2|code)\}/).forEach((piece, index) => {
      if (index % 2 === 1) this.slots.push(filled.length)
      filled += index % 2 === 1 ? ' '.repeat(WIDTHS[piece]!) : piece
    })
    this.text = [filled, close + separator]
    this.open = new Literal(filled)
    this.close = new Literal(close + separator)
  }

  get length(): number {
    return this.open.length + this.close.length
  }
}
