import { readFile } from 'node:fs/promises'
import { buffer } from 'node:stream/consumers'
import { MarcError, type MarcRecord } from '@mrrc/core'
import { quote } from '@mrrc/core/tools'
import type { Arguments } from '../arguments.js'
import type { Command } from '../command.js'
import { Exit, UsageError } from '../failure.js'
import { INPUT_FLAGS } from '../input.js'
import { Job } from '../job.js'
import { OUTPUT_FLAGS, planOutput } from '../output.js'
import { plural, suggest } from '../text.js'

export const command: Command = {
  usage: 'SHEET --template FILE [-o OUTPUT] [OPTIONS]',
  flags: [
    {
      name: 'template',
      value: 'FILE',
      help: 'MarcEdit text with {{Column}} for a cell, or one of books, kbart, kbart-books',
    },
    { name: 'print-template', value: 'NAME', help: 'show one of those three, to save and adapt' },
    { name: 'sheet', value: 'NAME', help: 'the sheet of a workbook (default: the first)' },
    { name: 'encoding', value: 'NAME', help: 'that of a CSV file, if not UTF-8, UTF-16 or Windows-1252' },
    ...OUTPUT_FLAGS,
    ...INPUT_FLAGS.filter(({ name }) => name === 'verbose'),
  ],
  examples: [
    'mrrc build titles.xlsx --template books -o titles.mrc',
    'mrrc build --print-template kbart > ours.mrk',
    'mrrc build package.txt --template ours.mrk -o package.xml',
  ],

  async run(args) {
    const { compileTemplate, startingTemplates } = await import('@mrrc/edit')
    const starting = startingTemplates()
    const printed = args.choice('print-template', [...starting.keys()])
    if (printed) {
      if (args.inOrder.length + args.positionals.length > 1)
        throw new UsageError('give --print-template alone, and save what it prints with > FILE')
      process.stdout.write(starting.get(printed)!)
      return Exit.done
    }
    const name = args.text('template')
    if (name === undefined)
      throw new UsageError(`add --template with a file, or one of ${[...starting.keys()].join(', ')}`)
    if (args.positionals.length > 1) throw new UsageError('build reads one table at a time')

    return Job.run(args, { lists: starting.has(name) ? [] : [name] }, async (job) => {
      const plan = planOutput(args)
      const template = compileTemplate(starting.get(name) ?? (await readTemplate(name, [...starting.keys()])))
      const options = { encoding: args.text('encoding'), onWarning: job.report.handlers.onWarning }
      const table = await readTable(args, job)
      const records = template.build(table, options)
      function* counted(): Generator<MarcRecord> {
        for (const record of records) {
          job.delivered!++
          yield record
        }
        if (job.delivered === 0 && job.report.rejected === 0)
          throw new UsageError('the table has no rows below its header')
      }
      await job.writeRecords(plan, counted()).catch((error: unknown) => {
        const lacksColumns = error instanceof MarcError && error.code === 'MALFORMED'
        if (!lacksColumns || !Array.isArray(table) || args.has('sheet')) throw error
        throw new UsageError(`${error.message}\nthat is the first sheet; --sheet NAME chooses another`)
      })
      return job.report.conclude(`${plural(job.delivered!, 'record')} written`)
    })
  },
}

function readTemplate(path: string, names: string[]): Promise<Uint8Array> {
  return readFile(path).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT' || /[./\\]/.test(path)) throw error
    throw new UsageError(`there is no template ${quote(path)}; ${suggest(path, names)}`)
  })
}

async function readTable(args: Arguments, job: Job): Promise<Uint8Array | string[][]> {
  const [path = '-'] = args.positionals
  const bytes = await (path === '-' ? buffer(process.stdin) : readFile(path))
  const sheet = args.text('sheet')
  const signature = bytes.toString('hex', 0, 4)
  if (signature === 'd0cf11e0')
    throw new UsageError('this is an .xls workbook or has a password; save it as plain .xlsx or CSV')
  if (signature.startsWith('1f8b')) throw new UsageError('the table is compressed; unpack it with gunzip')
  if (signature !== '504b0304') {
    if (sheet !== undefined) throw new UsageError('--sheet applies only to an .xlsx workbook')
    return bytes
  }
  const { readSheet } = await import('@mrrc/xlsx')
  // Empty rows are put back, so that a warning gives the number that the spreadsheet shows.
  const rows: string[][] = []
  for (const { number, cells } of readSheet(bytes, { sheet })) {
    while (rows.length < number - 1) rows.push([])
    rows.push(cells.map(({ text }) => text))
    const unsaved = cells.findIndex(
      ({ text, type, isFormula }) => isFormula && type !== 'text' && text === '',
    )
    if (unsaved < 0) continue
    const reason = `row ${number}, column ${unsaved + 1}: a formula has no saved result; open the workbook and save it`
    job.report.handlers.onWarning({ code: 'INVALID_VALUE', reason, message: reason })
  }
  return rows
}
