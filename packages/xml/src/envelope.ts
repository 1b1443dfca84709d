// The elements around records. Each that should hold a record must yield one, a notice or a report.
import { type Context, type Input, MarcError } from '@mrrc/core'
import { decodeUtf8, quote } from '@mrrc/core/tools'
import { declaredNamespace, localName, type Markup } from './markup.js'
import type { Notice } from './reply.js'
import type { Vocabulary } from './vocabulary.js'

interface Wrapper extends Pick<Markup, 'name' | 'attributes'> {
  local: string
  line: number
  /** How much had been accounted for when it opened. */
  accountedBefore: number
  /** False in a deleted OAI-PMH record, and in what such a record says `about` itself. */
  isLive: boolean
  hasChildren: boolean
}

type Fault = Extract<Notice, { reason: string }> & { line: number }

const MOST_FAULTS_HELD = 10

export class Envelope {
  hasRecords = false
  readonly #open: Wrapper[] = []
  /** Records, notices and reports so far. */
  #accounted = 0
  /** Whether the input has given a reason for holding no records. */
  #mayBeEmpty = false
  #hasForeignContent = false
  /** The name of what the open OAI-PMH or SRU record carries, if that is no record of ours. */
  #payload: string | undefined
  /** The server's faults wait for a record: with none, they are the reason why reading fails. */
  #heldFaults: Fault[] = []

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly context: Context,
  ) {}

  /** The innermost open element, without its prefix. */
  get parent(): string {
    return this.#open.at(-1)?.local ?? ''
  }

  namespaceOf(markup: Markup): string {
    const prefix = markup.name.slice(0, Math.max(0, markup.name.indexOf(':')))
    let namespace = declaredNamespace(markup.attributes, prefix)
    for (let index = this.#open.length - 1; index >= 0; index--)
      namespace ??= declaredNamespace(this.#open[index]!.attributes, prefix)
    return namespace ?? ''
  }

  /** Returns where the tag ends, as `close` does. */
  enter(input: Input, markup: Markup): number {
    const parent = this.#open.at(-1)
    const local = localName(markup.name)
    if (parent) parent.hasChildren = true
    if (parent?.local === 'metadata' || parent?.local === 'recordData') this.#payload = markup.name
    else if (local === 'record') this.#payload = undefined
    const { maxDepth } = this.context.limits
    if (markup.kind === 'start' && this.#open.length >= maxDepth)
      throw new MarcError('LIMIT_EXCEEDED', `elements are nested deeper than maxDepth (${maxDepth})`)
    const { kind, name, attributes, end } = markup
    this.#open.push({
      name,
      attributes,
      local,
      line: input.lineAt(end),
      accountedBefore: this.#accounted,
      isLive: (parent?.isLive ?? true) && !(local === 'about' && parent?.local === 'record'),
      hasChildren: false,
    })
    return kind === 'empty' ? this.close(input, markup) : end
  }

  close(input: Input, { name, end }: Markup): number {
    const index = this.#open.findLastIndex((each) => each.name === name)
    while (index >= 0 && this.#open.length > index) this.#leave(input, end, this.#open.pop()!)
    return end
  }

  /** Counts a record. False if it is not to be read. */
  admitRecord(input: Input, at: number): boolean {
    if (this.#open.at(-1)?.isLive === false) return false
    this.#accounted++
    if (!this.hasRecords) for (const fault of this.#heldFaults.splice(0)) this.#reportFault(input, at, fault)
    this.hasRecords = true
    return true
  }

  /** Forgets the wrappers whose end tags went with rejected text. */
  abandon(isAll: boolean): void {
    if (isAll) this.#open.length = 0
    else if (this.parent === this.vocabulary.record) this.#open.pop()
  }

  note(input: Input, at: number, notice: Notice): void {
    const line = input.lineAt(at)
    this.#accounted++
    if (notice.kind === 'no hits') this.#mayBeEmpty = true
    else if (notice.kind === 'deletion') {
      const { identifier } = notice
      this.#mayBeEmpty = true
      this.#open.at(-1)!.isLive = false
      const reason = `the server says that ${identifier || 'a record with no identifier'} was deleted`
      input.warn('DELETED_RECORD', reason, { controlNumber: identifier, line })
    } else if (this.hasRecords || this.#heldFaults.length >= MOST_FAULTS_HELD)
      this.#reportFault(input, at, { ...notice, line })
    else this.#heldFaults.push({ ...notice, line })
  }

  /** Reports text that lies directly in a collection. */
  noteText(input: Input, start: number, end: number): void {
    const reason = `text lies outside any record: ${quote(decodeUtf8(input.bytes, start, end).trim())}`
    this.#reportStray(input, start, reason, input.lineAt(start))
  }

  end(input: Input): void {
    const { name, record, collection } = this.vocabulary
    const [root] = this.#open
    const [fault] = this.#heldFaults
    if (fault) {
      const reasons = new Set(this.#heldFaults.map(({ reason }) => reason))
      throw new MarcError('SERVER_ERROR', [...reasons].join('; '), { line: fault.line })
    }
    if (!this.hasRecords && (!this.#mayBeEmpty || this.#hasForeignContent)) {
      if (root?.local === collection)
        throw new MarcError('TRUNCATED', 'the input ends before its first record')
      throw new MarcError('WRONG_FORMAT', `the input holds no ${name} in XML: expected <${record}> elements`)
    }
    const end = input.bytes.length
    if (root) {
      const reason = `the input ends before </${root.name}>, so records may be missing`
      input.reject(end, end, new MarcError('TRUNCATED', reason))
    }
  }

  #leave(
    input: Input,
    at: number,
    { name, local, line, accountedBefore, isLive, hasChildren }: Wrapper,
  ): void {
    const { collection } = this.vocabulary
    if (this.#accounted > accountedBefore || !isLive) return
    if (local === 'ListRecords' || (local === collection && !hasChildren)) this.#mayBeEmpty = true
    else if (local === 'record' || this.parent === collection) {
      const found = local === 'record' && this.#payload ? `, found <${this.#payload}>` : ''
      this.#reportStray(input, at, `expected a record of ${this.vocabulary.name} in <${name}>${found}`, line)
    }
  }

  #reportStray(input: Input, at: number, reason: string, line: number): void {
    this.#accounted++
    this.#hasForeignContent = true
    if (this.context.strictness === 'strict')
      input.reject(at, at, new MarcError('STRAY_DATA', reason, { line }))
    else input.warn('STRAY_DATA', `${reason}; left it out`, { line })
  }

  #reportFault(input: Input, at: number, { kind, reason, line }: Fault): void {
    if (kind === 'diagnostic' && this.context.strictness !== 'strict')
      input.warn('SERVER_ERROR', reason, { line })
    else input.reject(at, at, new MarcError('SERVER_ERROR', reason, { line }))
  }
}
