// A rules file as lines, and a line as words.
import { decodeSavedText } from '@mrrc/core/internal'

export interface Word {
  text: string
  /** Where it starts in its line, from 0. */
  at: number
}

/** A fault in a line, before it is known which line. */
export class Slip extends Error {
  constructor(
    reason: string,
    readonly at: number,
  ) {
    super(reason)
  }
}

export function linesOf(source: string | Uint8Array): string[] {
  return (typeof source === 'string' ? source : decodeSavedText(source))
    .replace(/^\ufeff/, '')
    .split(/\r*\n|\r/)
}

/** Quoted as in a shell, but a backslash is always itself. */
export function wordsOf(line: string): Word[] {
  return Array.from(line.matchAll(/(?:[^\s'"]|'[^']*'|"[^"]*")+|['"]/g), ({ 0: written, index: at }) => {
    if (written === "'" || written === '"')
      throw new Slip(
        `this ${written} is never closed; if it is text, put the word in the other kind of quotes`,
        at,
      )
    if (/^[‘’‚“”„]/.test(written))
      throw new Slip(
        `${written[0]} is a curly quote, as word processors make; type ' or " instead, or around it if it is text`,
        at,
      )
    return { text: written.replace(/'([^']*)'|"([^"]*)"/g, '$1$2'), at }
  })
}

/** Gives an argument's `TypeError` or `SyntaxError` the word's place. */
export function readWord<Result>({ text, at }: Word, read: (text: string) => Result): Result {
  try {
    return read(text)
  } catch (error) {
    throw error instanceof TypeError || error instanceof SyntaxError ? new Slip(error.message, at) : error
  }
}
