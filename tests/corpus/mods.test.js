import { expect, test } from 'vitest'
import { iso2709, validateRecord } from '../../packages/core/dist/index.js'
import { mods } from '../../packages/mods/dist/index.js'
import { keptFactsOf } from '../../packages/mods/test/facts.js'
import { GPO_FILES, sharedFile, sharedPath } from '../support/corpus.js'
import { run, scratch } from '../support/process.js'
import { fixture } from '../support/records.js'

const SAMPLE = 'crosswalks/sample.mrc'
const REFERENCE = 'crosswalks/sample.mods.xml'
const INPUTS = [
  ...[SAMPLE, 'crosswalks/varied.mrc', ...GPO_FILES].map((path) => [path, () => sharedFile(path)]),
  ...['books', 'serials', 'music', 'maps', 'scripts'].map((name) => [name, () => fixture(`${name}.mrc`)]),
]
const quietly = { onWarning() {} }

test.each([
  ['sample', 0.993, 0.951],
  ['varied', 0.97, 0.94],
])('agrees with the reference conversion of %s.mrc', (name, leastRecall, leastPrecision) => {
  const records = iso2709.decode(sharedFile(`crosswalks/${name}.mrc`), quietly)
  const ours = scratch()('ours.xml', mods.encode(records))
  const reference = sharedPath(`crosswalks/${name}.mods.xml`)
  const { stdout } = run('python3', [sharedPath('tools/agreement'), 'mods', reference, ours])
  const [, recall, precision] = /recall (\S+) precision (\S+)/.exec(stdout)
  expect(Number(recall)).toBeGreaterThanOrEqual(leastRecall)
  expect(Number(precision)).toBeGreaterThanOrEqual(leastPrecision)
})

test.each(INPUTS)('the MODS of %s is valid', (_, load) => {
  const path = scratch()('ours.xml', mods.encode(iso2709.decode(load(), quietly), quietly))
  const { status, stderr } = run(
    'xmllint',
    ['--nonet', '--noout', '--schema', sharedPath('standards/xsd/mods-3-8.xsd'), path],
    {
      env: { ...process.env, XML_CATALOG_FILES: sharedPath('standards/xsd/catalog.xml') },
    },
  )
  expect(status, stderr.slice(0, 1000)).toBe(0)
})

test.each(INPUTS)('%s keeps its main facts through MODS, once and twice', (_, load) => {
  const records = iso2709.decode(load(), quietly)
  const once = mods.decode(mods.encode(records, quietly))
  expect(once.flatMap(validateRecord)).toEqual([])
  expect(once.map(keptFactsOf)).toEqual(records.map(keptFactsOf))
  expect(mods.decode(mods.encode(once)).map(keptFactsOf)).toEqual(once.map(keptFactsOf))
})

test('reads the reference file', () => {
  const records = mods.decode(sharedFile(REFERENCE))
  const originals = iso2709.decode(sharedFile(SAMPLE), quietly)
  expect(records.flatMap(validateRecord)).toEqual([])
  const summary = (record) => [
    record.value('001').trim(),
    keptFactsOf(record).title,
    keptFactsOf(record).language,
  ]
  expect(records.map(summary)).toEqual(originals.map(summary))
})
