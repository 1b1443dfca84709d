import { SCAN } from '../bytes/kernels.generated.js'
import { instantiate } from '../bytes/kernels.js'
import { span } from '../bytes/native.js'
import { plainScanner, type Scanner } from './plain-scanner.js'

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
