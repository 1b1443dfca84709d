// The fast path of a text format: a kernel turns a record into ISO 2709. See kernels/lib/parser.ts.
import { instantiate } from '../bytes/kernels.js'
import { span } from '../bytes/native.js'
import { Slab } from '../bytes/slab.js'
import { readLeader } from '../scan/layout.js'
import { createStoredRecord, type MarcRecord } from './marc-record.js'
import { readInspectedFields } from './regular.js'

type Exports = Record<'INPUT' | 'INPUT_SIZE' | 'OUTPUT' | 'HEAD', { value: number }> & {
  memory: { buffer: ArrayBuffer }
  parse(length: number): number
}

interface Kernel extends Pick<Exports, 'parse'> {
  input: Uint8Array
  /** As it was written, before the lengths of ISO 2709 went into it. */
  leader: Uint8Array
  buffer: ArrayBuffer
  outputAt: number
}

/** A kernel keeps nothing from one record to the next, so all decoders share it. */
const kernels = new Map<string, Kernel | undefined>()

function load(base64: string): Kernel | undefined {
  const exports = instantiate<Exports>(base64)
  if (!exports) return undefined
  const { buffer } = exports.memory
  return {
    parse: exports.parse,
    input: new Uint8Array(buffer, exports.INPUT.value, exports.INPUT_SIZE.value),
    leader: new Uint8Array(buffer, exports.HEAD.value),
    buffer,
    outputAt: exports.OUTPUT.value,
  }
}

/**
 * Makes a parser of a kernel. It gives undefined for a record that is to be read the plain way: one that needs
 * a warning, an error or more room than ISO 2709 has, and every record where WebAssembly cannot run.
 */
export function createKernelParser(
  base64: string,
): (frame: { bytes: Uint8Array; start: number; end: number }) => MarcRecord | undefined {
  if (!kernels.has(base64)) kernels.set(base64, load(base64))
  const kernel = kernels.get(base64)
  const slab = new Slab()
  return ({ bytes, start, end }) => {
    if (!kernel || end - start > kernel.input.length) return undefined
    kernel.input.set(span(bytes, start, end))
    const result = kernel.parse(end - start)
    if (result === 0) return undefined
    const length = result >> 8
    const at = slab.claim(length)
    slab.bytes.set(new Uint8Array(kernel.buffer, kernel.outputAt, length), at)
    const stored = readInspectedFields(slab.bytes, at, at + length, result & 0xff)
    return stored && createStoredRecord(readLeader(kernel.leader, 0), stored)
  }
}
