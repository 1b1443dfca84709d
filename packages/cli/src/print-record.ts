import type { MarcRecord } from '@mrrc/core'
import { type ByteWriter, createTemplateWriter, Escaper, showControls } from '@mrrc/core/tools'
import { type Paint, paintField } from './paint.js'

export interface Printing {
  inColor: boolean
  /** None means all. */
  tags: string[]
}

type Printer = (record: MarcRecord, out: ByteWriter) => void

/** Where the pages of 256 characters start in which `showControls` spells any out. */
const CONTROL_PAGES = [0, 0x2000]

/** Prints the fields with these tags, or all if there are none. */
export function plainPrinter(paint: Paint, tags: string[]): Printer {
  const showsLeader = tags.length === 0 || tags.includes('LDR')
  return (record, out) => {
    const fields = record.getAll(...tags)
    if (showsLeader) out.writeText(`${paintField({ tag: 'LDR', value: record.leader }, paint)}\n`)
    for (const field of fields) out.writeText(`${paintField(field, paint)}\n`)
    if (showsLeader || fields.length > 0) out.writeText('\n')
  }
}

/** Prints whole records from their bytes, and leaves any with a control character to the plain printer. */
export function fastPrinter(paint: Paint): Printer {
  const controls: Record<string, null> = {}
  for (const page of CONTROL_PAGES)
    for (let code = page; code < page + 256; code++) {
      const character = String.fromCharCode(code)
      if (showControls(character) !== character) controls[character] = null
    }
  const escaper = new Escaper(controls)
  const write = createTemplateWriter({
    record: `${paintField({ tag: 'LDR', value: '{leader}' }, paint)}\n{content}\n`,
    controlField: `${paintField({ tag: '{tag}', value: '{content}' }, paint)}\n`,
    dataField: `${paintField({ tag: '{tag}', ind1: '{ind1}', ind2: '{ind2}', subfields: [] }, paint)}{content}\n`,
    subfield: ` ${paint('green', `$\{code}`)} {content}`,
    blank: '_',
    text: escaper,
    names: escaper,
  })
  const printPlainly = plainPrinter(paint, [])
  return (record, out) => {
    if (!write(record, out)) printPlainly(record, out)
  }
}
