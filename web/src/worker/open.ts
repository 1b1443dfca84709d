import type { MarcError, MarcWarning } from '@mrrc/core'
import { EncodingDoubts, labelOfEncoding } from '@mrrc/core/internal'
import { plural } from '../plural.js'
import type { Input, Opened } from '../protocol.js'
import type { Desk } from './desk.js'
import { openFile } from './open-file.js'
import { gatherProblems } from './problems.js'
import type { Task } from './task.js'

export async function open(
  { file, encoding, lenient }: Input<'open'>,
  desk: Desk,
  task: Task,
): Promise<Opened> {
  let share = Number.NaN
  const { format, source } = await openFile(file, (read) => {
    share = read
  })
  const codec = await format.load()
  desk.extension = format.extensions[0] ?? codec.extensions[0]!

  const { handlers, problems } = gatherProblems()
  const keepReject = rejectKeeper(desk)
  const rejected = new Set<number>()
  const encodings: string[] = []
  const doubts = new EncodingDoubts()
  const options = {
    ...handlers,
    encoding,
    strictness: lenient ? ('lenient' as const) : ('normal' as const),
    onEncoding: (name: string) => void encodings.push(name),
    onTally: (name: string) => doubts.addTally(name, undefined),
    onWarning(warning: MarcWarning) {
      doubts.addWarning(warning)
      handlers.onWarning(warning)
    },
    onError(error: MarcError) {
      handlers.onError(error)
      keepReject(error)
      if (error.recordNumber === undefined) return
      rejected.add(error.recordNumber)
      // The rejected record may have told its encoding first.
      encodings.splice(error.recordNumber - rejected.size)
    },
  }

  const { held } = desk
  let number = 0
  for await (const batch of codec.read(source, options).batches()) {
    for (const record of batch) {
      do number++
      while (rejected.has(number))
      held.push({ record, number, encoding: labelOfEncoding(encodings[held.length] ?? 'unicode') })
    }
    if (task.isDue) await task.pause({ share, records: held.length })
  }
  const found = problems()
  for (const { verdict } of doubts.verdicts(plural)) {
    const message = `The file ${verdict}. To read it all as Windows-1252, choose that encoding.`
    found.listed.unshift({ isError: false, message })
    found.warnings++
  }
  return {
    format: { name: format.name, summary: format.summary },
    records: held.length,
    problems: found,
  }
}

/** Lays the rejected records out as a file of their format. */
function rejectKeeper(desk: Desk): (error: MarcError) => void {
  let header = ''
  return ({ raw, rawHeader, line }) => {
    if (!raw) return void desk.rejectsMissed++
    if (rawHeader && rawHeader.join() !== header) {
      header = rawHeader.join()
      desk.rejects.push(rawHeader)
    }
    desk.rejects.push(raw)
    if (line !== undefined && raw.at(-1) !== 0x0a) desk.rejects.push(Uint8Array.of(0x0a))
  }
}
