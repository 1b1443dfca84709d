import type { CodecOptions } from '../context/options.js'
import { createWarning } from '../errors.js'
import { pathOf } from './input-bytes.js'
import type { FileOutput } from './output.js'

/** Only names that promise another format: ISO 2709 itself goes by many, such as .dat, .bib and .001. */
const OTHER_FORMAT =
  /\.(?:(?:marc)?xml|json|jsonl|ndjson|jsonld|mrk8?|[ct]sv|xlsx|cbor|avro|pb|arrows?|feather|parquet|rdf|ttl|nt|mods|dc|seq|line)(?=(?:\.gz)?$)/i

/** For a caller that was given no codec, and is about to write ISO 2709. */
export function warnOfMisleadingName(
  output: FileOutput,
  { onWarning }: Pick<CodecOptions, 'onWarning'>,
): void {
  const file = pathOf(output)
  const extension = OTHER_FORMAT.exec(file ?? '')?.[0]
  if (!extension) return
  const warning = createWarning(
    'WRONG_FORMAT',
    `${file} is written as ISO 2709, though its name ends in ${extension}; name a codec, or import from @mrrc/formats/node, which goes by the name`,
    { file },
  )
  if (onWarning) onWarning(warning)
  else process.emitWarning(warning.message, { type: 'MarcWarning', code: warning.code })
}
