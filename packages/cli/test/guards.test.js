// Each guard is written once, and is tried here through every command.
import { closeSync, existsSync, openSync, readdirSync, readFileSync } from 'node:fs'
import { iso2709 } from '@mrrc/core'
import { describe, expect, test } from 'vitest'
import { mrrc, scratch } from '../../../tests/support/process.js'
import { field, fixture, LEADER, titled } from '../../../tests/support/records.js'

const BOOKS = Buffer.from(fixture('books.mrc'))
const BAD = Buffer.from(iso2709.encode([titled('bad', 'marker')]))
BAD[BAD.indexOf('marker')] = 0xff

/** `output` is the name given to -o, and `made` the file that comes of it. */
const COMMANDS = [
  { name: 'convert', words: [], output: 'out.mrc' },
  { name: 'filter', words: ['--where', '001'], output: 'out.mrc' },
  { name: 'split', words: ['--count', '9'], output: 'out.mrc', made: 'out-0001.mrc', hasParts: true },
  { name: 'dedupe', words: ['--by', '001'], output: 'out.mrc' },
  { name: 'edit', words: ['-e', 'sort'], output: 'out.mrc' },
  { name: 'print', words: [], output: 'out.txt' },
  { name: 'select', words: ['001'], output: 'out.csv' },
  { name: 'stats', words: [], output: 'out.txt' },
  { name: 'query', words: ['SELECT record_id FROM marc'], output: 'out.csv' },
  { name: 'query', words: ['SELECT record_id FROM marc', '--records'], output: 'out.mrc' },
  { name: 'build', words: ['--template', 'books'], output: 'out.mrc', hasRejects: false },
  { name: 'count', words: [] },
  { name: 'validate', words: [], hasRejects: false },
  { name: 'lint', words: [], output: 'out.csv', hasRejects: false },
  { name: 'diff', words: ['other.mrc'] },
]

function folder(files) {
  const file = scratch()
  for (const [name, content] of Object.entries({ 'other.mrc': BOOKS, ...files })) file(name, content)
  return {
    file,
    read: (name) => readFileSync(file(name)),
    /** `stdin` and `stdout` name files, as a shell's `<` and `>>` would. */
    run(words, { stdin, stdout } = {}) {
      const stdio = [stdin ? openSync(file(stdin)) : 'ignore', stdout ? openSync(file(stdout), 'a') : 'pipe']
      const result = mrrc(words, { cwd: file(), input: undefined, stdio: [...stdio, 'pipe'] })
      for (const each of stdio) if (typeof each === 'number') closeSync(each)
      return result
    },
  }
}

const REFUSED = { status: 2, stderr: expect.stringContaining('also an input') }

test('every command is tried', () => {
  const listed = /Commands:\n(.*?)\n\n/s.exec(mrrc(['--help']).stdout)[1].match(/(?<=^ {2})\w+/gm)
  expect(new Set(COMMANDS.map(({ name }) => name))).toEqual(new Set(listed))
})

describe.each(COMMANDS)(
  '$name $words',
  ({ name, words, output, made = output, hasParts, hasRejects = true }) => {
    const call = [name, ...words]
    const toFile = output ? ['-o', output] : []

    test.runIf(!hasParts)('does not append to its input', () => {
      const { run, read } = folder({ 'in.mrc': BOOKS })
      expect(run([...call, 'in.mrc'], { stdout: 'in.mrc' })).toMatchObject(REFUSED)
      expect(read('in.mrc')).toEqual(BOOKS)
    })

    test.runIf(output)('does not replace its input, named or on standard input', () => {
      const { run, read } = folder({ [made]: BOOKS })
      expect(run([...call, made, ...toFile])).toMatchObject(REFUSED)
      expect(run([...call, '-', ...toFile], { stdin: made })).toMatchObject(REFUSED)
      expect(read(made)).toEqual(BOOKS)
    })

    test.runIf(hasRejects)('does not write rejects over its input', () => {
      const { run, read } = folder({ 'in.mrc': BOOKS })
      expect(run([...call, '-', ...toFile, '--rejects', 'in.mrc'], { stdin: 'in.mrc' })).toMatchObject(
        REFUSED,
      )
      expect(read('in.mrc')).toEqual(BOOKS)
    })

    test.runIf(hasRejects)('saves rejects, and keeps an old output when nothing else is left', () => {
      const { run, read } = folder({ 'in.mrc': BAD, [made ?? 'old']: 'old' })
      expect(run([...call, 'in.mrc', ...toFile, '--rejects', 'bad.mrc']).status).toBe(1)
      expect([read('bad.mrc'), String(read(made ?? 'old'))]).toEqual([BAD, 'old'])
    })

    test.runIf(hasRejects && existsSync('/dev/full'))(
      'keeps an old output when rejects cannot be saved',
      () => {
        const { run, read } = folder({ 'in.mrc': Buffer.concat([BOOKS, BAD]), [made ?? 'old']: 'old' })
        expect(run([...call, 'in.mrc', ...toFile, '--rejects', '/dev/full'])).toMatchObject({
          status: 2,
          stderr: expect.stringContaining('/dev/full: no space'),
        })
        expect(String(read(made ?? 'old'))).toBe('old')
      },
    )
  },
)

test('filter does not replace its list of ids, nor query another table, nor lint its schema, nor build its template', () => {
  const { run, read } = folder({ 'ids.csv': 'bk0001\n' })
  expect(run(['filter', 'other.mrc', '--ids', 'ids.csv', '-o', 'ids.csv'])).toMatchObject(REFUSED)
  expect(run(['query', 'FROM t', 'other.mrc', '--table', 't=ids.csv', '-o', 'ids.csv'])).toMatchObject(
    REFUSED,
  )
  expect(run(['lint', 'other.mrc', '--schema', 'ids.csv', '-o', 'ids.csv'])).toMatchObject(REFUSED)
  expect(run(['build', 'other.mrc', '--template', 'ids.csv', '-o', 'ids.csv'])).toMatchObject(REFUSED)
  expect(String(read('ids.csv'))).toBe('bk0001\n')
})

test.each(COMMANDS.slice(0, 3))(
  '$name saves to --rejects what the output refuses',
  ({ name, words, made }) => {
    const long = {
      leader: LEADER,
      fields: [...titled('2').fields, field('500', '  ', `a${'x'.repeat(10_000)}`)],
    }
    const lines = [titled('1'), long].map((record) => `${JSON.stringify(record)}\n`)
    const { run, read } = folder({ 'in.jsonl': lines.join('') })
    const { status, stderr } = run([name, ...words, 'in.jsonl', '-o', 'out.mrc', '--rejects', 'bad.jsonl'])
    expect([status, stderr]).toEqual([1, expect.stringContaining('record 2 (001 2), field 500, line 2')])
    expect([String(read('bad.jsonl')), iso2709.decode(read(made ?? 'out.mrc')).length]).toEqual([lines[1], 1])
  },
)

test('a CSV rejects file reads back once it is mended', () => {
  const { run, read, file } = folder({})
  file('in.csv', run(['convert', 'other.mrc', '--to', 'csv']).stdout.replaceAll(',245,', ',2450,'))
  expect(run(['convert', 'in.csv', '-o', 'out.mrc', '--rejects', 'bad.csv']).status).toBe(1)
  file('mended.csv', String(read('bad.csv')).replaceAll(',2450,', ',245,'))
  expect(run(['diff', 'mended.csv', 'other.mrc'])).toMatchObject({ status: 0, stderr: '' })
})

test('split warns of the parts that an earlier one left', () => {
  const { run } = folder({})
  expect(run(['split', 'other.mrc', '--count', '1', '-o', 'p.mrc']).stderr).toBe('')
  expect(run(['split', 'other.mrc', '--count', '2', '-o', 'p.mrc']).stderr).toMatch(
    /^warning: .*p-0003\.mrc\n/,
  )
})

test('a failed split says which parts remain', () => {
  const { run, file } = folder({ 'p-0003.mrc': BOOKS })
  const { status, stderr } = run(['split', 'p-0003.mrc', '--count', '1', '-o', 'p.mrc'])
  expect([status, stderr]).toEqual([
    2,
    expect.stringContaining('wrote only 2 parts, p-0001.mrc to p-0002.mrc'),
  ])
  expect(readdirSync(file())).toEqual(['other.mrc', 'p-0001.mrc', 'p-0002.mrc', 'p-0003.mrc'])
})

test('count gives a line for each file on request', () => {
  const { run } = folder({ 'empty.mrc': '' })
  expect(run(['count', '--each', 'other.mrc', 'empty.mrc']).stdout).toBe(
    '3\tother.mrc\n0\tempty.mrc\n3\ttotal\n',
  )
})
