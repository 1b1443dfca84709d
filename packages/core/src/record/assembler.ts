import { ByteWriter, copyBytes } from '../bytes/byte-writer.js'
import { Slab } from '../bytes/slab.js'
import {
  BASE_ADDRESS_AT,
  DELIMITER,
  ENTRY_LENGTH,
  FIELD_TERMINATOR,
  isPrintable,
  LEADER_LENGTH,
  MAX_FIELD_LENGTH,
  MAX_RECORD_LENGTH,
  RECORD_TERMINATOR,
  readLeader,
  writeNumber,
} from '../scan/layout.js'
import { createStoredRecord, type MarcRecord } from './marc-record.js'
import { readRegularFields } from './regular.js'

/**
 * A decoder's fast path: builds a record from UTF-8 bytes, with no strings between. It takes ordinary
 * records only. Where `finish` gives undefined, the decoder reads the record the plain way.
 */
export class RecordAssembler {
  readonly #head = new ByteWriter()
  readonly #data = new ByteWriter()
  readonly #slab = new Slab()
  #fieldStart = -1
  #inDataField = false
  #hasLeader = false
  #unusual = false

  /** Starts a record, and forgets any unfinished one. */
  begin(): void {
    this.#head.length = LEADER_LENGTH
    this.#data.length = 0
    this.#fieldStart = -1
    this.#hasLeader = this.#unusual = this.#inDataField = false
  }

  /** Takes the 24 bytes at `at`. */
  leader(source: DataView, at: number): void {
    if (this.#hasLeader) this.#unusual = true
    this.#hasLeader = true
    copyBytes(source, at, at + LEADER_LENGTH, this.#head.words, 0)
  }

  /** Starts a control field, whose tag is the three bytes at `tagAt`. */
  controlField(source: DataView, tagAt: number): void {
    this.#endField()
    this.#fieldStart = this.#data.length
    this.#inDataField = false
    const head = this.#head
    head.reserve(ENTRY_LENGTH)
    copyBytes(source, tagAt, tagAt + 3, head.words, head.length)
    head.length += ENTRY_LENGTH
  }

  /** Starts a data field. Each indicator is one byte. */
  dataField(source: DataView, tagAt: number, ind1: number, ind2: number): void {
    this.controlField(source, tagAt)
    this.#inDataField = true
    if (!isPrintable(ind1) || !isPrintable(ind2)) this.#unusual = true
    this.#data.writeByte(ind1)
    this.#data.writeByte(ind2)
  }

  /** Starts a subfield. Its code is one byte. */
  subfield(code: number): void {
    if (!this.#inDataField || !isPrintable(code)) this.#unusual = true
    const data = this.#data
    data.reserve(2)
    data.bytes[data.length++] = DELIMITER
    data.bytes[data.length++] = code
  }

  /** Adds text to the current subfield or control field. */
  text(source: DataView, start: number, end: number): void {
    const data = this.#data
    if (this.#fieldStart < 0 || (this.#inDataField && data.length === this.#fieldStart + 2))
      this.#unusual = true
    if (data.length + end - start > MAX_RECORD_LENGTH) {
      this.#unusual = true
      return
    }
    data.reserve(end - start)
    const target = data.words
    let to = data.length
    let from = start
    // A separator inside a value would be read back as structure, so controls are looked for on the way.
    let controls = 0
    for (; from + 4 <= end; from += 4, to += 4) {
      const word = source.getInt32(from, true)
      controls |= (word - 0x20202020) & ~word
      target.setInt32(to, word, true)
    }
    for (; from < end; from++, to++) {
      const byte = source.getUint8(from)
      controls |= (byte - 0x20) & ~byte
      target.setUint8(to, byte)
    }
    if ((controls & 0x80808080) !== 0) this.#unusual = true
    data.length = to
  }

  /** The record, or undefined if it needs a warning, an error or more room than ISO 2709 has. */
  finish(): MarcRecord | undefined {
    this.#endField()
    const head = this.#head
    const data = this.#data
    const length = head.length + data.length + 2
    if (this.#unusual || !this.#hasLeader || length > MAX_RECORD_LENGTH) return undefined
    for (let at = 0; at < LEADER_LENGTH; at++) if (!isPrintable(head.bytes[at]!)) return undefined

    const leader = readLeader(head.bytes, 0)
    head.writeByte(FIELD_TERMINATOR)
    data.writeByte(RECORD_TERMINATOR)
    writeNumber(head.bytes, 0, 5, length)
    writeNumber(head.bytes, BASE_ADDRESS_AT, 5, head.length)

    const start = this.#slab.claim(length)
    const { bytes } = this.#slab
    bytes.set(head.bytes.subarray(0, head.length), start)
    bytes.set(data.bytes.subarray(0, data.length), start + head.length)
    const stored = readRegularFields(bytes, start, start + length)
    return stored && createStoredRecord(leader, stored)
  }

  #endField(): void {
    const start = this.#fieldStart
    if (start < 0) return
    this.#fieldStart = -1
    this.#data.writeByte(FIELD_TERMINATOR)
    const length = this.#data.length - start
    // Without subfields, a data field's bytes look like a control field's.
    if (length > MAX_FIELD_LENGTH || (this.#inDataField && length === 3)) this.#unusual = true
    const { bytes, length: entryEnd } = this.#head
    writeNumber(bytes, entryEnd - 9, 4, length)
    writeNumber(bytes, entryEnd - 5, 5, start)
  }
}
