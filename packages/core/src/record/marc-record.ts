import { quote } from '../errors.js'
import { StoredFields } from '../iso2709/stored-fields.js'
import { cloneField, type Field, fieldsEqual, formatField, isDataField, type RecordData } from './field.js'

export type RecordKind = 'bibliographic' | 'authority' | 'holdings'

const DEFAULT_LEADER = '00000nam a2200000 i 4500'

/** The bytes behind a record whose `fields` nobody has asked for yet. */
export let storedFieldsOf: (record: object) => StoredFields | undefined

let fieldsProperty: PropertyDescriptor

/** A bibliographic, authority or holdings record. */
export class MarcRecord implements RecordData {
  /** 24 characters. */
  leader: string
  /** One ordered list, edited in place. */
  declare fields: Field[]
  #content: Field[] | StoredFields

  static {
    storedFieldsOf = (record) =>
      #content in record && record.#content instanceof StoredFields ? record.#content : undefined
    fieldsProperty = {
      enumerable: true,
      configurable: true,
      get(this: MarcRecord): Field[] {
        if (this.#content instanceof StoredFields) this.#content = this.#content.buildAll()
        return this.#content
      },
      set(this: MarcRecord, fields: Field[]): void {
        this.#content = fields
      },
    }
  }

  constructor(leader: string = DEFAULT_LEADER, fields: Field[] = []) {
    this.leader = leader
    this.#content = fields
    // Deep equality, spreading and structuredClone see own properties only, so the accessor must be one.
    Object.defineProperty(this, 'fields', fieldsProperty)
  }

  /** From leader/06. */
  get kind(): RecordKind {
    const type = this.leader[6] ?? ' '
    if (type === 'z') return 'authority'
    return 'uvxy'.includes(type) ? 'holdings' : 'bibliographic'
  }

  /** The first field with this tag. Editing it edits the record. */
  get(tag: string): Field | undefined {
    const content = this.#content
    return content instanceof StoredFields ? content.find(tag) : content.find((field) => field.tag === tag)
  }

  /** The fields with any of these tags, in the record's order; with no tag, all of them. */
  getAll(...tags: string[]): Field[] {
    if (tags.length === 1) return fieldsTagged(this, tags[0]!)
    return tags.length === 0 ? [...this.fields] : fieldsWhere(this, (tag) => tags.includes(tag))
  }

  /** The first value of a control field, or of a subfield: `value('001')`, `value('245', 'a')`. */
  value(tag: string, code?: string): string | undefined {
    return valuesTagged(this, tag, code)[0]
  }

  /** Every such value, in order. Without `code`, a data field gives all its subfields. */
  values(tag: string, code?: string): string[] {
    return valuesTagged(this, tag, code)
  }

  /** Appends fields. */
  add(...fields: Field[]): this {
    this.fields.push(...fields.map(expectField))
    return this
  }

  /** Puts each field after the last with its tag, or else before the first with a higher one. */
  insert(...fields: Field[]): this {
    const list = this.fields
    for (const field of fields.map(expectField)) {
      const lastOfTag = list.findLastIndex(({ tag }) => tag === field.tag)
      const higher = list.findIndex(({ tag }) => tag > field.tag)
      list.splice(lastOfTag >= 0 ? lastOfTag + 1 : higher >= 0 ? higher : list.length, 0, field)
    }
    return this
  }

  /** Removes the given fields, and all fields with the given tags. Returns what it removed. */
  remove(...targets: (string | Field)[]): Field[] {
    const list = this.fields
    const unwanted = new Set(targets)
    const removed: Field[] = []
    let kept = 0
    for (const field of list) {
      if (unwanted.has(field) || unwanted.has(field.tag)) removed.push(field)
      else list[kept++] = field
    }
    list.length = kept
    return removed
  }

  /** A deep copy. */
  clone(): MarcRecord {
    return new MarcRecord(this.leader, this.fields.map(cloneField))
  }

  /** Compares everything but leader/00-04 and 12-16, which describe a file's layout and not the record. */
  equals(other: RecordData): boolean {
    const content = (leader: string): string => leader.slice(5, 12) + leader.slice(17)
    return (
      content(this.leader) === content(other.leader) &&
      this.fields.length === other.fields.length &&
      this.fields.every((field, index) => fieldsEqual(field, other.fields[index]!))
    )
  }

  toJSON(): RecordData {
    return { leader: this.leader, fields: this.fields }
  }

  /** A line for each field, for people to read. */
  toString(): string {
    return [`LDR ${this.leader}`, ...this.fields.map(formatField)].join('\n')
  }
}

// console.log would show `fields` as [Getter/Setter], and subfields as [Array].
Object.defineProperty(MarcRecord.prototype, Symbol.for('nodejs.util.inspect.custom'), {
  value(this: MarcRecord, _: number, options: object, inspect: (value: unknown, options: object) => string) {
    return `MarcRecord ${inspect(this.toJSON(), { ...options, depth: 4 })}`
  },
})

export function createStoredRecord(leader: string, stored: StoredFields): MarcRecord {
  return new MarcRecord(leader, stored as unknown as Field[])
}

/** The fields whose tag passes `test`. The others are not built. */
export function fieldsWhere(record: RecordData, test: (tag: string) => boolean): Field[] {
  return storedFieldsOf(record)?.filter(test) ?? record.fields.filter((field) => test(field.tag))
}

/** As `getAll` with one tag, for any record. */
export function fieldsTagged(record: RecordData, tag: string): Field[] {
  return storedFieldsOf(record)?.findAll(tag) ?? record.fields.filter((field) => field.tag === tag)
}

/** As `values`, for any record. */
export function valuesTagged(record: RecordData, tag: string, code: string | undefined): string[] {
  const stored = storedFieldsOf(record)
  if (stored && !stored.built) return stored.values(tag, code)
  const values: string[] = []
  for (const field of fieldsTagged(record, tag)) addValues(values, field, code)
  return values
}

function addValues(values: string[], field: Field, code: string | undefined): void {
  if (isDataField(field)) {
    for (const subfield of field.subfields)
      if (code === undefined || subfield.code === code) values.push(subfield.value)
  } else if (code === undefined) values.push(field.value)
}

function expectField(field: Field): Field {
  if (typeof field?.tag === 'string') return field
  throw new TypeError(`expected a field such as { tag: '001', value: '1' }, found ${quote(field)}`)
}
