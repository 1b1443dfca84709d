/** Ends a case. Its message is the detail in the report. */
export class Failure extends Error {}

// SyntaxError is not here: it is how a parser such as JSON.parse refuses on purpose.
const ACCIDENTS = new Set([
  'TypeError',
  'RangeError',
  'ReferenceError',
  'EvalError',
  'URIError',
  'RuntimeError',
])

/** Goes by name rather than by class, because a test runner may load the codec in another realm. */
export function isDeliberate(error: unknown): boolean {
  const { name, message } = Object(error)
  return typeof name === 'string' && typeof message === 'string' && !ACCIDENTS.has(name)
}

export function describeError(error: unknown): string {
  const { name, message } = Object(error)
  return typeof message === 'string' ? `${name}: ${message}` : `${show(error)}, which is not an Error`
}

/** Escapes all but printable ASCII, so that texts which look alike can be told apart. */
export function show(value: unknown): string {
  if (value === undefined) return 'nothing'
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'a list' : 'an object'
  if (typeof value !== 'string') return String(value)
  return JSON.stringify(value).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}
