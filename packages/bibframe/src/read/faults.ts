import { MarcError } from '@mrrc/core'

/** n3 numbers unnamed nodes through the whole process, so these mean nothing to the file's owner. */
const GENERATED_LABEL = /_:(?:n3-\d+|b\d+_)/g

export function tooDeep(maxDepth: number, line?: number): MarcError {
  return new MarcError('LIMIT_EXCEEDED', `the input nests more than ${maxDepth} deep; raise maxDepth`, {
    line,
  })
}

/** Gives a parser's error our type. */
export function syntaxError(syntax: string, error: unknown, line?: number): MarcError {
  if (error instanceof MarcError) return error
  const cause = (error instanceof Error ? error.message : String(error)).slice(0, 200).toWellFormed()
  return new MarcError(
    'MALFORMED',
    `the input is not valid ${syntax}: ${cause.replace(GENERATED_LABEL, '[]')}`,
    { line },
  )
}
