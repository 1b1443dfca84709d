import { decodeUtf8, isUtf8, span } from '../bytes/native.js'
import { describeBadUtf8, findBadUtf8 } from '../bytes/utf8-faults.js'
import { CODE_PAGE_HINT } from '../charsets/text-faults.js'
import { PolicyContext } from '../context/context.js'
import { type CodecOptions, checkOptions } from '../context/options.js'
import { MarcError, type Place } from '../errors.js'
import { checkRecordIn } from '../record/check.js'
import type { RecordData } from '../record/field.js'
import { type MarcRecord, storedFieldsOf } from '../record/marc-record.js'
import { normalizeRecord } from '../record/normalize.js'
import type { AnyFormat } from './async-format.js'
import type { DecodeContext } from './format.js'
import { type Entry, isRecord } from './framer.js'
import { locate, type Problem, type ProblemSink, problemFrom } from './problem.js'

class ReadingContext extends PolicyContext implements DecodeContext {
  controlNumber: string | undefined = undefined
  encoding: string | undefined = undefined
  /** Only a text format has an `encoding` option to suggest. */
  isText = false
  readonly tallies: string[] = []

  tally(name: string): void {
    this.tallies.push(name)
  }

  text(bytes: Uint8Array, start: number, end: number, place?: Place): string {
    const text = decodeUtf8(bytes, start, end)
    if (text.includes('\ufffd') && !isUtf8(bytes, start, end)) {
      const bad = findBadUtf8(bytes, start, end)
      const before = decodeUtf8(bytes, Math.max(start, bad - 20), bad)
      const reason = `${describeBadUtf8(bytes, bad)}${before && ` after "${before}"`}${this.isText ? ` (${CODE_PAGE_HINT})` : ''}`
      this.salvage('INVALID_ENCODING', reason, 'used U+FFFD', place)
    }
    return text
  }
}

/** Turns frames into checked records, numbers them, and reports what is wrong with each. */
export class RecordReader {
  readonly context: ReadingContext
  readonly decoder: ReturnType<AnyFormat['decoder']>
  /** The number of the last record met. */
  recordNumber = 0
  readonly #normalize: CodecOptions['normalize']
  /** Held until the record is accepted: the repairs of a rejected record never took effect. */
  #warnings: Problem[] = []

  constructor(format: Pick<AnyFormat, 'decoder'>, options: CodecOptions) {
    checkOptions(options)
    this.context = new ReadingContext(options, (code, reason, place) => {
      this.#warnings.push({ severity: 'warning', code, reason, place })
    })
    this.decoder = format.decoder(this.context, options)
    this.context.isText = 'transcode' in this.decoder
    this.#normalize = options.normalize
  }

  read(entry: Entry, report: ProblemSink): MarcRecord | undefined {
    this.context.controlNumber = undefined
    if (isRecord(entry)) this.recordNumber++
    if (entry.problem) {
      report(isRecord(entry) ? this.#rejection(entry.problem, entry) : entry.problem)
      return undefined
    }
    let parsed: RecordData | undefined
    let record: MarcRecord
    try {
      parsed = this.decoder.parse(entry)
      // A record straight from the fast path has passed every check but MARC 21's own.
      const isChecked = this.context.strictness !== 'strict' && parsed && isUntouched(parsed)
      record = isChecked ? (parsed as MarcRecord) : checkRecordIn(this.context, parsed)
    } catch (error) {
      if (!(error instanceof MarcError)) throw error
      this.#warnings = []
      this.context.tallies.length = 0
      this.context.controlNumber ??= controlNumberOf(parsed)
      report(this.#rejection(problemFrom(error), entry))
      return undefined
    }
    if (this.#warnings.length > 0) {
      const place = { ...this.placeOf(entry), controlNumber: controlNumberOf(record) }
      for (const warning of this.#warnings.splice(0)) report(locate(warning, place))
    }
    if (this.context.tallies.length > 0) for (const name of this.context.tallies.splice(0)) report(name)
    return this.#normalize ? normalizeRecord(record, this.#normalize) : record
  }

  /** The place of the entry last read. */
  placeOf({ offset, line }: Entry): Place {
    return { recordNumber: this.recordNumber, controlNumber: this.context.controlNumber, offset, line }
  }

  /** A copy of the entry's bytes, and what they need before them to be read again. */
  rawOf(entry: Entry): Pick<Problem, 'raw' | 'rawHeader'> {
    const { bytes, start, end } = entry
    if (end <= start) return { raw: undefined, rawHeader: undefined }
    const rawHeader = 'headerOf' in this.decoder ? this.decoder.headerOf?.(entry) : undefined
    return { raw: span(bytes, start, end).slice(), rawHeader }
  }

  #rejection(problem: Problem, entry: Entry): Problem {
    const { raw, rawHeader } = this.rawOf(entry)
    return {
      ...locate(problem, this.placeOf(entry)),
      raw: problem.raw ?? raw,
      rawHeader: problem.rawHeader ?? rawHeader,
    }
  }
}

function isUntouched(record: RecordData): boolean {
  const stored = typeof record === 'object' ? storedFieldsOf(record) : undefined
  return stored !== undefined && stored.built === undefined
}

/** The 001 of something that may not be a sound record. */
export function controlNumberOf(record: unknown): string | undefined {
  if (typeof record !== 'object' || record === null) return undefined
  const stored = storedFieldsOf(record)
  const fields: unknown = stored ? [stored.find('001')] : (record as RecordData).fields
  const value: unknown = Array.isArray(fields)
    ? fields.find((field) => field?.tag === '001')?.value
    : undefined
  return typeof value === 'string' ? value : undefined
}
