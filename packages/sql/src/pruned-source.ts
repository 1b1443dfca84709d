// Loads only what one query needs of an input. Every record is still read and checked.
import { appendFileSync, writeFileSync } from 'node:fs'
import { collectRecords, type FileInput, type PipelineOptions } from '@mrrc/core/node'
import type { Needs } from './needs.js'
import { DELIMITER, ESCAPE, ESCAPED, FIELD_COLUMNS, RowCollector } from './row-collector.js'
import { literal } from './sql-text.js'
import type { Workspace } from './workspace.js'

const LEADER_COLUMNS = [
  'record_type',
  'leader_full',
  'record_length',
  'base_address',
  'record_status',
  'implementation_defined',
  'bibliographic_level',
  'char_coding_scheme',
  'encoding_level',
  'cataloging_form',
  'multipart_level',
]
const USUAL_LINE_LIMIT = 2 ** 18

const character = (code: number): string => String.fromCharCode(code)
const isNumber = (name: string): boolean => name === 'record_id' || name.endsWith('_sequence')

/** The option `tags` of the Parquet writer, which takes other text for a pattern or a mistake. */
export function tagsToWrite(needs: Needs | undefined): string[] | undefined {
  return needs?.tags?.length && needs.tags.every((tag) => /^\w{3}$/.test(tag)) ? needs.tags : undefined
}

/** Undefined, with nothing read, if the query needs columns that come from the leader. */
export async function prunedSource(
  workspace: Workspace,
  input: FileInput,
  needs: Needs | undefined,
  options: PipelineOptions,
): Promise<string | undefined> {
  const names = needs?.names
  if (!names || LEADER_COLUMNS.some((name) => names.has(name))) return undefined
  const columns = FIELD_COLUMNS.filter((name) => names.has(name))
  const collector = new RowCollector(columns, needs)
  const path = `${workspace.newParquetPath()}.txt`
  writeFileSync(path, '')
  for await (const lines of collectRecords(input, collector, options)) appendFileSync(path, lines)
  if (collector.records > 0 && (needs.tags || needs.codes)) {
    // The next input's ids follow from this one's range. The query's own conditions drop these two rows.
    const nulls = (character(DELIMITER) + character(ESCAPE)).repeat(columns.length)
    appendFileSync(path, `1${nulls}\n${collector.records}${nulls}\n`)
  }
  return sourceOfLines(path, ['record_id', ...columns], collector)
}

function sourceOfLines(path: string, columns: string[], { hasEscapes, longestLine }: RowCollector): string {
  const lineLimit = Math.max(USUAL_LINE_LIMIT, longestLine * 2)
  const settings = [
    literal(path.replace(/[*?[]/g, '[$&]')),
    `columns = {${columns.map((name) => `${name}: '${isNumber(name) ? 'UINTEGER' : 'VARCHAR'}'`).join(', ')}}`,
    `delim = '${character(DELIMITER)}', nullstr = '${character(ESCAPE)}', quote = '', escape = '', new_line = '\\n'`,
    'header = false, auto_detect = false, hive_partitioning = false',
    `max_line_size = ${lineLimit}, buffer_size = ${lineLimit * 16}`,
  ]
  // The other columns keep their names, so that DuckDB can suggest them for a misspelt one.
  const cells = ['record_id', ...LEADER_COLUMNS, ...FIELD_COLUMNS].map((name) => {
    if (!columns.includes(name)) return `NULL AS ${name}`
    return hasEscapes && !isNumber(name) ? `${unescaped(name)} AS ${name}` : name
  })
  return `(SELECT ${cells.join(', ')} FROM read_csv(${settings.join(', ')}))`
}

/** The escape itself comes last, so that it starts no other. */
function unescaped(column: string): string {
  return ESCAPED.reduceRight(
    (text, code, index) => `replace(${text}, '${character(ESCAPE)}${index}', chr(${code}))`,
    column,
  )
}
