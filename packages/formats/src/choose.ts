import { fileURLToPath } from 'node:url'
import { type CodecOptions, type CrosswalkOptions, iso2709, type StreamingCodec } from '@mrrc/core'
import type { CodecChoice, FileOutput } from '@mrrc/core/node'
import { showControls } from '@mrrc/core/tools'
import { formatOfPath, formatToRead } from './detect.js'
import { extensionOf } from './extension.js'
import { FORMATS, type FormatEntry } from './formats.js'

type Given = CodecOptions & CrosswalkOptions

/** A codec, and options to add to the caller's. */
interface Chosen {
  codec: StreamingCodec
  options: object
}

export function chooseForReading(choice: CodecChoice | undefined, given: Given): CodecChoice {
  // Unlike a function, a codec does not wait for the first 64 KiB of a slow stream.
  if (choice && typeof choice !== 'function' && !entryOf(choice)?.isCrosswalk) return choice
  return async (head, path) => {
    const picked =
      typeof choice === 'function'
        ? await choice(head, path)
        : (choice ?? (await formatToRead(head, path).load()))
    const { codec, options } = 'codec' in picked ? picked : { codec: picked, options: {} }
    return { codec, options: { ...omissionWarnings(codec, given, 'reading', path), ...options } }
  }
}

export async function chooseForWriting(
  output: FileOutput,
  named: StreamingCodec | undefined,
  given: Given,
): Promise<Chosen> {
  const path = output instanceof URL ? fileURLToPath(output) : typeof output === 'string' ? output : undefined
  const codec = named ?? (path === undefined ? iso2709 : await expectFormatOf(path).load())
  const implied = Object.entries(entryOf(codec)?.optionsByExtension?.[extensionOf(path ?? '')] ?? {})
  const unset = implied.filter(([name]) => given[name as keyof Given] === undefined)
  return {
    codec,
    options: { ...Object.fromEntries(unset), ...omissionWarnings(codec, given, 'writing', path) },
  }
}

function expectFormatOf(path: string): FormatEntry {
  const format = formatOfPath(path)
  if (format) return format
  const known = FORMATS.flatMap(({ extensions }) => extensions.slice(0, 1)).join(', ')
  throw new TypeError(
    `cannot tell a format from the name ${showControls(path)}; name a codec, or end it in one of ${known}`,
  )
}

function entryOf(codec: StreamingCodec): FormatEntry | undefined {
  return formatOfPath(codec?.extensions?.[0])
}

/** Nearly every record loses something in a crosswalk, so each name is told once for each file. */
function omissionWarnings(
  codec: StreamingCodec,
  { onWarning, onOmitted, onOmittedParts }: Given,
  action: 'reading' | 'writing',
  file: string | undefined,
): CrosswalkOptions {
  if (!onWarning || onOmitted || !entryOf(codec)?.isCrosswalk) return {}
  const told = new Set<string>()
  const onLoss = (names: string[]): void => {
    const fresh = names.filter((name) => !told.has(name))
    if (fresh.length === 0) return
    for (const name of fresh) told.add(name)
    const reason = `left out in ${action} ${codec.name}: ${fresh.join(', ')}`
    onWarning({ code: 'UNSUPPORTED', reason, message: showControls(reason), ...(file && { file }) })
  }
  return { onOmitted: onLoss, onOmittedParts: onOmittedParts ?? onLoss }
}
