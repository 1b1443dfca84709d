import { quote } from '@mrrc/core/tools'
import { FORMATS, type FormatEntry } from '@mrrc/formats/node'
import { UsageError } from './failure.js'
import { suggest } from './text.js'

export function formatNamed(name: string): FormatEntry {
  const wanted = name.toLowerCase()
  const format = FORMATS.find((each) => each.name === wanted || each.aliases?.includes(wanted))
  if (format) return format
  throw new UsageError(
    `unknown format ${quote(name)}; ${suggest(
      wanted,
      FORMATS.map((each) => each.name),
    )}`,
  )
}
