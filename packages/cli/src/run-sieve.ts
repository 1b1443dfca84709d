// Rules records out on their bytes, with no record made. The kernel is kernels/sift.ts.

import { instantiate } from '@mrrc/core/internal'
import type { SiftingStep } from '@mrrc/core/node/internal'
import SIFT from '../generated/sift.js'

interface Kernel extends Record<'RUN' | 'WANTED', WebAssembly.Global> {
  memory: WebAssembly.Memory
  sift(from: number, length: number): number
  countSifted(): number
}

/** Passes over records in which `spec` has no value that `pattern` can match. Undefined if it cannot tell. */
export function createSieve(spec: string, pattern: RegExp | undefined): SiftingStep['sift'] {
  const kernel = /^\d{3}\$[a-z\d]$/.test(spec) && instantiate<Kernel>(SIFT)
  if (!kernel) return undefined
  const memory = Buffer.from(kernel.memory.buffer)
  memory.write(spec.replace('$', '') + requiredWord(pattern?.source ?? ''), kernel.WANTED.value)
  const runAt: number = kernel.RUN.value
  return (run, from) => {
    if (from === 0) memory.set(run, runAt)
    const end = kernel.sift(from, run.length)
    return [kernel.countSifted(), end]
  }
}

/** The letters that a pattern plainly starts with, and that every match therefore has. */
function requiredWord(source: string): string {
  return source.includes('|') ? '' : (/^(?:\^|\\b)?([a-z\d ]{1,8})(?![*?{])/i.exec(source)?.[1] ?? '')
}
