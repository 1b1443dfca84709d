import { MarcError } from '@mrrc/core'
import { DEFAULT_LIMITS } from '@mrrc/core/tools'
import { Cursor, INDEFINITE } from './cursor.js'
import { ARRAY, BYTES, MAP, NEGATIVE, SIMPLE, TAG, TEXT } from './layout.js'
import loadCborX from './load-cbor-x.cjs'

const SIMPLE_NAMES: Record<number, string> = { 20: 'false', 21: 'true', 22: 'null', 23: 'undefined' }

/** Any CBOR in diagnostic notation (RFC 8949, section 8), with a line for each item of a sequence. */
export function toDiagnostic(bytes: Uint8Array): string {
  if (!(bytes instanceof Uint8Array)) throw new TypeError('expected bytes (a Uint8Array)')
  const items: string[] = []
  for (const cursor = new Cursor(bytes, 0, bytes.length); cursor.at < cursor.end; ) {
    if (!new Cursor(bytes, cursor.at, cursor.end).skipItem(DEFAULT_LIMITS)) {
      throw new MarcError('TRUNCATED', 'the input ends inside an item', { offset: cursor.at })
    }
    items.push(describe(cursor))
  }
  return items.join(',\n')
}

function describe(cursor: Cursor): string {
  const start = cursor.at
  cursor.readHead()
  const { major, count } = cursor
  const head = cursor.bytes.subarray(start, cursor.at)
  switch (major) {
    case BYTES:
    case TEXT: {
      const chunks = cursor.readChunks().map((chunk) => describeString(chunk, major === TEXT))
      return count === INDEFINITE ? `(_ ${chunks.join(', ')})` : chunks[0]!
    }
    case ARRAY:
      return `[${describeItems(cursor, count, () => describe(cursor))}]`
    case MAP:
      return `{${describeItems(cursor, count, () => `${describe(cursor)}: ${describe(cursor)}`)}}`
    case TAG:
      return `${exactCount(head)}(${describe(cursor)})`
    case SIMPLE:
      return head.length > 2
        ? describeFloat(loadCborX().decode(head.slice()))
        : (SIMPLE_NAMES[count] ?? `simple(${count})`)
    default:
      return String(major === NEGATIVE ? -1n - exactCount(head) : exactCount(head))
  }
}

function describeItems(cursor: Cursor, count: number, describeOne: () => string): string {
  const items: string[] = []
  while (count === INDEFINITE ? !cursor.takeBreak() : items.length < count) items.push(describeOne())
  return (count === INDEFINITE ? '_ ' : '') + items.join(', ')
}

function describeString(bytes: Uint8Array, isText: boolean): string {
  const digits = (): string =>
    `h'${Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('')}'`
  if (!isText) return digits()
  try {
    return JSON.stringify(new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes))
  } catch {
    return `${digits()} / text that is not UTF-8 /`
  }
}

function describeFloat(value: number): string {
  if (Object.is(value, -0)) return '-0.0'
  return /^-?\d+$/.test(String(value)) ? `${value}.0` : String(value)
}

/** A count of eight bytes may not fit in a number. */
function exactCount(head: Uint8Array): bigint {
  if (head.length === 1) return BigInt(head[0]! & 0x1f)
  return head.subarray(1).reduce((sum, byte) => (sum << 8n) | BigInt(byte), 0n)
}
