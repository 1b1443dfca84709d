import { quote } from '../errors.js'
import {
  cloneField,
  type DataField,
  type Field,
  fieldsEqual,
  formatField,
  isDataField,
  type RecordData,
} from './field.js'
import { StoredFields } from './stored-fields.js'
import { expectCode, extract } from './subfields.js'
import { expectTag, hasWildcard, type TagTest, tagTest } from './tags.js'

export type RecordKind = 'bibliographic' | 'authority' | 'holdings'

const DEFAULT_LEADER = '00000nam a2200000 i 4500'

/** The bytes behind a record whose `fields` nobody has asked for yet. */
export let storedFieldsOf: (record: object) => StoredFields | undefined

let fieldsProperty: PropertyDescriptor

const HANDLE = Symbol('MarcRecord.handle')

/** Leads from a Proxy to the record inside it. It looks empty, so what walks an object meets no cycle. */
class Handle {
  readonly #record: MarcRecord

  constructor(record: MarcRecord) {
    this.#record = record
  }

  static follow(proxy: MarcRecord): MarcRecord {
    // A deep proxy wraps what `proxy[HANDLE]` gives, but not a descriptor's value.
    return (Object.getOwnPropertyDescriptor(proxy, HANDLE)!.value as Handle).#record
  }
}

/** A bibliographic, authority or holdings record. */
export class MarcRecord implements RecordData {
  /** 24 characters. */
  leader: string
  /** One ordered list, edited in place. */
  declare fields: Field[]
  /** Only in a record that was made from bytes. In any other, `fields` is a plain property. */
  #content: Field[] | StoredFields | undefined

  // Nothing else reads #content: methods go through these two, and so work when `this` is a Proxy.
  static {
    storedFieldsOf = (record) =>
      #content in record && record.#content instanceof StoredFields ? record.#content : undefined
    fieldsProperty = {
      enumerable: true,
      configurable: true,
      get(this: MarcRecord): Field[] {
        const record = #content in this ? this : Handle.follow(this)
        if (record.#content instanceof StoredFields) record.#content = record.#content.buildAll()
        return record.#content!
      },
      set(this: MarcRecord, fields: Field[]): void {
        const record = #content in this ? this : Handle.follow(this)
        record.#content = fields
      },
    }
  }

  constructor(leader: string = DEFAULT_LEADER, fields: Field[] = []) {
    this.leader = leader
    if (fields instanceof StoredFields) {
      this.#content = fields
      if (new.target === BareRecord) return
      // Deep equality, spreading and structuredClone see own properties only, so the accessor must be one.
      Object.defineProperty(this, 'fields', fieldsProperty)
      Object.defineProperty(this, HANDLE, { value: new Handle(this), configurable: true })
    } else this.fields = fields
  }

  /** From leader/06. */
  get kind(): RecordKind {
    const type = this.leader[6] ?? ' '
    if (type === 'z') return 'authority'
    return 'uvxy'.includes(type) ? 'holdings' : 'bibliographic'
  }

  /** The first field with this tag, which may have wildcards: `6XX`. Editing it edits the record. */
  get(tag: string): Field | undefined {
    if (hasWildcard(expectTag(tag))) return fieldsTagged(this, tag)[0]
    const stored = storedFieldsOf(this)
    return stored ? stored.find(tag) : this.fields.find((field) => field.tag === tag)
  }

  /** The fields with any of these tags, in the record's order; with no tag, all of them. */
  getAll(...tags: string[]): Field[] {
    if (tags.length === 1) return fieldsTagged(this, expectTag(tags[0]))
    return tags.length === 0 ? [...this.fields] : fieldsWhere(this, tagTest(tags.map(expectTag)))
  }

  /** As `getAll`, without control fields. */
  dataFields(...tags: string[]): DataField[] {
    return this.getAll(...tags).filter(isDataField)
  }

  /** The first value of a control field, or of a subfield: `value('001')`, `value('245', 'a')`. */
  value(tag: string, code?: string): string | undefined {
    return this.values(tag, code)[0]
  }

  /** Every such value, in order. Without `code`, a data field gives all its subfields. */
  values(tag: string, code?: string): string[] {
    return valuesTagged(
      this,
      expectTag(tag),
      code === undefined || typeof code === 'string' ? code : expectCode(code),
    )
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

  /** Removes fields: by tag, by identity, in lists of those, or by a test. Returns what it removed. */
  remove(...targets: (string | Field)[]): Field[]
  remove(...targets: (string | Field | readonly (string | Field)[] | ((field: Field) => unknown))[]): Field[]
  remove(
    ...targets: (string | Field | readonly (string | Field)[] | ((field: Field) => unknown))[]
  ): Field[] {
    const tags: string[] = []
    const tests: ((field: Field) => unknown)[] = []
    let given: Set<Field> | undefined
    for (const target of targets.some(Array.isArray) ? targets.flat() : targets) {
      if (typeof target === 'function') tests.push(target)
      else if (typeof target === 'string' ? target.length === 3 : typeof target === 'number')
        tags.push(expectTag(target))
      else if (typeof (target as Field | undefined)?.tag === 'string') {
        given ??= new Set()
        given.add(target as Field)
      } else {
        const expected = "a tag such as '9XX', a field, a list of those or a function"
        const advice = target === undefined ? '; for a field that may be missing, give its tag' : ''
        throw new TypeError(`expected ${expected}, found ${quote(target)}${advice}`)
      }
    }
    const hasTag = tagTest(tags)
    // With nothing to remove, a stored record stays as bytes.
    if (!given && tests.length === 0 && storedFieldsOf(this)?.some(hasTag) === false) return []
    const list = this.fields
    // A deep proxy wraps each field, and the caller may hold the bare one.
    const isGiven = (field: Field, index: number): boolean | undefined =>
      given && (given.has(field) || given.has(Object.getOwnPropertyDescriptor(list, index)?.value))
    return extract(
      list,
      (field, index) => hasTag(field.tag) || isGiven(field, index) || tests.some((test) => test(field)),
    )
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

/** Has `fields` on its prototype. Defining it on each record takes a tenth of the time of a copy. */
class BareRecord extends MarcRecord {}
Object.defineProperty(BareRecord.prototype, 'fields', fieldsProperty!)

let StoredRecord: typeof MarcRecord = MarcRecord

/** Records that are read during `work` cannot be spread, cloned or put in a Proxy. */
export function withBareRecords<Result>(work: () => Result): Result {
  const outer = StoredRecord
  StoredRecord = BareRecord
  try {
    return work()
  } finally {
    StoredRecord = outer
  }
}

export function createStoredRecord(leader: string, stored: StoredFields): MarcRecord {
  return new StoredRecord(leader, stored as unknown as Field[])
}

/** The fields whose tag passes `test`. The others are not built. */
export function fieldsWhere(record: RecordData, test: TagTest): Field[] {
  return storedFieldsOf(record)?.filter(test) ?? record.fields.filter((field) => test(field.tag))
}

/** As `getAll` with one tag, for any record. */
export function fieldsTagged(record: RecordData, tag: string): Field[] {
  if (hasWildcard(tag)) return fieldsWhere(record, tagTest([tag]))
  return storedFieldsOf(record)?.findAll(tag) ?? record.fields.filter((field) => field.tag === tag)
}

/** As `values`, for any record. */
export function valuesTagged(record: RecordData, tag: string, code: string | undefined): string[] {
  const stored = storedFieldsOf(record)
  if (stored && !stored.built && !hasWildcard(tag)) return stored.values(tag, code)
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
