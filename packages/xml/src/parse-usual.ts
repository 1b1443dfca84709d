// The fast path: a byte scanner for records as programs write them. Anything else goes to saxes, and a
// property test holds the two to the same result.
import type { Frame, MarcRecord } from '@mrrc/core'
import { decodeLatin1, Literal, RecordAssembler, wordsOf } from '@mrrc/core/tools'
import { isIncidental } from './vocabulary.js'

const AMPERSAND = 0x26
const LESS_THAN = 0x3c
const GREATER_THAN = 0x3e
const QUOTE = 0x22

const START_TAG =
  /^<((?:[a-z_][\w-]*:)?)record(?:\s+[a-z_][\w:-]*="[\x20\x21\x23-\x25\x27-\x3b\x3d-\x7e]*")*\s*>/i
const ENTITIES = /* @__PURE__ */ ['&amp;', '&lt;', '&gt;', '&quot;', '&apos;'].map(
  (entity) => new Literal(entity),
)
const ENTITY_TEXT = /* @__PURE__ */ new DataView(new TextEncoder().encode('&<>"\'').buffer)
const IND1 = /* @__PURE__ */ new Literal('" ind1="')
const IND2 = /* @__PURE__ */ new Literal('" ind2="')
const TAG_END = /* @__PURE__ */ new Literal('">')

/** 1 for the bytes at which a run of text stops. EF may start U+FFFE or U+FFFF, which XML forbids. */
const STOPS = /* @__PURE__ */ Uint8Array.from({ length: 256 }, (_, byte) =>
  Number([AMPERSAND, LESS_THAN, GREATER_THAN, 0xef].includes(byte)),
)

function tagsFor(
  prefix: string,
): Record<'leader' | 'controlField' | 'dataField' | 'subfield', [Literal, Literal]> & { recordEnd: Literal } {
  const pair = (name: string, rest: string): [Literal, Literal] => [
    new Literal(`<${prefix}${name}${rest}`),
    new Literal(`</${prefix}${name}>`),
  ]
  return {
    leader: pair('leader', '>'),
    controlField: pair('controlfield', ' tag="'),
    dataField: pair('datafield', ' tag="'),
    subfield: pair('subfield', ' code="'),
    recordEnd: new Literal(`</${prefix}record>`),
  }
}

export class UsualParser {
  readonly #assembler = new RecordAssembler()
  /** The last record's start tag, which the next nearly always repeats. */
  #startTag = new Literal('<record>')
  #tags = tagsFor('')
  #prefix = ''
  #bytes: Uint8Array = new Uint8Array(0)
  #words: DataView = ENTITY_TEXT
  #at = 0
  #end = 0

  parse({ bytes, start, end }: Frame): MarcRecord | undefined {
    this.#bytes = bytes
    this.#words = wordsOf(bytes)
    this.#at = start
    this.#end = end
    if (!this.#take(this.#startTag) && !this.#learnStartTag()) return undefined
    const { leader, controlField, dataField, recordEnd } = this.#tags
    const assembler = this.#assembler
    assembler.begin()
    if (!this.#takeTag(leader[0]) || !this.#takeName(24)) return undefined
    assembler.leader(this.#words, this.#at - 24)
    if (!this.#take(leader[1])) return undefined

    for (;;) {
      if (this.#takeTag(dataField[0])) {
        if (!this.#readDataField()) return undefined
      } else if (this.#take(controlField[0])) {
        if (!this.#takeName(3)) return undefined
        assembler.controlField(this.#words, this.#at - 3)
        if (!this.#take(TAG_END) || !this.#readText(controlField[1])) return undefined
      } else return this.#take(recordEnd) && this.#at === end ? assembler.finish() : undefined
    }
  }

  #learnStartTag(): boolean {
    const [tag, prefix] =
      START_TAG.exec(decodeLatin1(this.#bytes, this.#at, Math.min(this.#end, this.#at + 1024))) ?? []
    if (tag === undefined || !tag.startsWith(`<${prefix}record`) || /[^\t\n\r\x20-\x7e]/.test(tag))
      return false
    const names = Array.from(tag.matchAll(/\s([\w:-]+)="[^"]*"/g), ([, name]) => name!)
    if (new Set(names).size < names.length || !names.every((name) => isIncidental('record', name)))
      return false
    this.#startTag = new Literal(tag)
    if (prefix !== this.#prefix) this.#tags = tagsFor(prefix!)
    this.#prefix = prefix!
    return this.#take(this.#startTag)
  }

  #readDataField(): boolean {
    const bytes = this.#bytes
    const { dataField, subfield } = this.#tags
    const tagAt = this.#at
    if (
      !(
        this.#takeName(3) &&
        this.#take(IND1) &&
        this.#takeName(1) &&
        this.#take(IND2) &&
        this.#takeName(1) &&
        this.#take(TAG_END)
      )
    ) {
      return false
    }
    this.#assembler.dataField(this.#words, tagAt, bytes[tagAt + 3 + IND1.length]!, bytes[this.#at - 3]!)
    while (this.#takeTag(subfield[0])) {
      this.#assembler.subfield(bytes[this.#at]!)
      if (!this.#takeName(1) || !this.#take(TAG_END) || !this.#readText(subfield[1])) return false
    }
    return this.#take(dataField[1])
  }

  #readText(endTag: Literal): boolean {
    const bytes = this.#bytes
    const end = this.#end
    let from = this.#at
    for (let at = from; ; at++) {
      while (at < end && STOPS[bytes[at]!] === 0) at++
      const byte = bytes[at]
      if (
        at >= end ||
        (byte === GREATER_THAN && bytes[at - 1] === 0x5d) ||
        (byte === 0xef && bytes[at + 1] === 0xbf)
      )
        return false
      if (byte !== LESS_THAN && byte !== AMPERSAND) continue
      this.#assembler.text(this.#words, from, at)
      this.#at = at
      if (byte === LESS_THAN) return this.#take(endTag)
      const entity = ENTITIES.findIndex((each) => this.#take(each))
      if (entity < 0) return false
      this.#assembler.text(ENTITY_TEXT, entity, entity + 1)
      from = this.#at
      at = from - 1
    }
  }

  /** Steps over a leader, tag, indicator or code that has no markup in it. */
  #takeName(length: number): boolean {
    if (this.#at + length > this.#end) return false
    for (let left = length; left > 0; left--) {
      const byte = this.#bytes[this.#at++]!
      if (STOPS[byte] === 1 || byte === QUOTE) return false
    }
    return true
  }

  /** Steps over white space, and then over `literal` if it is there. */
  #takeTag(literal: Literal): boolean {
    const bytes = this.#bytes
    let at = this.#at
    for (; at < this.#end; at++) {
      const byte = bytes[at]
      if (byte !== 0x20 && byte !== 0x0a && byte !== 0x09 && byte !== 0x0d) break
    }
    this.#at = at
    return this.#take(literal)
  }

  #take(literal: Literal): boolean {
    if (!literal.isAt(this.#words, this.#at, this.#end)) return false
    this.#at += literal.length
    return true
  }
}
