// Lays a format's templates out in the memory of kernels/render.ts, which says what each table holds.
import RENDER from '../../generated/render.js'
import type { ByteWriter } from '../bytes/byte-writer.js'
import { instantiate } from '../bytes/kernels.js'
import { span } from '../bytes/native.js'
import type { StoredFields } from '../record/stored-fields.js'
import type { Escaper } from './escaper.js'
import type { Markup } from './markup.js'

/** Writes a record's fields, each with a separator after it. Undefined, having written nothing, if it cannot. */
export type Renderer = (stored: StoredFields, out: ByteWriter) => 'usual' | 'unusual' | undefined

interface Style extends Record<'control' | 'data' | 'subfield', Markup> {
  separatorLength: number
  /** The byte that a blank indicator becomes. */
  blank: number
  text: Escaper
  isUnfitForName: Uint8Array
}

type Table = 'MARKUP' | 'NIBBLES' | 'NAMES' | 'ESCAPES' | 'SEQUELS'

interface Kernel extends Record<Table | 'RECORD' | 'IS_UNUSUAL' | 'OUTPUT', WebAssembly.Global> {
  memory: WebAssembly.Memory
  render(...numbers: number[]): number
}

/** How much the kernel copies of the opening and closing markup of a control field, a data field and a subfield. */
const ROOM = [48, 32, 80, 32, 48, 32]

/** In a tag, an indicator and a code. */
const USUAL_NAMES = [/\d/, /[\da-z ]/, /[\da-z]/]

/** One instance serves all formats, and holds the tables of the one that used it last. */
let shared: Kernel | undefined
let loaded: Record<Table, Uint8Array> | undefined

/** Undefined without WebAssembly, or where the markup or the escapes do not fit its tables. */
export function createSimdRenderer(style: Style): Renderer | undefined {
  const tables = buildTables(style)
  shared ??= instantiate<Kernel>(RENDER)
  const kernel = shared
  if (!tables || !kernel) return undefined
  const { buffer } = kernel.memory
  const memory = new Uint8Array(buffer)
  const recordAt: number = kernel.RECORD.value
  const outputAt: number = kernel.OUTPUT.value
  const isUnusualAt: number = kernel.IS_UNUSUAL.value
  const numbers = [style.control, style.data, style.subfield].flatMap(({ open, close, slots }) => [
    open.length,
    close.length,
    ...slots,
  ])
  const render = kernel.render.bind(undefined, style.separatorLength, style.blank, ...numbers)

  return ({ bytes, start, base, end }, out) => {
    if (loaded !== tables)
      for (const [name, table] of Object.entries(tables)) memory.set(table, kernel[name as Table].value)
    loaded = tables
    memory.set(span(bytes, start, end), recordAt)
    const length = render(base - start)
    if (length === 0) return undefined
    out.writeBytes(new Uint8Array(buffer, outputAt, length))
    return memory[isUnusualAt] === 0 ? 'usual' : 'unusual'
  }
}

function buildTables(style: Style): Record<Table, Uint8Array> | undefined {
  const { text } = style
  const pieces = [...style.control.text, ...style.data.text, ...style.subfield.text]
  const specials = [...text.isSpecial.keys()].filter((byte) => byte >= 0x20 && text.isSpecial[byte])
  if (pieces.some((piece, index) => piece.length > ROOM[index]!) || specials.length > 7 || text.growth > 15)
    return undefined
  const MARKUP = new TextEncoder().encode(pieces.map((piece) => piece.padEnd(128)).join(''))
  const NAMES = style.isUnfitForName.map((isUnfit, byte) =>
    USUAL_NAMES.reduce(
      (bits, usual, role) => (usual.test(String.fromCharCode(byte)) ? bits : bits | (2 << role)),
      isUnfit,
    ),
  )
  // The top bit stands for 10 to 1F.
  const NIBBLES = new Uint8Array(32).fill(0x80, 0, 16).fill(0x80, 17, 18)
  const ESCAPES = new Uint8Array(128 * 16)
  const SEQUELS = new Uint8Array(64 * 64)
  for (const [bit, byte] of specials.entries()) {
    NIBBLES[byte & 15]! |= 1 << bit
    NIBBLES[16 + (byte >> 4)]! |= 1 << bit
    const replacement = text.replacementOf(byte)
    if (replacement) {
      ESCAPES.set(replacement, byte * 16)
      ESCAPES[byte * 16 + 15] = replacement.length
    }
    for (const [, second = 0, third] of text.charactersFrom(byte))
      for (let low = 0; low < 64; low++) SEQUELS[(second & 63) * 64 + ((third ?? low) & 63)]! |= 1 << bit
  }
  return { MARKUP, NIBBLES, NAMES, ESCAPES, SEQUELS }
}
