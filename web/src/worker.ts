// Holds the records and does all the work on them, so that the page never waits.
import { type CodecOptions, callNumberOf, headingOf, type MarcRecord, titleOf } from '@mrrc/core'
import { BROWSER_FORMATS } from './formats.js'
import { openFile } from './open-file.js'
import { PAGE_SIZE, type Problem, type Reply, type Request } from './protocol.js'
import { search } from './search.js'

type Of<Kind> = Extract<Request, { kind: Kind }>

const MOST_LISTED = 500
const REPORT_MS = 100

const records: MarcRecord[] = []
/** In rising order. Records are shown by their position in the file, which counts these. */
const rejectedNumbers: number[] = []
const counts = { warnings: 0, errors: 0 }
const unsent: Problem[] = []
let found = { query: '', searched: 0, positions: [] as number[] }
let reportedAt = 0

const send = (reply: Reply): void => postMessage(reply)

function problemHandlers(stage: string, onRejected?: (recordNumber: number) => void): CodecOptions {
  return {
    onWarning({ message }) {
      if (++counts.warnings <= MOST_LISTED) unsent.push({ isError: false, message: stage + message })
    },
    onError({ message, recordNumber }) {
      if (++counts.errors <= MOST_LISTED) unsent.push({ isError: true, message: stage + message })
      if (recordNumber !== undefined) onRejected?.(recordNumber)
    },
  }
}

/** Gathers what a crosswalk leaves out. */
function omissionList(): { onOmitted: (names: string[]) => void; sorted: () => string[] } {
  const leftOut = new Set<string>()
  return {
    onOmitted(names) {
      for (const name of names) leftOut.add(name)
    },
    sorted: () => [...leftOut].sort(),
  }
}

function report(share: number, count: number): void {
  if (performance.now() - reportedAt < REPORT_MS) return
  reportedAt = performance.now()
  send({ kind: 'progress', share, records: count })
}

async function open({ file, encoding, lenient }: Of<'open'>): Promise<void> {
  let share = Number.NaN
  const { format, source } = await openFile(file, (read) => {
    share = read
  })
  const { onOmitted, sorted } = omissionList()
  const options = { ...problemHandlers('', (number) => rejectedNumbers.push(number)), encoding, onOmitted }
  for await (const batch of (await format.load())
    .read(source, { ...options, strictness: lenient ? 'lenient' : 'normal' })
    .batches()) {
    for (const record of batch) records.push(record)
    report(share, records.length)
  }
  send({ kind: 'opened', format: format.summary, records: records.length, leftOut: sorted() })
}

function page({ query, start }: Of<'page'>): void {
  if (found.query !== query || found.searched !== records.length)
    found = { query, searched: records.length, positions: search(records, query) }
  const shown = found.positions.slice(start, start + PAGE_SIZE).map((position) => {
    const record = records[position]!
    const title =
      titleOf(record) ??
      headingOf(record) ??
      record.value('200', 'a') ??
      callNumberOf(record) ??
      record.value('001') ??
      '(no title)'
    const number = rejectedNumbers.reduce((sum, rejected) => sum + Number(rejected <= sum), position + 1)
    return { number, title, record: record.toJSON() }
  })
  send({ kind: 'page', start, total: found.positions.length, records: shown })
}

async function convert({ format: name }: Of<'convert'>): Promise<void> {
  const format = BROWSER_FORMATS.find((each) => each.name === name)!
  const { onOmitted, sorted } = omissionList()
  function* counted(): Generator<MarcRecord> {
    for (const [index, record] of records.entries()) {
      report(index / records.length, index)
      yield record
    }
  }
  const codec = await format.load()
  const options = { ...problemHandlers(`In writing ${name}, `), onOmitted }
  const parts: Blob[] = []
  for await (const chunk of codec.write(counted(), options))
    parts.push(new Blob([chunk as Uint8Array<ArrayBuffer>]))
  const extension = format.extensions[0] ?? codec.extensions[0]!
  send({
    kind: 'converted',
    blob: new Blob(parts, { type: codec.mediaType }),
    extension,
    leftOut: sorted(),
  })
}

addEventListener('message', async ({ data: request }: MessageEvent<Request>) => {
  try {
    if (request.kind === 'open') await open(request)
    else if (request.kind === 'page') page(request)
    else await convert(request)
  } catch (error) {
    send({ kind: 'failed', message: (error as Error).message })
  }
  send({ kind: 'problems', listed: unsent.splice(0), ...counts })
})
