// Lays a format's templates out in the memory of render.wat, which says what each address holds.
import type { ByteWriter } from '../bytes/byte-writer.js'
import { RENDER } from '../bytes/kernels.generated.js'
import { instantiate } from '../bytes/kernels.js'
import { span } from '../bytes/native.js'
import type { StoredFields } from '../record/stored-fields.js'
import type { Escaper } from './escaper.js'
import type { Markup } from './markup.js'

/** Writes a record's fields, each with a separator after it. Undefined, having written nothing, if it cannot. */
export type Renderer = (stored: StoredFields, out: ByteWriter) => 'usual' | 'unusual' | undefined

interface Kernel {
  memory: WebAssembly.Memory
  render(...numbers: number[]): number
}

const MARKUP_AT = 102_400
const LOW_NIBBLES_AT = 103_424
const HIGH_NIBBLES_AT = 103_440
const UNFIT_AT = 104_448
const IS_UNUSUAL_AT = 104_704
const ESCAPES_AT = 105_472
const OUTPUT_AT = 131_072
/** How much the kernel copies of the opening and closing markup of a control field, a data field and a subfield. */
const ROOM = [48, 32, 80, 32, 48, 32]

/** In a tag, an indicator and a code. */
const USUAL_NAMES = [/\d/, /[\da-z ]/, /[\da-z]/]

let shared: { kernel: Kernel; memory: Uint8Array; tables: Uint8Array | undefined } | undefined

/** Undefined without WebAssembly, or where the markup or the escapes do not fit its tables. */
export function createSimdRenderer(
  { control, data, subfield }: Record<'control' | 'data' | 'subfield', Markup>,
  separatorLength: number,
  text: Escaper,
  isUnfitForName: Uint8Array,
): Renderer | undefined {
  const tables = buildTables([...control.text, ...data.text, ...subfield.text], text, isUnfitForName)
  const kernel = shared?.kernel ?? instantiate<Kernel>(RENDER)
  if (!tables || !kernel) return undefined
  shared ??= { kernel, memory: new Uint8Array(kernel.memory.buffer), tables: undefined }
  const state = shared
  const { memory } = state
  const numbers = [control, data, subfield].flatMap(({ open, close, slots }) => [
    open.length,
    close.length,
    ...slots,
  ])
  const render = kernel.render.bind(undefined, separatorLength, ...numbers)

  return ({ bytes, start, base, end }, out) => {
    if (state.tables !== tables) memory.set(tables, MARKUP_AT)
    state.tables = tables
    memory.set(span(bytes, start, end))
    const outputEnd = render(base - start)
    if (outputEnd === 0) return undefined
    out.writeBytes(memory.subarray(OUTPUT_AT, outputEnd))
    return memory[IS_UNUSUAL_AT] === 0 ? 'usual' : 'unusual'
  }
}

function buildTables(pieces: string[], text: Escaper, isUnfitForName: Uint8Array): Uint8Array | undefined {
  const specials = [...text.isSpecial.keys()].filter((byte) => byte >= 0x20 && text.isSpecial[byte])
  if (pieces.some((piece, index) => piece.length > ROOM[index]!) || specials.length > 7 || text.growth > 15)
    return undefined
  const tables = new Uint8Array(ESCAPES_AT + 256 * 16 - MARKUP_AT)
  const at = (address: number): Uint8Array => tables.subarray(address - MARKUP_AT)
  for (const [index, piece] of pieces.entries())
    new TextEncoder().encodeInto(piece, at(MARKUP_AT + index * 128))
  at(UNFIT_AT).set(
    isUnfitForName.map((isUnfit, byte) =>
      USUAL_NAMES.reduce(
        (bits, usual, role) => (usual.test(String.fromCharCode(byte)) ? bits : bits | (2 << role)),
        isUnfit,
      ),
    ),
  )
  // A byte stops a run if the entries for its two nibbles share a bit. The top bit stands for 10 to 1F.
  at(LOW_NIBBLES_AT).fill(0x80, 0, 16)
  at(HIGH_NIBBLES_AT)[1] = 0x80
  for (const [bit, byte] of specials.entries()) {
    at(LOW_NIBBLES_AT)[byte & 15]! |= 1 << bit
    at(HIGH_NIBBLES_AT)[byte >> 4]! |= 1 << bit
    const replacement = text.replacementOf(byte) ?? []
    at(ESCAPES_AT + byte * 16).set(replacement)
    at(ESCAPES_AT + byte * 16)[15] = replacement.length
  }
  return tables
}
