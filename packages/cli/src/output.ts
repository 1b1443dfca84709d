// The options that say what to write, and how.
import type { CodecOptions, CrosswalkOptions } from '@mrrc/core'
import { FORMATS, type FormatEntry, formatOfPath } from '@mrrc/formats/node'
import { extensionOf } from '@mrrc/formats/tools'
import type { Arguments, Flag } from './arguments.js'
import { UsageError } from './failure.js'
import { formatNamed } from './format-names.js'
import { strictnessOf } from './input.js'
import { Omissions } from './omissions.js'
import { recordIdsOf, shardOf } from './shard.js'

export const OUTPUT_FILE_FLAG: Flag = {
  name: 'output',
  short: 'o',
  value: 'FILE',
  help: 'write here, not to standard output; .gz compresses',
}

/** Each sets the codec's option of the same name, in camel case, unless it names another. */
const FORMAT_FLAGS: readonly (Flag & { option?: string })[] = [
  { name: 'output-encoding', value: 'NAME', option: 'encoding', help: 'marc: utf8 (the default) or marc8' },
  { name: 'oversize', help: 'marc: write over-long records with capped lengths' },
  { name: 'indent', help: 'marcxml: put each element on its own line' },
  { name: 'prefix', value: 'NAME', help: 'marcxml: use a namespace prefix' },
  { name: 'marcxchange', help: 'marcxml: write MarcXchange (ISO 25577)' },
  { name: 'delimiter', value: 'CHARACTER', help: 'csv: what separates cells (default: a comma)' },
  { name: 'bom', help: 'csv: start with a byte order mark, by which Excel knows UTF-8' },
  {
    name: 'compression',
    value: 'NAME',
    help: 'avro: null (the default), deflate, snappy; parquet: zstd (the default), snappy, none...',
  },
  { name: 'layout', value: 'NAME', help: 'arrow, parquet: long (the default) or nested' },
  { name: 'columns', value: 'A,B...', help: 'arrow, parquet: write only these columns' },
  { name: 'tags', value: 'A,B...', help: 'arrow, parquet: write only these fields, as in 001,245,6XX' },
  { name: 'ipc', value: 'KIND', help: 'arrow: file (the default) or stream' },
  {
    name: 'base-uri',
    value: 'IRI',
    help: 'bibframe: what the names of resources start with (default: http://example.org/)',
  },
  { name: 'self-describe', help: 'cbor: start with the tag that marks CBOR' },
  { name: 'framing', value: 'NAME', help: 'protobuf: write one record as a lone message, bare or json' },
]

export const OUTPUT_FLAGS: readonly Flag[] = [
  OUTPUT_FILE_FLAG,
  {
    name: 'to',
    short: 't',
    value: 'FORMAT',
    help: "the output format (default: told from the output's name)",
  },
  ...FORMAT_FLAGS,
]

export interface OutputPlan {
  format: FormatEntry
  options: CodecOptions & CrosswalkOptions
  /** What writing a crosswalk left out. */
  omissions: Omissions
}

export function outputPath(args: Arguments): string | undefined {
  const path = args.text('output')
  return path === '-' ? undefined : path
}

export function isForTerminal(args: Arguments): boolean {
  return outputPath(args) === undefined && process.stdout.isTTY === true
}

export function planOutput(args: Arguments): OutputPlan {
  const path = outputPath(args)
  const to = args.text('to')
  const format =
    to === undefined ? (path === undefined ? formatNamed('marc') : formatOfPath(path)) : formatNamed(to)
  if (!format)
    throw new UsageError(
      `cannot tell a format from the name ${path}; add --to with one of ${FORMATS.map(({ name }) => name).join(', ')}`,
    )
  if (isForTerminal(args) && !format.isText) {
    throw new UsageError(
      `${format.name} is binary and would garble the terminal; add -o FILE, or --to with a text format`,
    )
  }

  const options: Record<string, unknown> = { ...format.optionsByExtension?.[extensionOf(path ?? '')] }
  const shard = shardOf(args)
  if (shard) Object.assign(options, recordIdsOf(shard))
  options.strictness = strictnessOf(args)
  options.maxRecordParts = args.count('max-record-parts')
  for (const { name, value, option } of FORMAT_FLAGS.filter((flag) => args.has(flag.name))) {
    // Every other format is always UTF-8, so asking for that is no mistake.
    if (name === 'output-encoding' && /^utf-?8$/i.test(args.text(name)!)) continue
    if (!format.flags?.includes(name))
      throw new UsageError(`--${name} does not apply to ${format.name} output`)
    options[option ?? name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())] = flagValue(
      args,
      name,
      value,
    )
  }
  const omissions = new Omissions(`tags left out of ${format.name}`)
  if (format.isCrosswalk) options.onOmitted = options.onOmittedParts = omissions.add
  return { format, options, omissions }
}

/** A flag whose value is shown as `A,B...` takes a list. */
function flagValue(args: Arguments, name: string, shape: string | undefined): unknown {
  if (shape === undefined) return true
  return shape.includes(',') ? args.all(name).flatMap((list) => list.split(/\s*,\s*/)) : args.text(name)
}
