import type { RecordView } from '@mrrc/core/tools'
import {
  type Data,
  type DataType,
  type Field,
  type List,
  makeData,
  type Struct,
  Uint32,
  Utf8,
} from 'apache-arrow'
import { schemaFor } from '../schema.js'
import { Numbers, Offsets, TextBuffer } from './buffers.js'
import type { Builder } from './builder.js'

export class NestedBuilder implements Builder {
  readonly #id = new Numbers()
  readonly #leader = new TextBuffer()
  readonly #fields = new Offsets()
  readonly #tag = new TextBuffer()
  readonly #controlValue = new TextBuffer()
  readonly #ind1 = new TextBuffer()
  readonly #ind2 = new TextBuffer()
  readonly #subfields = new Offsets()
  readonly #code = new TextBuffer()
  readonly #value = new TextBuffer()
  readonly #fieldsType = schemaFor({ layout: 'nested', columns: ['fields'] }).fields[0]!.type as List<Struct>
  #subfieldCount = 0

  get valueCount(): number {
    return Math.max(this.#subfieldCount, this.#subfields.length, this.#id.length)
  }

  get textBytes(): number {
    return this.#value.byteLength + this.#controlValue.byteLength
  }

  add(view: RecordView, fields: readonly number[], id: number): void {
    this.#id.push(id)
    this.#leader.addText(view.leader)
    for (const field of fields) this.#addField(view, field)
    this.#fields.add(this.#subfields.length)
  }

  #addField(
    { words, tagAt, indicatorsAt, firstSubfield, codeAt, valueAt, valueEnd }: RecordView,
    field: number,
  ): void {
    const first = firstSubfield[field]!
    const end = firstSubfield[field + 1]!
    const indicators = indicatorsAt[field]!
    this.#tag.add(words, tagAt[field]!, tagAt[field]! + 3)
    if (indicators < 0) {
      this.#controlValue.add(words, valueAt[first]!, valueEnd[first]!)
      this.#ind1.addNull()
      this.#ind2.addNull()
      this.#subfields.addNull()
      return
    }
    this.#controlValue.addNull()
    this.#ind1.add(words, indicators, indicators + 1)
    this.#ind2.add(words, indicators + 1, indicators + 2)
    for (let subfield = first; subfield < end; subfield++) {
      this.#code.add(words, codeAt[subfield]!, valueAt[subfield]!)
      this.#value.add(words, valueAt[subfield]!, valueEnd[subfield]!)
    }
    this.#subfieldCount += end - first
    this.#subfields.add(this.#subfieldCount)
  }

  take(columns: readonly Field[]): Data[] {
    const text = (buffer: TextBuffer): Data => buffer.take(new Utf8())
    const subfieldsType = this.#fieldsType.valueType.children.at(-1)!.type
    const subfields = listColumn(subfieldsType, this.#subfields, [this.#code, this.#value].map(text))
    const members = [this.#tag, this.#controlValue, this.#ind1, this.#ind2].map(text)
    const ids = this.#id.take()
    this.#subfieldCount = 0
    const filled: Record<string, Data> = {
      record_id: makeData({
        type: new Uint32(),
        length: ids.length,
        nullCount: 0,
        data: new Uint32Array(ids.buffer, 0, ids.length),
      }),
      leader: text(this.#leader),
      fields: listColumn(this.#fieldsType, this.#fields, [...members, subfields]),
    }
    return columns.map(({ name }) => filled[name]!)
  }
}

function listColumn(listType: DataType, offsets: Offsets, children: Data[]): Data {
  const type = listType as List<Struct>
  const child = makeData({ type: type.valueType, length: children[0]!.length, nullCount: 0, children })
  return makeData({ type, child, ...offsets.take() })
}
