import { decodeLatin1, decodeUtf8, wordsOf } from '../bytes/native.js'
import { DELIMITER, ENTRY_LENGTH, LEADER_LENGTH, readNumber, readTag } from '../scan/layout.js'
import { scanner } from '../scan/scanner.js'
import type { Field, Subfield } from './field.js'

/** The fields of a regular ISO 2709 record (see regular.ts), each built when it is first asked for. */
export class StoredFields {
  /** Fields handed out so far, by position. Their owner may have edited them, so they outrank the bytes. */
  built: (Field | undefined)[] | undefined = undefined

  constructor(
    readonly bytes: Uint8Array,
    readonly start: number,
    readonly base: number,
    readonly end: number,
    readonly count: number,
    readonly isAscii: boolean,
  ) {}

  entryAt(index: number): number {
    return this.start + LEADER_LENGTH + index * ENTRY_LENGTH
  }

  /** See `Scanner.findSeparators`. */
  separators(inUnits: boolean): Int32Array {
    return scanner().findSeparators(this.bytes, this.base, this.end - 1, inUnits)
  }

  find(tag: string): Field | undefined {
    const index = this.#indexOf(tag, 0)
    return index < 0 ? undefined : (this.built?.[index] ?? this.#build(index, tag))
  }

  findAll(tag: string): Field[] {
    const fields: Field[] = []
    for (let index = this.#indexOf(tag, 0); index >= 0; index = this.#indexOf(tag, index + 1)) {
      fields.push(this.built?.[index] ?? this.#build(index, tag))
    }
    return fields
  }

  /** As the record's `values`, with no field built. Only while `built` is undefined. */
  values(tag: string, code: string | undefined): string[] {
    const values: string[] = []
    const { bytes, base } = this
    const words = wordsOf(bytes)
    const wanted = tagAsWord(tag)
    const wantedCode = code?.length === 1 ? code.charCodeAt(0) : -1
    for (let entry = this.entryAt(0); entry < base - 1; entry += ENTRY_LENGTH) {
      if ((words.getInt32(entry, true) & 0xffffff) !== wanted) continue
      const start = base + readNumber(bytes, entry + 7, 5)
      const end = start + readNumber(bytes, entry + 3, 4) - 1
      const hasSubfields = end - start >= 4 && bytes[start + 2] === DELIMITER
      if (!hasSubfields && code === undefined) values.push(this.#decode(start, end))
      for (let at = hasSubfields ? start + 2 : end; at < end; ) {
        const next = findSeparator(bytes, words, at + 2, end)
        if (code === undefined || bytes[at + 1] === wantedCode) values.push(this.#decode(at + 2, next))
        at = next
      }
    }
    return values
  }

  some(test: (tag: string) => boolean): boolean {
    for (let index = 0; index < this.count; index++)
      if (test(this.built?.[index]?.tag ?? readTag(this.bytes, this.entryAt(index)))) return true
    return false
  }

  filter(test: (tag: string) => boolean): Field[] {
    const fields: Field[] = []
    for (let index = 0; index < this.count; index++) {
      const field = this.built?.[index]
      const tag = field ? field.tag : readTag(this.bytes, this.entryAt(index))
      if (test(tag)) fields.push(field ?? this.#build(index, tag))
    }
    return fields
  }

  /** Decodes the record once and slices the string, which is far cheaper than decoding each value. */
  buildAll(): Field[] {
    const { bytes, count, built } = this
    const text = this.#decode(this.base, this.end)
    const separators = this.separators(!this.isAscii)
    const fields = new Array<Field>(count)
    for (
      let index = 0, start = 0, next = 0, entry = this.entryAt(0);
      index < count;
      index++, entry += ENTRY_LENGTH
    ) {
      const tag = readTag(bytes, entry)
      let last = next
      while (separators[last]! & 1) last++
      const end = separators[last]! >> 1
      if (last === next) fields[index] = { tag, value: text.slice(start, end) }
      else {
        const subfields = new Array<Subfield>(last - next)
        for (let position = 0; next < last; position++, next++) {
          const at = separators[next]! >> 1
          subfields[position] = { code: text[at + 1]!, value: text.slice(at + 2, separators[next + 1]! >> 1) }
        }
        fields[index] = { tag, ind1: text[start]!, ind2: text[start + 1]!, subfields }
      }
      start = end + 1
      next++
    }
    if (built) for (let index = 0; index < count; index++) fields[index] = built[index] ?? fields[index]!
    return fields
  }

  #indexOf(tag: string, from: number): number {
    const { count, built } = this
    const words = wordsOf(this.bytes)
    const wanted = tagAsWord(tag)
    for (let index = from, at = this.entryAt(from); index < count; index++, at += ENTRY_LENGTH) {
      const field = built?.[index]
      if (field ? field.tag === tag : (words.getInt32(at, true) & 0xffffff) === wanted) return index
    }
    return -1
  }

  /** A new copy of a field as it was stored. */
  read(index: number, tag: string): Field {
    return parseField(tag, this.#textOf(index))
  }

  #build(index: number, tag: string): Field {
    const field = this.read(index, tag)
    this.built ??= new Array(this.count)
    this.built[index] = field
    return field
  }

  #textOf(index: number): string {
    const entry = this.entryAt(index)
    const start = this.base + readNumber(this.bytes, entry + 7, 5)
    return this.#decode(start, start + readNumber(this.bytes, entry + 3, 4) - 1)
  }

  #decode(start: number, end: number): string {
    return this.isAscii ? decodeLatin1(this.bytes, start, end) : decodeUtf8(this.bytes, start, end)
  }
}

/** The next delimiter, or the terminator at `end`: a regular record has no other controls. */
function findSeparator(bytes: Uint8Array, words: DataView, from: number, end: number): number {
  let at = from
  for (; at + 4 <= end; at += 4) {
    const word = words.getInt32(at, true)
    if (((word - 0x20202020) & ~word & 0x80808080) !== 0) break
  }
  while (bytes[at]! > DELIMITER) at++
  return at
}

/** The three bytes of a tag as one number, or -1 for what no directory could hold. */
function tagAsWord(tag: string): number {
  if (typeof tag !== 'string' || tag.length !== 3) return -1
  const first = tag.charCodeAt(0)
  const second = tag.charCodeAt(1)
  const third = tag.charCodeAt(2)
  return (first | second | third) < 0x80 ? first | (second << 8) | (third << 16) : -1
}

function parseField(tag: string, text: string): Field {
  if (text.length < 4 || text.charCodeAt(2) !== 0x1f) return { tag, value: text }
  const subfields: Subfield[] = []
  for (let at = 2; at >= 0; ) {
    const next = text.indexOf('\x1f', at + 2)
    subfields.push({ code: text[at + 1]!, value: text.slice(at + 2, next < 0 ? text.length : next) })
    at = next
  }
  return { tag, ind1: text[0]!, ind2: text[1]!, subfields }
}
