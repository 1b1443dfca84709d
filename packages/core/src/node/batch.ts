// The unit of work of the pipeline, and what is done with one, on whichever thread.
import type { Entry } from '../codec/framer.js'
import { type Finding, locate, type Problem } from '../codec/problem.js'
import { readInto } from '../codec/reading.js'
import type { RecordReader } from '../codec/record-reader.js'
import type { RecordWriter } from '../codec/record-writer.js'
import type { MarcRecord } from '../record/marc-record.js'

export interface Batch {
  entries: Entry[]
  /** How many records of the same input come before it. */
  recordsBefore: number
  /** How many records it has, good or bad. */
  recordCount: number
  byteCount: number
}

export interface Outcome<Value> {
  value: Value
  /** In the order in which one thread would have met them. */
  problems: Finding[]
}

export interface Converted {
  /** The encoder's output, or its sealed blocks. */
  parts: Uint8Array[]
  areBlocks: boolean
  written: number
  /** Whether the output depends on how many records were written before it. */
  usedIndex: boolean
}

export type BatchFunction<Result> = (records: MarcRecord[], data: unknown) => Result | Promise<Result>

export function convertBatch(
  batch: Batch,
  reader: RecordReader,
  writer: RecordWriter,
  writtenBefore: number,
): Outcome<Converted> {
  const problems: Finding[] = []
  const blocks: Uint8Array[] = []
  const { context } = writer
  let entry: Entry
  const reportRead = (finding: Finding): void => void problems.push(finding)
  const reportWrite = (problem: Problem): void => {
    const raw = problem.severity === 'error' ? reader.rawOf(entry) : undefined
    problems.push({ ...locate(problem, reader.placeOf(entry)), ...raw })
  }

  // Checking again would only repeat the reader's warnings.
  const isChecked = context.strictness !== 'strict' || reader.context.strictness === 'strict'
  reader.recordNumber = batch.recordsBefore
  context.written = writtenBefore
  context.usedIndex = false
  writer.onBlock = (block) => blocks.push(block)
  for (entry of batch.entries) {
    const record = reader.read(entry, reportRead)
    if (record) writer.write(record, reportWrite, isChecked)
  }
  writer.seal()
  const areBlocks = blocks.length > 0
  const parts = areBlocks ? blocks : [writer.handOver()]
  return {
    problems,
    value: { parts, areBlocks, written: context.written - writtenBefore, usedIndex: context.usedIndex },
  }
}

/** `value` is empty if the batch has no good record, so that a user's function never sees an empty list. */
export async function mapBatch<Result>(
  batch: Batch,
  reader: RecordReader,
  apply: (records: MarcRecord[]) => Result | Promise<Result>,
): Promise<Outcome<Result[]>> {
  const problems: Finding[] = []
  const records: MarcRecord[] = []
  reader.recordNumber = batch.recordsBefore
  readInto(records, reader, batch.entries, (problem) => problems.push(problem))
  return { problems, value: records.length > 0 ? [await apply(records)] : [] }
}

export async function importBatchFunction<Result>(module: string): Promise<BatchFunction<Result>> {
  const { default: batchFunction } = await import(module)
  if (typeof batchFunction === 'function') return batchFunction
  throw new TypeError(`${module} must have a function of a list of records as its default export`)
}
