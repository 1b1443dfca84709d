// Finds where a datum ends. avsc believes any count that it reads, so nothing reaches it unchecked.
import { type Limits, MarcError } from '@mrrc/core'
import type { ByteCursor } from '@mrrc/core/tools'
import type { Type, types } from 'avsc'
import { skipByLayout } from './layout.js'
import type { WriterSchema } from './schema.js'

const FIXED_SIZES: Record<string, number> = { null: 0, boolean: 1, float: 4, double: 8 }

/** Steps over one datum, or throws `MarcError`. */
export function skipDatum(cursor: ByteCursor, schema: WriterSchema, limits: Limits): void {
  const start = cursor.at
  const end = schema.isUsual ? findUsualEnd(cursor.bytes, start, cursor.end) : -1
  if (end >= 0) cursor.at = end
  else if (!schema.layout || !skipByLayout(cursor, schema.layout)) {
    cursor.at = start
    new Walk(cursor, limits).skip(schema.type, 1)
  }
}

/** How many items all the arrays and maps of a datum hold. */
export function countItems(cursor: ByteCursor, schema: WriterSchema, limits: Limits): number {
  const walk = new Walk(cursor, limits)
  walk.skip(schema.type, 1)
  return walk.items
}

/** The end of a record of marc.avsc whose arrays are single blocks and whose numbers are small, or -1. */
function findUsualEnd(bytes: Uint8Array, start: number, end: number): number {
  if (bytes[start] !== 48) return -1
  let at = start + 25
  let fields = bytes[at++]!
  if (fields >= 0x80) fields += (bytes[at++]! - 1) << 7
  if (fields & 1 || fields >= 0x4000) return -1
  if (fields === 0) return at <= end ? at : -1
  for (; fields > 0; fields -= 2) {
    if (at + 9 >= end || bytes[at] !== 6 || bytes[at + 4] !== 2 || bytes[at + 6] !== 2) return -1
    // Twice the number of subfields, which is the number of strings.
    let strings = bytes[at + 8]!
    if (strings === 0 || strings & 0x81) return -1
    for (at += 9; strings > 0; strings--) {
      if (at + 1 >= end) return -1
      let length = bytes[at++]!
      if (length >= 0x80) length += (bytes[at++]! - 1) << 7
      if (length & 1 || length >= 0x4000) return -1
      at += length >> 1
    }
    if (at >= end || bytes[at++] !== 0) return -1
  }
  return at < end && bytes[at] === 0 ? at + 1 : -1
}

class Walk {
  readonly #start: number
  #steps = 0
  items = 0

  constructor(
    private readonly cursor: ByteCursor,
    private readonly limits: Limits,
  ) {
    this.#start = cursor.at
  }

  skip(type: Type, depth: number): void {
    const { maxDepth } = this.limits
    if (depth > maxDepth)
      throw new MarcError('LIMIT_EXCEEDED', `values are nested deeper than maxDepth (${maxDepth})`)
    // Nulls and empty records take no bytes, so a few bytes could declare any amount of work.
    if (++this.#steps > 10_000 + 16 * (this.cursor.at - this.#start)) {
      throw new MarcError('LIMIT_EXCEEDED', 'a record declares far more values than it has bytes')
    }
    switch (type.typeName) {
      case 'string':
      case 'bytes':
        this.#advance(this.#long())
        break
      case 'int':
      case 'long':
      case 'enum':
        this.#long()
        break
      case 'record':
      case 'error':
        for (const field of (type as types.RecordType).fields) this.skip(field.type, depth + 1)
        break
      case 'array':
        this.#blocks(() => this.skip((type as types.ArrayType).itemsType, depth + 1))
        break
      case 'map':
        this.#blocks(() => {
          this.#advance(this.#long())
          this.skip((type as types.MapType).valuesType as Type, depth + 1)
        })
        break
      case 'union:wrapped':
      case 'union:unwrapped': {
        const branch = (type as types.UnwrappedUnionType).types[this.#long()]
        if (!branch) throw new MarcError('MALFORMED', 'a union names a branch that its schema does not have')
        this.skip(branch, depth)
        break
      }
      default:
        this.#advance(FIXED_SIZES[type.typeName] ?? (type as types.FixedType).size)
    }
  }

  #blocks(skipItem: () => void): void {
    for (let count = this.#long(); count !== 0; count = this.#long()) {
      // A negative count is followed by the block's size in bytes, by which avsc skips it.
      const size = count < 0 ? this.#long() : undefined
      const start = this.cursor.at
      this.items += Math.abs(count)
      for (let left = Math.abs(count); left > 0; left--) skipItem()
      if (size !== undefined && size !== this.cursor.at - start)
        throw new MarcError('MALFORMED', 'an array block misstates its size')
    }
  }

  #long(): number {
    const value = this.cursor.varint()
    if (value < 0) throw overrun()
    if (value === Infinity) throw new MarcError('MALFORMED', 'expected a number, found more than ten bytes')
    return value % 2 === 0 ? value / 2 : -(value + 1) / 2
  }

  #advance(length: number): void {
    if (length < 0) throw new MarcError('MALFORMED', `expected a length, found ${length}`)
    if (length > this.cursor.end - this.cursor.at) throw overrun()
    this.cursor.at += length | 0
  }
}

function overrun(): MarcError {
  return new MarcError('TRUNCATED', 'the record is truncated: it declares more than its bytes hold')
}
