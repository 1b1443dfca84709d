import { SCAN } from '../bytes/kernels.generated.js'
import { instantiate } from '../bytes/kernels.js'
import { span } from '../bytes/native.js'
import { plainScanner } from './plain-scanner.js'

/** The loops that touch every byte of a record, which has 99,999 at most. */
export interface Scanner {
  /**
   * Checks a record that has at least one field, and its terminators at `base - 1` and `end - 1`. It is
   * REGULAR if its leader and directory are printable ASCII; its entries tile the data in order; each field
   * has the shape that its tag allows; the only other control bytes are delimiters; and a printable ASCII
   * byte follows every separator. Returns 0, or REGULAR with the other flags of plain-scanner.ts.
   * ENCODED_TWICE and HAS_REFERENCE cost another pass, so they are looked for only if `wanted` has them.
   */
  inspect(
    bytes: Uint8Array,
    start: number,
    base: number,
    end: number,
    fieldCount: number,
    wanted: number,
  ): number
  /**
   * Lists the separators in the fields of a regular record: twice the distance from `start`, plus 1 for a
   * delimiter. The distance is in bytes, or with `inUnits` in UTF-16 code units. The list is reused.
   */
  findSeparators(bytes: Uint8Array, start: number, end: number, inUnits: boolean): Int32Array
}

interface Kernel {
  memory: WebAssembly.Memory
  inspect(base: number, dataEnd: number, fieldCount: number, wanted: number): number
  findSeparators(end: number, inUnits: number): void
}

const POSITIONS_AT = 131_072

export function createSimdScanner(): Scanner | undefined {
  const kernel = instantiate<Kernel>(SCAN)
  if (!kernel) return undefined
  const { memory, inspect, findSeparators } = kernel
  const record = new Uint8Array(memory.buffer, 0, POSITIONS_AT)
  const positions = new Int32Array(memory.buffer, POSITIONS_AT)
  return {
    inspect(bytes, start, base, end, fieldCount, wanted) {
      record.set(span(bytes, start, end))
      return inspect(base - start, end - 1 - start, fieldCount, wanted)
    },
    findSeparators(bytes, start, end, inUnits) {
      record.set(span(bytes, start, end))
      findSeparators(end - start, inUnits ? 1 : 0)
      return positions
    },
  }
}

let chosen: Scanner | undefined

export function scanner(): Scanner {
  chosen ??= createSimdScanner() ?? plainScanner
  return chosen
}
