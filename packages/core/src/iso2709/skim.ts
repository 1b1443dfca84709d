import SKIM from '../../generated/skim.js'
import { instantiate } from '../bytes/kernels.js'
import { span } from '../bytes/native.js'
import type { Input } from '../codec/format.js'
import { readNumber } from '../scan/layout.js'

/** See kernels/skim.ts. */
interface Kernel {
  memory: WebAssembly.Memory
  BLOCK: WebAssembly.Global
  CAPACITY: WebAssembly.Global
  skim(from: number, length: number): number
  countSkimmed(): number
}

/** Checks records a block at a time, for a job that needs no record objects. */
export class Skimmer {
  readonly #kernel = instantiate<Kernel>(SKIM)
  readonly #block =
    this.#kernel &&
    new Uint8Array(this.#kernel.memory.buffer, this.#kernel.BLOCK.value, this.#kernel.CAPACITY.value)
  /** The part of the input that is in the block. */
  #bytes: Uint8Array | undefined
  #start = 0
  #end = 0

  /** Passes the sound records from `from` on, and returns where they end. */
  pass(input: Input, from: number): number {
    const { bytes } = input
    if (!this.#kernel || !this.#block) return from
    const declaredEnd = Math.min(bytes.length, from + Math.max(1, readNumber(bytes, from, 5)))
    if (bytes !== this.#bytes || declaredEnd > this.#end) {
      this.#bytes = bytes
      this.#start = from
      this.#end = Math.min(bytes.length, from + this.#block.length)
      this.#block.set(span(bytes, from, this.#end))
    }
    const end = this.#start + this.#kernel.skim(from - this.#start, this.#end - this.#start)
    if (end > from) input.pass?.(from, end, this.#kernel.countSkimmed())
    return end
  }
}
