import { MarcError } from '@mrrc/core'
import { extensionOf } from './extension.js'
import { foreignFormatOf } from './foreign.js'
import { FORMATS, type FormatEntry } from './formats.js'
import { asSignatureText } from './signature-text.js'

/** The format that a name selects, such as MODS for books.mods.xml.gz. */
export function formatOfPath(path: string | undefined): FormatEntry | undefined {
  const name = path?.toLowerCase().replace(/\.gz$/, '') ?? ''
  const ending = (extension: string | undefined): FormatEntry | undefined =>
    FORMATS.find(({ extensions }) => extension && extensions.includes(extension))
  return ending(/\.\w+\.\w+$/.exec(name)?.[0]) ?? ending(extensionOf(name))
}

/** By content, and then by name. Failing both, the ISO 2709 reader looks further and says what it finds. */
export function detectFormat(head: Uint8Array, path?: string): FormatEntry {
  return bestMatch(asSignatureText(head)) ?? formatOfPath(path) ?? FORMATS[0]!
}

/**
 * The format to read an input as: `named`, or else that of `detectFormat`. Throws WRONG_FORMAT for what is
 * known not to be MARC, such as PICA or a PDF, unless a format other than ISO 2709 is named.
 */
export function formatToRead(head: Uint8Array, path?: string, named?: FormatEntry): FormatEntry {
  // People call any file of records "marc", but one who names another format knows better than a signature.
  const foreign = named && named !== FORMATS[0] ? undefined : foreignFormatOf(head)
  if (!foreign) return named ?? detectFormat(head, path)
  const reason = `this is ${foreign.name}, which cannot be read as MARC; ${foreign.advice}`
  throw new MarcError('WRONG_FORMAT', reason, { file: path })
}

/** A signature that may stand on any line could be met inside another format, so the earliest match wins. */
function bestMatch(text: string): FormatEntry | undefined {
  // The crosswalks are XML or JSON too, with narrower signatures.
  const rank = ({ isCrosswalk }: FormatEntry): number => (isCrosswalk ? 0 : 1)
  const matches = FORMATS.map((format) => ({
    format,
    at: format.signature ? text.search(format.signature) : -1,
  }))
  return matches
    .filter(({ at }) => at >= 0)
    .sort((left, right) => left.at - right.at || rank(left.format) - rank(right.format))[0]?.format
}
