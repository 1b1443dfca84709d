import { quote } from '@mrrc/core/tools'
import { formatOfPath, unpack } from '@mrrc/formats/node'
import type { Arguments } from '../arguments.js'
import type { Command } from '../command.js'
import { UsageError } from '../failure.js'
import { INPUT_FLAGS, THREADS_FLAG } from '../input.js'
import { Job } from '../job.js'
import { OUTPUT_FLAGS, type OutputPlan, outputPath, planOutput } from '../output.js'
import { NO_FORMULA_GUARD_FLAG, refuseMisleadingName, rowFormatOfPath, rowStyleOf } from '../row-options.js'
import { Decimal, formatRows, ROW_FORMATS, type RowFormat } from '../rows.js'

export const command: Command = {
  usage: '"SQL" [INPUT...] [OPTIONS]',
  flags: [
    { name: 'table', value: 'NAME=FILE', help: 'add another table, beside marc; may be repeated' },
    { name: 'records', help: 'write the whole records whose record_id the query yields' },
    { name: 'result', help: 'arrow, parquet: write the rows of the result, not whole records' },
    {
      name: 'max-memory',
      value: 'SIZE',
      help: 'what DuckDB may use before it spills to disk (default: 80% of the memory)',
    },
    ...OUTPUT_FLAGS.map((flag) =>
      flag.name === 'to'
        ? { ...flag, help: 'table (the default), csv, tsv, jsonl or xlsx; other formats write records' }
        : flag,
    ),
    NO_FORMULA_GUARD_FLAG,
    ...INPUT_FLAGS,
    THREADS_FLAG,
  ],
  examples: [
    `mrrc query "SELECT subfield_value, count(*) n FROM marc WHERE field_tag = '650' GROUP BY 1 ORDER BY n DESC LIMIT 10" books.mrc`,
    `mrrc query "SELECT record_id FROM marc WHERE record_type = 'MAP'" books.parquet -o maps.mrc`,
    'mrrc query "DESCRIBE marc" books.mrc',
  ],

  async run(args) {
    const [sql, ...paths] = args.positionals
    if (sql === undefined)
      throw new UsageError('give a query, as in: mrrc query "SELECT count(*) FROM marc" books.mrc')
    const others = otherTables(args)
    const namesOnlyOthers =
      paths.length === 0 && others.size > 0 && (others.has('marc') || !/\bmarc\b/i.test(sql))
    if (others.has('marc') && !namesOnlyOthers)
      throw new UsageError('the inputs are the table marc; give --table another name')
    const otherPaths = [...others.values()].flat()
    const rowFormat = chooseRowFormat(args)
    const plan = rowFormat ? undefined : planOutput(args)
    if (plan && args.has(NO_FORMULA_GUARD_FLAG.name))
      throw new UsageError('--no-formula-guard applies to rows, not to whole records')
    const resultFormat = plan && args.has('result') ? chooseResultFormat(args, plan) : undefined
    const { openDatabase } = await importSql()

    return Job.run(
      args,
      {
        ...(namesOnlyOthers ? { paths: otherPaths } : { paths, tables: otherPaths }),
        isReadInFolder: (name) => name.endsWith('.parquet'),
      },
      async (job) => {
        const { inputs, chooseCodec, options } = job.input
        const { report } = job
        const tables = { ...(!namesOnlyOthers && { marc: inputs }), ...Object.fromEntries(others) }
        // Parquet and plain tables are queried where they lie, and the pipeline never sees their records.
        let unseen = Object.values(tables).flat().length
        const database = await openDatabase(tables, {
          ...options,
          ...report.handlers,
          codec: chooseCodec,
          unpack,
          tables: args.choice('tables', ['one', 'separate']),
          maxMemory: args.size('max-memory'),
          onlyFor: rowFormat || resultFormat ? sql : undefined,
          threads: args.count('threads'),
          onProgress(progress) {
            report.progress.update(progress)
            if (!progress.isDone) return
            job.delivered! += progress.records
            unseen--
          },
        })
        if (unseen > 0) job.delivered = undefined
        report.progress.clear()
        try {
          if (resultFormat) await job.write(database.export(sql, { format: resultFormat }))
          else if (plan) {
            await job.writeRecords(
              plan,
              database.records(sql, { strictness: options.strictness, ...report.handlers }),
            )
          } else {
            const { columns, rows } = await database.stream(sql, { decimal: (digits) => new Decimal(digits) })
            await job.write(formatRows(rowFormat!, columns, rows, rowStyleOf(args, rowFormat!)))
          }
        } finally {
          database.close()
        }
        return report.conclude()
      },
    )
  },
}

function otherTables(args: Arguments): Map<string, string[]> {
  const tables = new Map<string, string[]>()
  for (const pair of args.all('table')) {
    const [, name, path] = /^(\w+)=(.+)$/s.exec(pair) ?? []
    if (!name || !path) throw new UsageError(`--table takes NAME=FILE, not ${quote(pair)}`)
    tables.set(name, [...(tables.get(name) ?? []), path])
  }
  return tables
}

/** Undefined where whole records are wanted. */
function chooseRowFormat(args: Arguments): RowFormat | undefined {
  if (args.has('records')) return undefined
  const to = args.text('to')
  if (to !== undefined) return ROW_FORMATS.find((format) => format === to.toLowerCase())
  const path = outputPath(args)
  const named = rowFormatOfPath(path)
  if (named || formatOfPath(path)) return named
  refuseMisleadingName(path)
  return 'table'
}

function chooseResultFormat(
  args: Arguments,
  { format, options }: OutputPlan,
): 'parquet' | 'arrow' | 'arrows' {
  const misfit = ['records', 'layout', 'columns', 'tags', 'compression'].find((name) => args.has(name))
  if (misfit) throw new UsageError(`--${misfit} does not go with --result`)
  if (format.name === 'parquet') return 'parquet'
  if (format.name !== 'arrow') throw new UsageError(`--result writes parquet or arrow, not ${format.name}`)
  const ipc = args.choice('ipc', ['file', 'stream']) ?? (options as { ipc?: string }).ipc
  return ipc === 'stream' ? 'arrows' : 'arrow'
}

async function importSql(): Promise<typeof import('@mrrc/sql')> {
  try {
    return await import('@mrrc/sql')
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_MODULE_NOT_FOUND') throw error
    throw new UsageError(
      'query needs @mrrc/sql, which brings DuckDB (70 MB). Install it beside @mrrc/cli: npm install @mrrc/sql',
    )
  }
}
