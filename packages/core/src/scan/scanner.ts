import SCAN from '../../generated/scan.js'
import { instantiate } from '../bytes/kernels.js'
import { span } from '../bytes/native.js'
import { MAX_RECORD_LENGTH } from './layout.js'
import { plainScanner, type Scanner } from './plain-scanner.js'

/** See kernels/scan.ts. */
interface Kernel {
  memory: WebAssembly.Memory
  RECORD: WebAssembly.Global
  POSITIONS: WebAssembly.Global
  inspect(base: number, dataEnd: number, wanted: number): number
  findSeparators(length: number, inUnits: number): void
}

export function createSimdScanner(): Scanner | undefined {
  const kernel = instantiate<Kernel>(SCAN)
  if (!kernel) return undefined
  const { memory, inspect, findSeparators } = kernel
  const record = new Uint8Array(memory.buffer, kernel.RECORD.value, MAX_RECORD_LENGTH)
  const positions = new Int32Array(memory.buffer, kernel.POSITIONS.value, MAX_RECORD_LENGTH)
  return {
    inspect(bytes, start, base, end, _fieldCount, wanted) {
      record.set(span(bytes, start, end))
      return inspect(base - start, end - 1 - start, wanted)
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
