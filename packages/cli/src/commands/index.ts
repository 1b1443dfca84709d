import type { CommandEntry } from '../command.js'

export const COMMANDS: readonly CommandEntry[] = [
  {
    name: 'convert',
    summary: 'convert records to another format or encoding',
    load: () => import('./convert.js'),
  },
  { name: 'print', summary: 'show records in a readable form', load: () => import('./print.js') },
  { name: 'count', summary: 'count records', load: () => import('./count.js') },
  {
    name: 'stats',
    summary: 'show record types, encodings, and the use of fields and subfields',
    load: () => import('./stats.js'),
  },
  {
    name: 'validate',
    summary: 'check the structure only; lint checks the content too',
    load: () => import('./validate.js'),
  },
  { name: 'lint', summary: 'check structure and content against MARC 21', load: () => import('./lint.js') },
  {
    name: 'select',
    summary: 'make a table with a row for each record, by MARCspec',
    load: () => import('./select.js'),
  },
  { name: 'filter', summary: 'keep the records that match', load: () => import('./filter.js') },
  { name: 'dedupe', summary: 'drop duplicate records', load: () => import('./dedupe.js') },
  { name: 'edit', summary: 'change records by rules or a script', load: () => import('./edit.js') },
  { name: 'split', summary: 'cut a file into parts, by count or size', load: () => import('./split.js') },
  {
    name: 'diff',
    summary: 'compare two files field by field, in any formats',
    load: () => import('./diff.js'),
  },
  {
    name: 'build',
    summary: 'make records from a spreadsheet and a template',
    load: () => import('./build.js'),
  },
  { name: 'query', summary: 'run SQL over records', load: () => import('./query.js') },
]
