// Most records start as the one before did. A kernel finds the ends of those, so that no string is made of them.
import { instantiate } from '@mrrc/core/internal'
import binary from '../generated/split.js'
import { localName } from './markup.js'
import { NEED_MORE } from './record-end.js'

type Exports = Record<'NAMES' | 'NAMES_SIZE' | 'WINDOW' | 'WINDOW_SIZE', { value: number }> & {
  memory: { buffer: ArrayBuffer }
  prepare(length: number, name: number, local: number, child: number): void
  findEnd(start: number): number
}

interface Kernel extends Pick<Exports, 'prepare' | 'findEnd'> {
  names: Uint8Array
  window: Uint8Array
}

const ASCII_NAME = /^(?:[\w.-]+:)?[\w.-]+$/

let shared: { kernel: Kernel | undefined } | undefined

function load(): Kernel | undefined {
  const exports = instantiate<Exports>(binary)
  if (!exports) return undefined
  const { memory, prepare, findEnd, NAMES, NAMES_SIZE, WINDOW, WINDOW_SIZE } = exports
  return {
    prepare,
    findEnd,
    names: new Uint8Array(memory.buffer, NAMES.value, NAMES_SIZE.value),
    window: new Uint8Array(memory.buffer, WINDOW.value, WINDOW_SIZE.value),
  }
}

export class RepeatFinder {
  #name = ''
  #child = ''
  #kernel: Kernel | undefined
  #bytes: Uint8Array = new Uint8Array(0)
  /** The part of `#bytes` that the kernel holds. */
  #start = 0
  #end = 0
  #isPrepared = false

  /** Takes the names, as written, of a record and of a first child that shows it to be one, or else ''. */
  learn(name: string, child: string): void {
    if (name === this.#name && child === this.#child) return
    this.#name = name
    this.#child = child
    this.#isPrepared = false
    shared ??= { kernel: load() }
    const { kernel } = shared
    const fits = kernel && name.length + child.length <= kernel.names.length
    this.#kernel = fits && ASCII_NAME.test(name) && ASCII_NAME.test(child) ? kernel : undefined
  }

  /** Starts on an input. All finders share the kernel, so none of the others may run until this one is done. */
  open(bytes: Uint8Array): void {
    this.#bytes = bytes
    this.#end = 0
  }

  /** Where the record at `at` ends, or NEED_MORE; or undefined if no such record is surely there. */
  find(at: number): number | undefined {
    const kernel = this.#kernel
    if (!kernel || at === this.#bytes.length) return undefined
    const isCut = this.#end < this.#bytes.length
    // The window moves on early, so that only a very long record runs past it.
    if (at >= this.#end || (isCut && this.#end - at < kernel.window.length / 8)) this.#fill(kernel, at)
    if (!this.#isPrepared) this.#prepare(kernel)
    const end = kernel.findEnd(at - this.#start)
    if (end > 0) return this.#start + end
    return end === NEED_MORE && this.#end === this.#bytes.length ? NEED_MORE : undefined
  }

  #fill({ window }: Kernel, at: number): void {
    this.#start = at
    this.#end = Math.min(this.#bytes.length, at + window.length)
    window.set(this.#bytes.subarray(at, this.#end))
    this.#isPrepared = false
  }

  #prepare({ names, prepare }: Kernel): void {
    const both = this.#name + this.#child
    for (let index = 0; index < both.length; index++) names[index] = both.charCodeAt(index)
    this.#isPrepared = true
    prepare(this.#end - this.#start, this.#name.length, localName(this.#name).length, this.#child.length)
  }
}
