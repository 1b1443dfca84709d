import { readTag } from '../scan/layout.js'
import { cloneField, type Field, type RecordData } from './field.js'
import { createStoredRecord, MarcRecord, storedFieldsOf } from './marc-record.js'
import { reassemble, type Slot } from './reassemble.js'
import type { StoredFields } from './stored-fields.js'
import { hasWildcard, type TagTest, tagTest } from './tags.js'

/** A number that compares as the tag does, and faster. */
const keyOf = (tag: string): number =>
  (tag.charCodeAt(0) << 16) | (tag.charCodeAt(1) << 8) | tag.charCodeAt(2)

/**
 * A working copy of a record, which builds only the fields that are asked for and copies the bytes of the rest.
 * A field's content may be edited in place, but not its tag. The original is never changed.
 */
export class RecordDraft implements RecordData {
  leader: string
  #slots: Slot[]
  /** By slot. */
  #keys: number[]
  readonly #stored: StoredFields | undefined

  constructor(original: RecordData) {
    const stored = storedFieldsOf(original)
    this.leader = original.leader
    if (!stored || stored.built) {
      this.#slots = original.fields.map(cloneField)
      this.#keys = original.fields.map(({ tag }) => keyOf(tag))
      return
    }
    const { bytes, count } = stored
    const slots = new Array<Slot>(count)
    const keys = new Array<number>(count)
    for (let index = 0; index < count; index++) {
      const at = stored.entryAt(index)
      slots[index] = index
      keys[index] = (bytes[at]! << 16) | (bytes[at + 1]! << 8) | bytes[at + 2]!
    }
    this.#stored = stored
    this.#slots = slots
    this.#keys = keys
  }

  /** A new list of every field. */
  get fields(): Field[] {
    return this.where(() => true)
  }

  where(test: TagTest): Field[] {
    const fields: Field[] = []
    for (let index = 0; index < this.#slots.length; index++)
      if (test(this.#tagAt(index))) fields.push(this.#fieldAt(index))
    return fields
  }

  /** `tag` may have wildcards. */
  tagged(tag: string): Field[] {
    if (hasWildcard(tag)) return this.where(tagTest([tag]))
    const fields: Field[] = []
    const keys = this.#keys
    const key = keyOf(tag)
    for (let index = 0; index < keys.length; index++)
      if (keys[index] === key) fields.push(this.#fieldAt(index))
    return fields
  }

  /** Removes the fields with a tag, which may have wildcards, without building them. Returns how many. */
  removeTagged(tag: string): number {
    const slots = this.#slots
    const keys = this.#keys
    const first = tag.charCodeAt(0)
    const test = tagTest([tag])
    let kept = 0
    for (let index = 0; index < keys.length; index++) {
      if (keys[index]! >> 16 === first && test(this.#tagAt(index))) continue
      slots[kept] = slots[index]!
      keys[kept++] = keys[index]!
    }
    const removed = keys.length - kept
    for (let count = 0; count < removed; count++) {
      slots.pop()
      keys.pop()
    }
    return removed
  }

  remove(field: Field): void {
    const slots = this.#slots
    const keys = this.#keys
    let index = slots.length - 1
    while (index >= 0 && slots[index] !== field) index--
    if (index < 0) return
    // `splice` would make a list of what it removes.
    for (; index < slots.length - 1; index++) {
      slots[index] = slots[index + 1]!
      keys[index] = keys[index + 1]!
    }
    slots.pop()
    keys.pop()
  }

  /** As a record's `insert`. */
  insert(field: Field): void {
    const keys = this.#keys
    const key = keyOf(field.tag)
    let index = keys.lastIndexOf(key) + 1
    if (index === 0) while (index < keys.length && keys[index]! < key) index++
    this.#slots.splice(index, 0, field)
    keys.splice(index, 0, key)
  }

  /** Orders the fields by tag. Returns how many are in another position. */
  sort(): number {
    const [slots, keys] = [this.#slots, this.#keys]
    const order = [...keys.keys()].sort((one, other) => keys[one]! - keys[other]!)
    this.#slots = order.map((index) => slots[index]!)
    this.#keys = order.map((index) => keys[index]!)
    return order.filter((from, to) => from !== to).length
  }

  finish(): MarcRecord {
    const stored = this.#stored && reassemble(this.#stored, this.#slots)
    return stored ? createStoredRecord(this.leader, stored) : new MarcRecord(this.leader, this.fields)
  }

  #tagAt(index: number): string {
    const slot = this.#slots[index]!
    return typeof slot === 'number' ? readTag(this.#stored!.bytes, this.#stored!.entryAt(slot)) : slot.tag
  }

  #fieldAt(index: number): Field {
    const slot = this.#slots[index]!
    const field = typeof slot === 'number' ? this.#stored!.read(slot, this.#tagAt(index)) : slot
    this.#slots[index] = field
    return field
  }
}
