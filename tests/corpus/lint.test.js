// Every warning of marclint is ours too, for that record and tag, or of a kind that the manual accounts for.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { iso2709 } from '@mrrc/core'
import { expect, test } from 'vitest'
import { allGpoRecords, sharedFile } from '../support/corpus.js'
import { mrrc, ROOT, run, scratch } from '../support/process.js'

/** marclint's own loop, but with record numbers, where marclint prints only titles. */
const MARCLINT = `
  use MARC::File::USMARC; use MARC::Lint;
  my ($file, $linter, $number) = (MARC::File::USMARC->in($ARGV[0]), MARC::Lint->new, 0);
  while (my $record = $file->next) {
    $number++;
    $linter->check_record($record);
    print "$number\\t", s/\\s/ /gr, "\\n" for $record->warnings, $linter->warnings;
  }`

/** What marclint says, and the rules of ours that say the same. */
const SAME = [
  [
    /Indicator \d must be|indicator is non-numeric|Invalid indicator/,
    /^invalidIndicator|^deprecatedCode|INDICATOR/,
  ],
  [/Subfield _(.) is not allowed/, /^(?:undefined|deprecated)Subfield|SUBFIELD_CODE/],
  [/Subfield _(.) is not repeatable/, /^nonrepeatableSubfield/],
  [/Field is not repeatable/, /^nonrepeatableField/],
  [/Must have a subfield _(.)/, /^missingSubfield/],
  [/No 245 tag/, /^missingField/],
  [/check 2nd indicator/, /filing|indicator/i],
  [/^020/, /isbn/i],
  [/^04[13]/, /code|language|area/i],
]

/** The rows of the manual's table: a kind, and words of marclint's by which it is known. */
const manual = readFileSync(join(ROOT, 'docs/lint.md'), 'utf8').split('## Differences from marclint')[1]
const EXCUSED = [...manual.matchAll(/^\| (`.*?`) \|/gm)].flatMap(([, cell]) =>
  cell.slice(1, -1).split('`, `'),
)

test.each([
  ['the GPO files', allGpoRecords],
  ['varied records', () => sharedFile('crosswalks/varied.mrc')],
])('marclint finds nothing unaccounted for in %s', { timeout: 300_000 }, (_, read) => {
  const path = scratch()('in.mrc', read())
  const ours = new Map()
  for (const problem of JSON.parse(mrrc(['lint', path, '--json', '--local']).stdout).problems)
    ours.set(problem.recordNumber, [...(ours.get(problem.recordNumber) ?? []), problem])
  const isOurs = (number, warning) =>
    SAME.some(([words, rules]) => {
      const match = words.exec(warning)
      return (
        match &&
        ours
          .get(Number(number))
          ?.some(
            ({ rule, tag, subfield, message }) =>
              rules.test(rule) &&
              warning.startsWith(/^880 for (...)/.exec(message)?.[1] ?? tag) &&
              (!match[1] || match[1] === subfield),
          )
      )
    })

  const theirs = run('perl', ['-CO', '-e', MARCLINT, path])
  expect(theirs.status, theirs.stderr).toBe(0)
  const warnings = theirs.stdout
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\t'))
  const records = iso2709.decode(read())
  const countsAlternates = (number, warning) =>
    warning.includes('Field is not repeatable') && records[number - 1].getAll(warning.slice(0, 3)).length < 2
  const notOurs = warnings.filter((each) => !isOurs(...each) && !countsAlternates(...each))
  expect(notOurs.length).toBeLessThan(warnings.length)
  expect(notOurs.filter(([, warning]) => !EXCUSED.some((words) => warning.includes(words)))).toEqual([])
})
