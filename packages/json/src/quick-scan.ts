import type { Limits } from '@mrrc/core'
import { instantiate } from '@mrrc/core/internal'
import EXTENT from '../generated/extent.js'
import { type Scan, scanValue } from './scan.js'

/** See kernels/extent.ts. */
interface Exports extends Record<'WINDOW' | 'WINDOW_SIZE', { value: number }> {
  memory: { buffer: ArrayBuffer }
  measure(from: number, filled: number, maxDepth: number): number
  countMembers(): number
}

interface Kernel extends Pick<Exports, 'measure' | 'countMembers'> {
  window: Uint8Array
  /** All scanners share the window. Each knows by this count whether it was the last to fill it. */
  fills: number
}

const RUNS_ON = -1

let shared: { kernel: Kernel | undefined } | undefined

function load(): Kernel | undefined {
  const exports = instantiate<Exports>(EXTENT)
  if (!exports) return undefined
  const { memory, WINDOW, WINDOW_SIZE, measure, countMembers } = exports
  return {
    measure,
    countMembers,
    window: new Uint8Array(memory.buffer, WINDOW.value, WINDOW_SIZE.value),
    fills: 0,
  }
}

/** Makes a `scanValue` that is quick on sound values, if they are asked for in order. */
export function createQuickScan(limits: Limits): (bytes: Uint8Array, start: number) => Scan {
  shared ??= { kernel: load() }
  const { kernel } = shared
  if (!kernel) return (bytes, start) => scanValue(bytes, start, limits)
  const maxDepth = Math.min(limits.maxDepth, 2 ** 30)
  let source: Uint8Array | undefined
  let from = 0
  let to = 0
  let fill = 0
  return (bytes, start) => {
    const isHeld = bytes === source && fill === kernel.fills && start >= from && start < to
    let length = isHeld ? kernel.measure(start - from, to - from, maxDepth) : 0
    if (!isHeld || (length === RUNS_ON && to < bytes.length)) {
      source = bytes
      from = start
      to = Math.min(bytes.length, start + kernel.window.length)
      fill = ++kernel.fills
      kernel.window.set(bytes.subarray(from, to))
      length = kernel.measure(0, to - from, maxDepth)
    }
    return length > 0
      ? { end: start + length, members: kernel.countMembers() }
      : scanValue(bytes, start, limits)
  }
}
