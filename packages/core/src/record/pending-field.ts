import { MAX_FIELD_LENGTH } from '../scan/layout.js'
import type { RecordAssembler } from './assembler.js'

const BLANK = 0x20
/** A code, and the two ends of a value. */
const SLOTS = 3

/**
 * Holds the parts of a field, which a format may give in any order, until a `RecordAssembler` can take them
 * in its own. An indicator or a code is one byte, or `PendingField.EMPTY`.
 */
export class PendingField {
  static readonly EMPTY = -1

  /** Where the three bytes of the tag are. */
  tagAt = 0
  ind1 = 0
  ind2 = 0
  readonly #subfields = new Int32Array((MAX_FIELD_LENGTH >> 1) * SLOTS)
  #used = 0

  /** Forgets the subfields. */
  begin(): void {
    this.#used = 0
  }

  /** False if there are more than an ordinary field can have. */
  addSubfield(code: number, start: number, end: number): boolean {
    const subfields = this.#subfields
    const at = this.#used
    if (at === subfields.length) return false
    subfields[at] = code
    subfields[at + 1] = start
    subfields[at + 2] = end
    this.#used = at + SLOTS
    return true
  }

  /** Whether it is one subfield with this code, after blank or empty indicators. */
  isOnly(code: number): boolean {
    return this.#used === SLOTS && this.#subfields[0] === code && isBlank(this.ind1) && isBlank(this.ind2)
  }

  /** As a control field, it is the value of its first subfield. */
  addTo(assembler: RecordAssembler, source: DataView, isControl: boolean): void {
    const subfields = this.#subfields
    if (isControl) assembler.controlField(source, this.tagAt)
    else assembler.dataField(source, this.tagAt, this.ind1, this.ind2)
    for (let at = 0; at < this.#used; at += SLOTS) {
      if (!isControl) assembler.subfield(subfields[at]!)
      assembler.text(source, subfields[at + 1]!, subfields[at + 2]!)
    }
  }
}

function isBlank(indicator: number): boolean {
  return indicator === BLANK || indicator === PendingField.EMPTY
}
