// Every name that a release promised must be in each later one. See scripts/released-names.js.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { FORMATS } from '@mrrc/cli/formats'
import { expect, test } from 'vitest'
import { namesIn } from '../../scripts/released-names.js'
import { listPackages } from '../../scripts/toolchain.js'
import { mrrc } from '../support/process.js'
import { fixturePath } from '../support/records.js'

const released = readdirSync(fixturePath('released')).flatMap((name) =>
  readFileSync(fixturePath(`released/${name}`), 'utf8')
    .trim()
    .split(/\r?\n/),
)
const ofKind = (kind) => released.filter((line) => line.startsWith(`${kind} `))

function expectAll(kind, present) {
  expect(ofKind(kind)).not.toEqual([])
  expect(ofKind(kind).filter((line) => !present.includes(line))).toEqual([])
}

const entries = listPackages().flatMap(({ folder, manifest }) =>
  Object.entries(manifest.exports).map(([entry, target]) => ({
    name: manifest.name + entry.slice(1),
    path: join(folder, target.default ?? target),
  })),
)

test('each released entry point leads to a file', () => {
  expectAll(
    'entry',
    entries.filter(({ path }) => existsSync(path)).map(({ name }) => `entry ${name}`),
  )
})

test('each released value is exported', async () => {
  const present = []
  for (const { name, path } of entries.filter(({ path }) => path.endsWith('.js')))
    for (const key of Object.keys(await import(pathToFileURL(path).href)))
      present.push(`value ${name} ${key}`)
  expectAll('value', present)
})

// This build has no declarations. The packaging suite holds api.txt to them.
test('each released type is in its API report', () => {
  const reports = listPackages().map(({ folder }) => readFileSync(join(folder, 'api.txt'), 'utf8'))
  expectAll('type', reports.flatMap(namesIn))
})

test('each released format has its name', () => {
  expectAll(
    'format',
    FORMATS.map(({ name }) => `format ${name}`),
  )
})

test('the released aliases of formats remain', () => {
  const aliases = FORMATS.flatMap((format) => format.aliases ?? [])
  expect(aliases).toEqual(expect.arrayContaining(['iso2709', 'mrc', 'xml', 'marcjson', 'ndjson']))
})

test('each released command has its flags', () => {
  const commands = new Set(ofKind('flag').map((line) => line.split(' ')[1]))
  expectAll(
    'flag',
    [...commands].flatMap((command) => namesIn(mrrc([command, '--help']).stdout)),
  )
})
