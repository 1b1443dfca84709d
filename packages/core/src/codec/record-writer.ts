import { ByteWriter } from '../bytes/byte-writer.js'
import { PolicyContext } from '../context/context.js'
import { type CodecOptions, checkOptions } from '../context/options.js'
import { MarcError } from '../errors.js'
import { checkRecordIn } from '../record/check.js'
import type { RecordData } from '../record/field.js'
import type { MarcRecord } from '../record/marc-record.js'
import { normalizeRecord } from '../record/normalize.js'
import type { AnyFormat } from './async-format.js'
import type { EncodeContext, Encoder } from './format.js'
import { locate, type Problem, problemFrom } from './problem.js'
import { controlNumberOf } from './record-reader.js'

class WritingContext extends PolicyContext implements EncodeContext {
  written = 0
  /** Whether the output depends on `index`, which a thread has to guess. */
  usedIndex = false

  get index(): number {
    this.usedIndex = true
    return this.written
  }
}

/** Checks records and passes them to a format's encoder, so that a bad one leaves no trace in the output. */
export class RecordWriter {
  readonly context: WritingContext
  /** Output that is ready. */
  out = new ByteWriter()
  /** Where a block encoder's sealed blocks go. */
  onBlock: (block: Uint8Array) => void = (block) => this.out.writeBytes(this.place(block))
  readonly #encoder: Encoder
  readonly #normalize: CodecOptions['normalize']
  #problems: Problem[] = []
  #blockIsOpen = false

  constructor(format: Pick<AnyFormat, 'encoder'>, options: CodecOptions) {
    checkOptions(options)
    this.context = new WritingContext(options, (code, reason, place) => {
      this.#problems.push({ severity: 'warning', code, reason, place })
    })
    this.#encoder = format.encoder(this.context, options)
    this.#normalize = options.normalize
  }

  start(): void {
    this.#encoder.start?.(this.out)
  }

  /** Problems are reported with the record's 001; `report` adds the rest of the place. */
  write(candidate: RecordData, report: (problem: Problem) => void, isChecked = false): void {
    const encoder = this.#encoder
    const mark = this.out.length
    try {
      const checked = isChecked ? (candidate as MarcRecord) : checkRecordIn(this.context, candidate)
      const record = this.#normalize ? normalizeRecord(checked, this.#normalize) : checked
      if ('write' in encoder) encoder.write(record, this.out)
      else {
        encoder.add(record)
        this.#blockIsOpen = true
      }
      this.context.written++
    } catch (error) {
      if (!(error instanceof MarcError)) throw error
      this.out.length = mark
      this.#problems = [problemFrom(error)]
    }
    if (this.#problems.length > 0) {
      const place = { controlNumber: controlNumberOf(candidate) }
      for (const problem of this.#problems.splice(0)) report(locate(problem, place))
    }
    if (this.#blockIsOpen && 'isFull' in encoder && encoder.isFull()) this.seal()
  }

  seal(): void {
    if (this.#blockIsOpen && 'seal' in this.#encoder) this.onBlock(this.#encoder.seal())
    this.#blockIsOpen = false
  }

  /** The output so far, without the copy that `out.take()` makes. Its buffer may be longer than it. */
  handOver(): Uint8Array {
    const { bytes, length } = this.out
    if (length < bytes.length / 4) return this.out.take()
    this.out = new ByteWriter(Math.min(bytes.length, length * 2))
    return bytes.subarray(0, length)
  }

  place(block: Uint8Array): Uint8Array {
    return ('place' in this.#encoder && this.#encoder.place?.(block)) || block
  }

  end(): void {
    this.seal()
    this.#encoder.end?.(this.out)
  }
}
