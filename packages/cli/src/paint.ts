import { type Field, isDataField } from '@mrrc/core'
import { showControls } from '@mrrc/core/tools'
import type { Arguments, Flag } from './arguments.js'
import { isForTerminal } from './output.js'

export const COLOR_FLAG: Flag = { name: 'color', value: 'WHEN', help: 'auto (the default), always or never' }

const CODES = { bold: 1, faint: 2, reverse: 7, red: 31, green: 32, yellow: 33, cyan: 36 }

export type Paint = (style: keyof typeof CODES, text: string) => string

export function wantsColor(args: Arguments): boolean {
  const when = args.choice('color', ['auto', 'always', 'never']) ?? 'auto'
  return when === 'auto'
    ? isForTerminal(args) && !process.env.NO_COLOR && process.env.TERM !== 'dumb'
    : when === 'always'
}

export function painter(inColor: boolean): Paint {
  return inColor ? (style, text) => `\x1b[${CODES[style]}m${text}\x1b[0m` : (_, text) => text
}

/** One line, in which nothing from the record can act on a terminal. A blank indicator shows as `_`. */
export function paintField(field: Field, paint: Paint): string {
  const text = (value: string): string =>
    showControls(value) === value ? value : [...value].map(markControl).join('')
  const markControl = (character: string): string =>
    showControls(character) === character ? character : paint('reverse', showControls(character))
  const tag = paint('cyan', showControls(field.tag))
  if (!isDataField(field)) return `${tag}    ${text(field.value)}`
  const indicators = paint('yellow', showControls(field.ind1 + field.ind2).replaceAll(' ', '_'))
  return `${tag} ${indicators}${field.subfields.map(({ code, value }) => ` ${paint('green', `$${showControls(code)}`)} ${text(value)}`).join('')}`
}
