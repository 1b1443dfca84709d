// Statistics straight from runs of ISO 2709 records, with no record made. The kernel is kernels/stats.ts.
import { instantiate } from '@mrrc/core/internal'
import STATS from '../generated/stats.js'
import { FIELD_ITSELF } from './statistics.js'

interface Kernel extends Record<'RUN' | 'USED', WebAssembly.Global> {
  memory: WebAssembly.Memory
  tally(from: number, length: number): number
  takeUsed(): number
}

export interface Sink {
  /** `codes` are leader/06, 07 and 09. */
  addType(codes: string, records: number): void
  addUse(tag: string, code: number, records: number, occurrences: number): void
}

export interface RunTally {
  add(run: Uint8Array): void
  /** Gives the sink what has been counted since the last time. */
  flush(): void
}

const RECORD_TYPE = 1

/** Undefined where WebAssembly cannot run. */
export function createRunTally(sink: Sink): RunTally | undefined {
  const kernel = instantiate<Kernel>(STATS)
  if (!kernel) return undefined
  const words = new Int32Array(kernel.memory.buffer)
  const input = new Uint8Array(kernel.memory.buffer, kernel.RUN.value)
  const usedAt = kernel.USED.value >> 2
  const flush = (): void => {
    for (let index = 0, count = kernel.takeUsed(); index < count; index++) {
      const slot = words[usedAt + index]! >> 2
      const key = words[slot]!
      const name = String.fromCharCode((key >> 8) & 0xff, (key >> 16) & 0xff, key >> 24)
      const code = key & 0xff
      if (code === RECORD_TYPE) sink.addType(name, words[slot + 1]!)
      else sink.addUse(name, code || FIELD_ITSELF, words[slot + 1]!, words[slot + 2]!)
      words[slot] = words[slot + 1] = words[slot + 2] = words[slot + 3] = 0
    }
  }
  return {
    add(run) {
      input.set(run)
      for (let at = kernel.tally(0, run.length); at < run.length; at = kernel.tally(at, run.length)) flush()
    },
    flush,
  }
}
