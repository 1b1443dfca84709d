import { ByteWriter } from '../bytes/byte-writer.js'
import { span, wordsOf } from '../bytes/native.js'
import { DELIMITER, FIELD_TERMINATOR } from '../scan/layout.js'
import { type Field, isDataField, type RecordData } from './field.js'
import { storedFieldsOf } from './marc-record.js'
import type { StoredFields } from './stored-fields.js'

/**
 * A record as UTF-8 bytes and positions in them, so that an encoder needs no strings.
 * A control field counts as one subfield with an empty code.
 */
export interface RecordView {
  /** 24 ASCII characters. */
  readonly leader: string
  readonly bytes: Uint8Array
  /** `bytes`, for reading several at a time. */
  readonly words: DataView
  /** No less than the size of all indicators, codes and values together. */
  readonly byteLength: number
  readonly fieldCount: number
  /** By field: where the three ASCII bytes of its tag are. */
  readonly tagAt: Int32Array
  /** By field: where its two ASCII indicators are, or -1 for a control field. */
  readonly indicatorsAt: Int32Array
  /** Field `i` has the subfields from `firstSubfield[i]` up to `firstSubfield[i + 1]`. */
  readonly firstSubfield: Int32Array
  /** By subfield: its code runs from `codeAt` to `valueAt`, and its value from there to `valueEnd`. */
  readonly codeAt: Int32Array
  readonly valueAt: Int32Array
  readonly valueEnd: Int32Array
}

/** The fields lie one after another from `fieldAt[0]`, with the separators of ISO 2709. */
class View implements RecordView {
  leader = ''
  bytes: Uint8Array = new Uint8Array(0)
  words: DataView = new DataView(this.bytes.buffer)
  byteLength = 0
  fieldCount = 0
  tagAt: Int32Array = new Int32Array(256)
  indicatorsAt: Int32Array = new Int32Array(256)
  firstSubfield: Int32Array = new Int32Array(256)
  fieldAt: Int32Array = new Int32Array(256)
  codeAt: Int32Array = new Int32Array(1024)
  valueAt: Int32Array = new Int32Array(1024)
  valueEnd: Int32Array = new Int32Array(1024)
  #subfieldCount = 0
  readonly #packed = new ByteWriter()

  load(record: RecordData): this {
    const stored = storedFieldsOf(record)
    const count = stored ? stored.count : record.fields.length
    this.leader = record.leader
    this.fieldCount = count
    this.#subfieldCount = 0
    if (count >= this.tagAt.length) this.#growFields(count * 2)
    if (!stored) this.#pack(record.fields)
    else if (stored.built) this.#merge(stored, stored.built)
    else this.#index(stored)
    this.firstSubfield[count] = this.#subfieldCount
    this.byteLength = this.fieldAt[count]! - this.fieldAt[0]!
    return this
  }

  #index(stored: StoredFields): void {
    const separators = stored.separators(false)
    this.bytes = stored.bytes
    this.words = wordsOf(stored.bytes)
    this.#reserveSubfields((stored.end - stored.base) >> 1)
    this.fieldAt[0] = stored.base
    for (let field = 0, next = 0; field < this.fieldCount; field++) {
      this.tagAt[field] = stored.entryAt(field)
      next = this.#indexField(field, separators, next, stored.base)
    }
  }

  /** Indexes the field at `fieldAt[field]`, whose separators count from `origin`. Returns the next field's first. */
  #indexField(field: number, separators: Int32Array, first: number, origin: number): number {
    const { codeAt, valueAt, valueEnd } = this
    const start = this.fieldAt[field]!
    let subfield = this.#subfieldCount
    let next = first
    let separator = separators[next++]!
    this.firstSubfield[field] = subfield
    this.indicatorsAt[field] = separator & 1 ? start : -1
    if ((separator & 1) === 0) {
      codeAt[subfield] = valueAt[subfield] = start
      valueEnd[subfield++] = origin + (separator >> 1)
    }
    for (; separator & 1; subfield++) {
      const at = origin + (separator >> 1)
      separator = separators[next++]!
      codeAt[subfield] = at + 1
      valueAt[subfield] = at + 2
      valueEnd[subfield] = origin + (separator >> 1)
    }
    this.#subfieldCount = subfield
    this.fieldAt[field + 1] = origin + (separator >> 1) + 1
    return next
  }

  #pack(fields: Field[]): void {
    this.#startPacking()
    for (let index = 0; index < fields.length; index++) this.#packField(index, fields[index]!)
    this.#endPacking()
  }

  /** Packs the fields that were handed out, and copies each run of the others. */
  #merge(stored: StoredFields, built: (Field | undefined)[]): void {
    const out = this.#packed
    const separators = stored.separators(false)
    this.#startPacking()
    let next = 0
    const position = (): number => (next === 0 ? 0 : (separators[next - 1]! >> 1) + 1)
    for (let index = 0; index < stored.count; index++) {
      const runStart = position()
      this.#reserveSubfields((stored.end - stored.base) >> 1)
      this.fieldAt[index] = out.length
      for (; index < stored.count && !built[index]; index++) {
        const entry = stored.entryAt(index)
        for (let byte = 0; byte < 3; byte++) out.bytes[index * 3 + byte] = stored.bytes[entry + byte]!
        next = this.#indexField(index, separators, next, out.length - runStart)
      }
      out.writeBytes(span(stored.bytes, stored.base + runStart, stored.base + position()))
      if (index === stored.count) break
      this.#packField(index, built[index]!)
      while (separators[next++]! & 1);
    }
    this.#endPacking()
  }

  #startPacking(): void {
    const out = this.#packed
    out.length = 0
    out.reserve(this.fieldCount * 3)
    out.length = this.fieldCount * 3
    for (let index = 0; index < this.fieldCount; index++) this.tagAt[index] = index * 3
  }

  #endPacking(): void {
    this.fieldAt[this.fieldCount] = this.#packed.length
    this.bytes = this.#packed.bytes
    this.words = this.#packed.words
  }

  #packField(index: number, field: Field): void {
    const out = this.#packed
    for (let byte = 0; byte < 3; byte++) out.bytes[index * 3 + byte] = field.tag.charCodeAt(byte)
    this.fieldAt[index] = out.length
    this.firstSubfield[index] = this.#subfieldCount
    if (isDataField(field)) {
      this.indicatorsAt[index] = out.length
      out.writeByte(field.ind1.charCodeAt(0))
      out.writeByte(field.ind2.charCodeAt(0))
      for (const { code, value } of field.subfields) {
        out.writeByte(DELIMITER)
        this.#packSubfield(code, value)
      }
    } else {
      this.indicatorsAt[index] = -1
      this.#packSubfield('', field.value)
    }
    out.writeByte(FIELD_TERMINATOR)
  }

  #packSubfield(code: string, value: string): void {
    const out = this.#packed
    this.#reserveSubfields(1)
    const subfield = this.#subfieldCount++
    this.codeAt[subfield] = out.length
    out.writeText(code)
    this.valueAt[subfield] = out.length
    out.writeText(value)
    this.valueEnd[subfield] = out.length
  }

  #growFields(size: number): void {
    this.tagAt = new Int32Array(size)
    this.indicatorsAt = new Int32Array(size)
    this.firstSubfield = new Int32Array(size)
    this.fieldAt = new Int32Array(size)
  }

  #reserveSubfields(more: number): void {
    const needed = this.#subfieldCount + more
    if (needed <= this.codeAt.length) return
    this.codeAt = grown(this.codeAt, needed * 2)
    this.valueAt = grown(this.valueAt, needed * 2)
    this.valueEnd = grown(this.valueEnd, needed * 2)
  }
}

function grown(positions: Int32Array, size: number): Int32Array {
  const larger = new Int32Array(size)
  larger.set(positions)
  return larger
}

export type LaidOutView = RecordView & { readonly fieldAt: Int32Array }

let shared: View | undefined

export function layOutRecord(record: RecordData): LaidOutView {
  shared ??= new View()
  return shared.load(record)
}

/**
 * The bytes of a record that has passed `checkRecord`, as every record given to an encoder has. It copies
 * nothing for a record that was only read. One view is reused: it is valid until the next call.
 */
export function viewRecord(record: RecordData): RecordView {
  return layOutRecord(record)
}
