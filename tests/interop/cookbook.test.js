// Compiles each script of the cookbook strictly, and runs it beside its twin in pymarc.
import { readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { dataField, iso2709 } from '@mrrc/core'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { ensurePython } from '../../scripts/python.js'
import { ROOT, run, scratch } from '../support/process.js'
import { fixture, titled } from '../support/records.js'
import { expectSameRecords, tool } from './peers.js'

const RECIPES = [
  { heading: 'Prefix each 856 $u', twin: 'prefix_links', output: 'proxied.mrc', count: 7 },
  { heading: 'Delete 9XX', twin: 'delete_local_fields', output: 'shared.mrc', count: 7 },
  { heading: 'Report titles and ISBNs', twin: 'report_titles', count: 7 },
  { heading: 'De-duplicate by OCLC number', twin: 'drop_duplicates', output: 'unique.mrc', count: 5 },
  { heading: 'Build records from a table', twin: 'build_records', output: 'built.mrc', count: 2 },
]

const page = readFileSync(join(ROOT, 'docs/cookbook.md'), 'utf8')
const scripts = new Map(
  [...page.matchAll(/^## (.*)\n[\s\S]*?^```ts\n([\s\S]*?)^```/gm)].map((match) => match.slice(1)),
)
const linesOf = (text) => text.split('\n').filter((line) => line.trim())

function folderWithInputs() {
  const file = scratch()
  const oclc = (number) => dataField('035', '  ', 'a', `(OCoLC)${number}`)
  const more = [
    [
      oclc('ocm00000012'),
      dataField('856', '40', 'u', 'http://a', 'z', 'Note', 'u', 'http://b'),
      dataField('856', '40', 'z', 'None'),
    ],
    [oclc('12'), oclc('34'), dataField('949', '  ', 'a', 'Local'), dataField('999', '  ', 'a', 'Local')],
    [oclc('34')],
    [
      oclc('56'),
      dataField('020', '  ', 'a', '9780000000019'),
      dataField('020', '  ', 'a', '2000000002 (pbk.)'),
    ],
  ].map((fields, index) => {
    const record = titled(String(index))
    return { leader: record.leader, fields: [...record.fields, ...fields] }
  })
  file('books.mrc', Buffer.concat([fixture('books.mrc'), iso2709.encode(more)]))
  file('books.csv', '\ufefftitle,year,isbn\r\n"Été, ""hiver""",1997,9780000000019\r\nTides,2021,\r\n')
  symlinkSync(join(ROOT, 'tests/node_modules'), file('node_modules'))
  return file
}

function castsIn(node) {
  const isCast =
    ts.isAssertionExpression(node) || ts.isNonNullExpression(node) || node.kind === ts.SyntaxKind.AnyKeyword
  return isCast ? [node.getText()] : node.getChildren().flatMap(castsIn)
}

function compile(file, source) {
  const typeRoots = ['--typeRoots', join(ROOT, 'node_modules/@types'), '--types', 'node', '--skipLibCheck']
  const flags = ['--strict', '--module', 'nodenext', '--target', 'es2022', ...typeRoots]
  const { status, stdout } = run(join(ROOT, 'node_modules/.bin/tsc'), [file('script.mts', source), ...flags])
  expect(status, stdout).toBe(0)
  return file('script.mjs')
}

test('the types of map follow what its callback returns', () => {
  compile(
    folderWithInputs(),
    `import { type MarcRecord, titleOf } from '@mrrc/core'
    import { readRecords, writeRecords } from '@mrrc/formats/node'
    const all = readRecords(['a', 'b'], { encoding: 'marc8' })
    const titles: string[] = await all.map(titleOf).filter((title) => title !== undefined).toArray()
    const lists: string[][] = await all.map((record) => record.values('650')).toArray()
    const some: MarcRecord[] = await all.map((record) => (record.get('650') ? record : undefined)).toArray()
    const more: MarcRecord[] = await all.map(async (record) => (record.get('650') ? [record] : record)).toArray()
    await writeRecords('a.xml', all, { indent: true })
    // @ts-expect-error The record is not returned.
    await writeRecords('a.xml', all.map((record) => { record.remove('9XX') }))`,
  )
})

test('every script has a twin', () => {
  expect([...scripts.keys()]).toEqual(RECIPES.map(({ heading }) => heading))
})

test.each(RECIPES)(
  '$heading: no cast, no longer than in pymarc, and the same result',
  ({ heading, twin, output, count }) => {
    const source = scripts.get(heading)
    const twinPath = join(ROOT, `tests/interop/cookbook/${twin}.py`)
    expect(castsIn(ts.createSourceFile('script.ts', source, ts.ScriptTarget.Latest, true))).toEqual([])
    expect(source).not.toContain('@ts-')
    expect(linesOf(source).length).toBeLessThanOrEqual(linesOf(readFileSync(twinPath, 'utf8')).length)
    // The width that ruff allows the twins.
    expect(linesOf(source).filter((line) => line.length > 110)).toEqual([])

    const [ours, theirs] = [folderWithInputs(), folderWithInputs()]
    const { stdout, stderr } = tool(process.execPath, [compile(ours, source)], { cwd: ours() })
    expect(stderr).toBe('')
    expect(stdout).toBe(tool(ensurePython(), ['-X', 'utf8', twinPath], { cwd: theirs() }).stdout)
    if (!output) return expect(linesOf(stdout)).toHaveLength(count)
    const written = readFileSync(ours(output))
    expect(iso2709.decode(written)).toHaveLength(count)
    expect(written.equals(readFileSync(ours('books.mrc')))).toBe(false)
    expectSameRecords(written, readFileSync(theirs(output)))
  },
)
