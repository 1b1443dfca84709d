// Passes over stored records that surely have no finding, with no record made. The kernel is kernels/screen.ts.
import { MarcRecord, type RecordKind } from '@mrrc/core'
import { instantiate } from '@mrrc/core/internal'
import SCREEN from '../../generated/screen.js'
import { Table, Verdict } from '../../kernels/lib/layout.js'
import { checkView } from '../content/index.js'
import { expectSchemas, KINDS, type LintOptions } from '../linter.js'
import { Profile } from '../marc/profile.js'
import { tagNumberAt } from '../marc/view-field.js'
import { Excerpt, type ExcerptKernel } from './excerpt.js'
import { FixedFields } from './fixed.js'
import { writeLanguages, writeTable } from './tables.js'

interface Kernel extends ExcerptKernel, Record<'RUN' | 'TABLES' | 'LANGUAGES', WebAssembly.Global> {
  screen(from: number, kind: number, requiredFields: number, needsMainEntry: boolean): number
}

type Sift = (run: Uint8Array, from: number) => [count: number, end: number]

const UNICODE = 0x61

/** A collector's `sift`, which passes over records with no finding. Undefined where WebAssembly cannot run. */
export function createLintSieve(options: LintOptions = {}): Sift | undefined {
  expectSchemas(options.schemas ?? [])
  const kernel = instantiate<Kernel>(SCREEN)
  const sieve = kernel && new Sieve(kernel, options)
  return sieve && ((run, from) => sieve.sift(run, from))
}

const lengthAt = (run: Uint8Array, at: number): number =>
  tagNumberAt(run, at) * 100 + (run[at + 3]! & 15) * 10 + (run[at + 4]! & 15)

class Sieve {
  readonly #kernel: Kernel
  readonly #options: LintOptions
  readonly #run: Uint8Array
  readonly #excerpt: Excerpt
  readonly #byKind: Partial<Record<RecordKind, FixedFields>> = {}
  /** By leader/06. */
  readonly #byType: (FixedFields | undefined)[] = new Array(256).fill(undefined)
  #hasFinding = false

  constructor(kernel: Kernel, options: LintOptions) {
    this.#kernel = kernel
    this.#options = options
    this.#run = new Uint8Array(kernel.memory.buffer, kernel.RUN.value)
    this.#excerpt = new Excerpt(kernel)
    writeLanguages(new Uint8Array(kernel.memory.buffer, kernel.LANGUAGES.value))
  }

  sift(run: Uint8Array, from: number): [count: number, end: number] {
    if (from === 0) this.#run.set(run)
    let at = from
    let count = 0
    for (; at < run.length && this.#passes(at); count++) at += lengthAt(run, at)
    return [count, at]
  }

  #passes(at: number): boolean {
    // Reading a record in any other encoding may change it.
    if (this.#run[at + 9] !== UNICODE) return false
    const fixedFields = this.#fixedFieldsOf(this.#run[at + 6]!)
    const { profile } = fixedFields
    if (!this.#screen(at, profile)) return false
    this.#excerpt.load()
    this.#hasFinding = false
    fixedFields.check()
    if (!this.#hasFinding) checkView(this.#excerpt, profile.kind, this.#report)
    return !this.#hasFinding
  }

  /** A table is written when its tag is first met. */
  #screen(at: number, profile: Profile): boolean {
    const kernel = this.#kernel
    const kind = KINDS.indexOf(profile.kind)
    for (;;) {
      const verdict = kernel.screen(at, kind, profile.required.length, profile.kind === 'authority')
      if (verdict < 0) return verdict === Verdict.passed
      const tableAt = kernel.TABLES.value + (kind * 1000 + verdict) * Table.size
      writeTable(new Uint8Array(kernel.memory.buffer, tableAt, Table.size), profile, verdict)
    }
  }

  #fixedFieldsOf(type: number): FixedFields {
    const known = this.#byType[type]
    if (known) return known
    const { schemas = [], local = false } = this.#options
    const { kind } = new MarcRecord(`00000n${String.fromCharCode(type)}m a2200000   4500`, [])
    this.#byKind[kind] ??= new FixedFields(new Profile(kind, schemas, local), this.#excerpt, this.#report)
    this.#byType[type] = this.#byKind[kind]
    return this.#byKind[kind]
  }

  readonly #report = (): void => {
    this.#hasFinding = true
  }
}
