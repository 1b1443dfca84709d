import binary from '../../generated/lines.js'
import { instantiate } from '../bytes/kernels.js'
import { span } from '../bytes/native.js'

type Exports = Record<'TEXT' | 'TEXT_SIZE', { value: number }> & {
  memory: { buffer: ArrayBuffer }
  count(length: number): number
}
type Counter = (bytes: Uint8Array, start: number, end: number) => number

/** Below this, the copy into the kernel costs more than it saves. */
const SHORT = 128

let countLong: Counter | undefined

export function countLineFeeds(bytes: Uint8Array, start: number, end: number): number {
  if (end - start < SHORT) return countPlainly(bytes, start, end)
  countLong ??= loadKernel() ?? countPlainly
  return countLong(bytes, start, end)
}

function countPlainly(bytes: Uint8Array, start: number, end: number): number {
  let count = 0
  for (let at = start; at < end; at++) if (bytes[at] === 0x0a) count++
  return count
}

function loadKernel(): Counter | undefined {
  const kernel = instantiate<Exports>(binary)
  if (!kernel) return undefined
  const text = new Uint8Array(kernel.memory.buffer, kernel.TEXT.value, kernel.TEXT_SIZE.value)
  return (bytes, start, end) => {
    let count = 0
    for (let at = start; at < end; at += text.length) {
      const length = Math.min(end - at, text.length)
      text.set(span(bytes, at, at + length))
      count += kernel.count(length)
    }
    return count
  }
}
