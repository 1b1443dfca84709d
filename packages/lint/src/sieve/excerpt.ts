import { asNative } from '@mrrc/core/internal'
import { decodeLatin1, wordsOf } from '@mrrc/core/tools'
import type { ContentView } from '../content/cursor.js'

type Column =
  'TAG_AT' | 'INDICATORS_AT' | 'FIRST_SUBFIELD' | 'IS_PLAIN' | 'CODE_AT' | 'VALUE_AT' | 'VALUE_END'

export interface ExcerptKernel extends Record<Column | 'EXCERPT', WebAssembly.Global> {
  memory: WebAssembly.Memory
  excerptLength(): number
  countFields(): number
}

/** The fields that the kernel set aside from the last record; see kernels/lib/excerpt.ts. */
export class Excerpt implements ContentView {
  text = ''
  byteLength = 0
  fieldCount = 0
  readonly bytes: Uint8Array
  readonly words: DataView
  readonly tagAt: Int32Array
  readonly indicatorsAt: Int32Array
  readonly firstSubfield: Int32Array
  readonly isPlain: Int32Array
  readonly codeAt: Int32Array
  readonly valueAt: Int32Array
  readonly valueEnd: Int32Array
  readonly #kernel: ExcerptKernel

  constructor(kernel: ExcerptKernel) {
    const { buffer } = kernel.memory
    const column = (name: Column): Int32Array => new Int32Array(buffer, kernel[name].value)
    this.#kernel = kernel
    this.bytes = asNative(new Uint8Array(buffer, kernel.EXCERPT.value))
    this.words = wordsOf(this.bytes)
    this.tagAt = column('TAG_AT')
    this.indicatorsAt = column('INDICATORS_AT')
    this.firstSubfield = column('FIRST_SUBFIELD')
    this.isPlain = column('IS_PLAIN')
    this.codeAt = column('CODE_AT')
    this.valueAt = column('VALUE_AT')
    this.valueEnd = column('VALUE_END')
  }

  get leader(): string {
    return this.text.slice(0, 24)
  }

  load(): void {
    this.byteLength = this.#kernel.excerptLength()
    this.fieldCount = this.#kernel.countFields()
    this.text = decodeLatin1(this.bytes, 0, this.byteLength)
  }
}
