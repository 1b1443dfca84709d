import type { MarcRecord, RowEncoder } from '@mrrc/core'
import { tagNumber } from '@mrrc/core/internal'
import { type ByteWriter, Escaper, type RecordView, viewRecord } from '@mrrc/core/tools'
import {
  BACKSLASH,
  CONTROL_MARK,
  DOLLAR,
  EQUALS,
  findJoinedLeader,
  isLeaderTag,
  LF,
  SPACE,
} from './syntax.js'

const byNumber = (point: number): string => `{U+${point.toString(16).toUpperCase().padStart(4, '0')}}`

/** Even ESC goes by number, because {esc} would be read back as MARC-8. */
function reservedCharacters(): Record<string, string> {
  const reserved: Record<string, string> = { $: '{dollar}', '\\': '{bsol}', '{': '{lcub}', '}': '{rcub}' }
  for (let point = 0; point < SPACE; point++) reserved[String.fromCharCode(point)] = byNumber(point)
  return reserved
}

/** The most that a field's tag, marks and line end can take. */
const FIELD_OVERHEAD = 64

class Encoder implements RowEncoder {
  readonly #reserved = reservedCharacters()
  readonly #text = new Escaper(this.#reserved)
  /** Under a MARC-8 leader, the reader expands character references. */
  readonly #marc8Text = new Escaper({ ...this.#reserved, '&#x': '{amp}#x' })
  readonly #fixed = new Escaper({ ...this.#reserved, '&#x': '{amp}#x', ' ': '\\' })

  write(record: MarcRecord, out: ByteWriter): void {
    const view = viewRecord(record)
    const leader = view.leader.replace(/[^ -#%'-[\]-z|~]|&(?=#x)|^ | $/g, (character) =>
      character === ' ' ? '\\' : (this.#reserved[character] ?? byNumber(character.charCodeAt(0))),
    )
    out.writeText(`=LDR  ${leader}\n`)
    out.reserve(view.byteLength * this.#fixed.growth + view.fieldCount * FIELD_OVERHEAD)
    const text = leader[9] === ' ' ? this.#marc8Text : this.#text
    for (let field = 0; field < view.fieldCount; field++) {
      const start = out.length
      const tag = this.#writeTag(view, view.tagAt[field]!, out)
      if (view.indicatorsAt[field]! < 0) this.#writeControlField(view, field, tag, out)
      else this.#writeDataField(view, field, tag, text, out)
      disguiseLeader(out, start)
      out.bytes[out.length++] = LF
    }
    out.writeByte(LF)
  }

  /** Returns the tag's number, or -1. */
  #writeTag(view: RecordView, at: number, out: ByteWriter): number {
    const tag = tagNumber(view.bytes, at)
    let from = at
    out.bytes[out.length++] = EQUALS
    if (tag <= 0 && isLeaderTag(view.bytes, at)) out.writeText(byNumber(view.bytes[from++]!))
    out.length = this.#fixed.copy(view.words, from, at + 3, out.words, out.length)
    out.bytes[out.length++] = SPACE
    out.bytes[out.length++] = SPACE
    return tag
  }

  #writeControlField(view: RecordView, field: number, tag: number, out: ByteWriter): void {
    const only = view.firstSubfield[field]!
    if (tag >= 10) out.writeText(CONTROL_MARK)
    out.length = this.#fixed.copy(
      view.words,
      view.valueAt[only]!,
      view.valueEnd[only]!,
      out.words,
      out.length,
    )
  }

  #writeDataField(view: RecordView, field: number, tag: number, text: Escaper, out: ByteWriter): void {
    const { bytes, words, codeAt, valueEnd } = view
    const { bytes: target, words: targetWords } = out
    const first = view.firstSubfield[field]!
    const last = view.firstSubfield[field + 1]!
    const indicatorsAt = view.indicatorsAt[field]!
    let to = out.length
    for (let at = indicatorsAt; at < indicatorsAt + 2; at++) {
      if (bytes[at] === SPACE) target[to++] = BACKSLASH
      else to = text.copy(words, at, at + 1, targetWords, to)
    }
    for (let subfield = first; subfield < last; subfield++) {
      target[to++] = DOLLAR
      to = text.copy(words, codeAt[subfield]!, valueEnd[subfield]!, targetWords, to)
    }
    // Nothing else would tell this from a control field.
    if (first === last && tag < 10) target[to++] = DOLLAR
    out.length = to
  }
}

/** Text that ends like a leader line would be read as the start of a joined file. */
function disguiseLeader(out: ByteWriter, lineStart: number): void {
  const at = findJoinedLeader(out.bytes, lineStart, out.length)
  if (at < 0) return
  const rest = Uint8Array.from(out.bytes.subarray(at + 1, out.length))
  out.length = at
  out.writeText('{equals}')
  out.writeBytes(rest)
}

export function createEncoder(): RowEncoder {
  return new Encoder()
}
