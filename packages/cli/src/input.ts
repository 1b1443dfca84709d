// The options that say what to read, and how.
import type { CodecOptions, Strictness } from '@mrrc/core'
import type { CodecChoice, FileInput, ShareOptions } from '@mrrc/core/node'
import { formatToRead } from '@mrrc/formats/node'
import type { Arguments, Flag } from './arguments.js'
import { UsageError } from './failure.js'
import { formatNamed } from './format-names.js'
import { Omissions } from './omissions.js'
import { shardOf } from './shard.js'

export const INPUT_FLAGS: readonly Flag[] = [
  { name: 'from', value: 'FORMAT', help: 'the input format (default: told from its content, then its name)' },
  { name: 'encoding', value: 'NAME', help: 'the input encoding: marc8, utf8, iso5426, windows-1251...' },
  { name: 'strict', help: 'reject whatever MARC 21 forbids, and repair nothing' },
  { name: 'lenient', help: 'save what can be saved of records that would be rejected' },
  { name: 'normalize', value: 'FORM', help: 'bring text to Unicode NFC or NFD' },
  {
    name: 'tables',
    value: 'HOW',
    help: 'one: the Parquet or Arrow inputs are parts of one table; separate: each is its own',
  },
  { name: 'sort', help: 'put the rows of a Parquet or Arrow table in order, using a temporary file' },
  { name: 'rejects', value: 'FILE', help: 'save the raw bytes of rejected records' },
  { name: 'max-record-bytes', value: 'SIZE', help: 'the largest record to read (default: 16M)' },
  {
    name: 'max-record-parts',
    value: 'N',
    help: 'the most fields and subfields in a record (default: 250000)',
  },
  { name: 'max-block-bytes', value: 'SIZE', help: 'the largest block to decompress (default: 256M)' },
  { name: 'max-depth', value: 'N', help: 'the deepest nesting to read (default: 64)' },
  { name: 'max-triples', value: 'N', help: 'the largest BIBFRAME graph to read (default: 2,000,000)' },
  { name: 'verbose', short: 'v', help: 'show every warning, not only the first of each kind' },
]

export const THREADS_FLAG: Flag = {
  name: 'threads',
  value: 'N',
  help: 'how many threads to use (default: up to one for each core, and 8 at most)',
}

export interface InputPlan {
  inputs: FileInput[]
  chooseCodec: CodecChoice
  options: CodecOptions & ShareOptions & { encoding?: string; sort?: boolean; tables?: 'one' | 'separate' }
  /** What reading a crosswalk left out. */
  omissions: Omissions
}

export function strictnessOf(args: Arguments): Strictness {
  if (args.has('strict') && args.has('lenient')) throw new UsageError('give --strict or --lenient, not both')
  return args.has('strict') ? 'strict' : args.has('lenient') ? 'lenient' : 'normal'
}

export function planInput(args: Arguments, paths: string[] = args.positionals): InputPlan {
  const strictness = strictnessOf(args)
  if (paths.length === 0 && process.stdin.isTTY)
    throw new UsageError('name an input file, or pipe records in')
  if (paths.filter((path) => path === '-').length > 1)
    throw new UsageError('standard input can be read only once')
  const from = args.text('from')
  const format = from === undefined ? undefined : formatNamed(from)
  const omissions = new Omissions('left out in reading')
  const maxTriples = args.count('max-triples')
  return {
    inputs: (paths.length === 0 ? ['-'] : paths).map((path) => (path === '-' ? process.stdin : path)),
    omissions,
    async chooseCodec(head, path) {
      const { isCrosswalk, load } = formatToRead(head, path, format)
      return isCrosswalk
        ? {
            codec: await load(),
            options: { onOmitted: omissions.add, onOmittedParts: omissions.add, maxTriples },
          }
        : load()
    },
    options: {
      encoding: args.text('encoding'),
      shard: shardOf(args),
      strictness,
      sort: args.has('sort') || undefined,
      tables: args.choice('tables', ['one', 'separate']),
      normalize: args.choice('normalize', ['NFC', 'NFD']),
      maxRecordBytes: args.size('max-record-bytes'),
      maxRecordParts: args.count('max-record-parts'),
      maxBlockBytes: args.size('max-block-bytes'),
      maxDepth: args.count('max-depth'),
    },
  }
}
