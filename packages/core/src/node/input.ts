import { open, stat } from 'node:fs/promises'
import { formatOf, type StreamingCodec } from '../codec/define-codec.js'
import { deliverTo, type ProblemSink, problemFrom } from '../codec/problem.js'
import type { PartsOptions } from '../codec/table-parts.js'
import { checkInflation } from '../context/inflation.js'
import { type CodecOptions, limitsOf } from '../context/options.js'
import { MarcError, quote } from '../errors.js'
import { iso2709 } from '../iso2709/codec.js'
import { counted, type FileInput, type InputBytes, isGlob, openBytes, pathOf } from './input-bytes.js'
import { type Found, joinParts, type OpenInput } from './join-parts.js'
import { randomAccessTo } from './random-access.js'
import { readFile } from './read-file.js'
import { locateShare, type ShareOptions } from './share.js'
import { type Member, MOST_NESTED_CONTAINERS, type Unpack } from './unpacking.js'

/** A codec, perhaps with options that are for it alone. */
type Chosen = StreamingCodec | { codec: StreamingCodec; options: object }

/** A codec, or a function that picks one from the input's first 64 KiB (decompressed) and its path. */
export type CodecChoice<ReadOptions = object> =
  StreamingCodec<ReadOptions> | ((head: Uint8Array, path: string | undefined) => Chosen | Promise<Chosen>)

/** Where an input lies among containers. */
interface Origin {
  name: string | undefined
  depth: number
  /** Of the file that it came out of: the bytes read from that file, and those inflated at each depth. */
  sizes?: { stored: number; inflated: number[] }
}

const HEAD_BYTES = 64 * 1024
/** Enough to tell an archive by. */
const MAGIC_BYTES = 512

export class InputOpener {
  readonly #options: CodecOptions & ShareOptions & PartsOptions
  readonly #unpack: Unpack | undefined
  /** At any depth, read or failed, but not skipped. */
  #membersMet = 0

  /** `onRead` is told the size of each chunk as it is stored, before gzip. */
  constructor(
    private readonly choice: CodecChoice | undefined,
    { unpack, ...options }: CodecOptions & ShareOptions & PartsOptions & { unpack?: Unpack },
    private readonly onRead: (bytes: number) => void = () => {},
  ) {
    if (![undefined, 'one', 'separate'].includes(options.tables))
      throw new TypeError(`tables must be "one" or "separate"; found ${quote(options.tables)}`)
    this.#options = options
    this.#unpack = unpack
  }

  /** Yields each file of records that the inputs hold, and closes it when the next is asked for. */
  open(inputs: readonly FileInput[]): AsyncGenerator<OpenInput> {
    return joinParts(this.#find(inputs), this.#options, (name, isMember) => this.#reportFor(name, isMember))
  }

  async *#find(inputs: readonly FileInput[]): AsyncGenerator<Found> {
    for (const input of inputs) {
      const source = { name: pathOf(input) }
      for await (const opened of this.#open(input, { ...source, depth: 0 })) yield { ...opened, source }
    }
  }

  #reportFor(file: string | undefined, isMember: boolean): ProblemSink {
    const deliver = deliverTo(this.#options, file)
    return isMember ? costingOneFile(deliver) : deliver
  }

  async *#open(input: FileInput, { name, depth, sizes: outer }: Origin): AsyncGenerator<OpenInput> {
    const path = pathOf(input)
    const limits = limitsOf(this.#options)
    const isShare = this.#options.range !== undefined || this.#options.shard !== undefined
    const sizes = outer ?? { stored: 0, inflated: [] }
    let isMetered = outer !== undefined
    const onRead = (count: number): void => {
      if (outer) return
      sizes.stored += count
      if (!isShare) this.onRead(count)
    }
    const onInflate = (count: number): void => {
      sizes.inflated[depth] = (sizes.inflated[depth] ?? 0) + count
      if (isMetered) checkInflation(sizes.stored, sizes.inflated[depth], limits)
    }
    const unpack = this.#unpack
    const isFolder = unpack && path !== undefined && (isGlob(path) || (await stat(path)).isDirectory())
    const headBytes = typeof this.choice === 'function' || depth > 0 ? HEAD_BYTES : unpack ? MAGIC_BYTES : 0
    const bytes = isFolder ? undefined : await openBytes(input, headBytes, onRead, unpack && onInflate)
    try {
      const members = unpack?.({ name, isMember: depth > 0, bytes, limits })
      if (members && 'note' in members) return this.#note(name, members.note)
      if (members && isShare) throw new TypeError('a folder or an archive cannot be read in shares')
      if (members) {
        isMetered = true
        return yield* this.#openMembers(members, { name, depth: depth + 1, sizes: bytes && sizes })
      }
      const opened = await this.#choose(bytes!, name, depth > 0)
      if (isShare) yield* this.#share(opened, bytes!)
      else yield opened
    } catch (error) {
      if (!(error instanceof MarcError) || error.file !== undefined || name === undefined) throw error
      throw new MarcError(error.code, error.reason, {
        ...problemFrom(error).place,
        file: name,
        raw: error.raw,
      })
    } finally {
      await bytes?.close()
    }
  }

  /** A member that cannot be read is an error like that of a bad record, and the others are still read. */
  async *#openMembers(members: AsyncIterable<Member>, origin: Origin): AsyncGenerator<OpenInput> {
    if (origin.depth > MOST_NESTED_CONTAINERS)
      throw new MarcError('LIMIT_EXCEEDED', `archives are nested more than ${MOST_NESTED_CONTAINERS} deep`)
    const metBefore = this.#membersMet
    for await (const member of untilFailure(members)) {
      if (member instanceof MarcError) {
        if (this.#membersMet === metBefore) throw member
        return deliverTo(this.#options, origin.name)(problemFrom(member))
      }
      const { content } = member
      const name =
        origin.name === undefined || member.isPath
          ? member.name
          : `${origin.name.replace(/[/\\]$/, '')}/${member.name}`
      if ('note' in content) {
        this.#note(name, content.note)
        continue
      }
      for await (const result of untilFailure(this.#open(content.input, { ...origin, name }))) {
        this.#membersMet++
        if (result instanceof MarcError) deliverTo(this.#options, result.file ?? name)(problemFrom(result))
        else yield result
      }
    }
    if (this.#membersMet === metBefore && origin.depth === 1)
      throw new MarcError('WRONG_FORMAT', 'it holds no file of records')
  }

  #note(file: string | undefined, reason: string): void {
    if (reason)
      deliverTo(this.#options, file)({ severity: 'warning', code: 'SKIPPED_FILE', reason, place: {} })
  }

  async #choose(
    { head, chunks, randomAccess }: InputBytes,
    file: string | undefined,
    isMember: boolean,
  ): Promise<OpenInput> {
    const { choice = iso2709 } = this
    const chosen = typeof choice === 'function' ? await choice(head.subarray(0, HEAD_BYTES), file) : choice
    const { codec, options } =
      typeof chosen === 'object' && 'codec' in chosen ? chosen : { codec: chosen, options: {} }
    return {
      file,
      chunks,
      randomAccess,
      report: this.#reportFor(file, isMember),
      format: formatOf(codec),
      options: { ...this.#options, ...options },
    }
  }

  async *#share(opened: OpenInput, { isInPlace }: InputBytes): AsyncGenerator<OpenInput> {
    if (!isInPlace) throw new TypeError('only a file on disk, and not a gzipped one, can be read in shares')
    const file = await open(opened.file!)
    const [start, end] = await randomAccessTo(file, () => {})
      .then((whole) => locateShare(whole, opened.format, this.#options))
      .finally(() => file.close())
    const chunks = counted(readFile(opened.file!, start, end), this.onRead)
    try {
      yield { ...opened, chunks, report: movedBy(start, opened.report) }
    } finally {
      await chunks.return(undefined)
    }
  }
}

/** Ends with the `MarcError` that the items end in, if any. */
async function* untilFailure<Item>(items: AsyncIterable<Item>): AsyncGenerator<Item | MarcError> {
  try {
    yield* items
  } catch (error) {
    if (!(error instanceof MarcError)) throw error
    yield error
  }
}

/** Only disorder still ends the job, since it puts records that were delivered in doubt. */
function costingOneFile(report: ProblemSink): ProblemSink {
  return (finding) => {
    const isFatal =
      typeof finding !== 'string' && finding.severity === 'fatal' && finding.code !== 'OUT_OF_ORDER'
    report(isFatal ? { ...finding, severity: 'error' } : finding)
  }
}

/** A share's offsets are made the file's. Its lines cannot be, without reading all that comes before it. */
function movedBy(start: number, report: ProblemSink): ProblemSink {
  if (start === 0) return report
  return (finding) => {
    if (typeof finding === 'string') return report(finding)
    const { offset, line: _line, ...place } = finding.place
    report({ ...finding, place: { ...place, offset: offset === undefined ? undefined : offset + start } })
  }
}
