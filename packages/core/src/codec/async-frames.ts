import { MarcError } from '../errors.js'
import type { AsyncDecoder, AsyncInput } from './async-format.js'
import { type Entry, stoppingProblem } from './framer.js'
import { type Problem, problemFrom } from './problem.js'

function problemEntry(problem: Problem): Entry {
  return { bytes: new Uint8Array(0), start: 0, end: 0, state: undefined, problem }
}

/** Gives an async decoder's frames the error policy of any other's. */
export async function* asyncEntries(
  decoder: AsyncDecoder<unknown>,
  input: AsyncInput,
): AsyncGenerator<Entry[]> {
  let foundRecord = false
  try {
    for await (const frames of decoder.frames(input)) {
      foundRecord ||= frames.length > 0
      yield frames.map((frame) => {
        if (frame instanceof MarcError) return problemEntry(problemFrom(frame))
        if ('reason' in frame) return problemEntry({ ...frame, severity: 'warning', place: {} })
        return { ...frame, problem: undefined }
      })
    }
  } catch (error) {
    if (!(error instanceof MarcError)) throw error
    yield [problemEntry(stoppingProblem(error, foundRecord))]
  }
}
