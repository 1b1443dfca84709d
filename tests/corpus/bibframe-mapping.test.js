import { expect, test } from 'vitest'
import { bibframe } from '../../packages/bibframe/dist/index.js'
import { iso2709, validateRecord } from '../../packages/core/dist/index.js'
import { factsOf } from '../support/bibframe-facts.js'
import { GPO_FILES, sharedFile, sharedPath } from '../support/corpus.js'
import { run, scratch } from '../support/process.js'

const SAMPLE = 'crosswalks/sample.mrc'
const REFERENCE = 'crosswalks/sample.bibframe.ttl'
const roundTrip = (records) => bibframe.decode(bibframe.encode(records))

test.each([
  ['sample', 0.97, 0.97],
  ['varied', 0.96, 0.95],
])('%s.mrc agrees with the reference conversion', (name, leastRecall, leastPrecision) => {
  const records = iso2709.decode(sharedFile(`crosswalks/${name}.mrc`), { onWarning() {} })
  const path = scratch()(`${name}.ttl`, bibframe.encode(records))
  const reference = sharedPath(`crosswalks/${name}.bibframe.ttl`)
  const { stdout } = run(sharedPath('tools/agreement'), ['bibframe', reference, path])
  const [, recall, precision] = /recall (\S+) precision (\S+)/.exec(stdout).map(Number)
  expect(recall).toBeGreaterThanOrEqual(leastRecall)
  expect(precision).toBeGreaterThanOrEqual(leastPrecision)
})

test.each([SAMPLE, ...GPO_FILES])('%s keeps its facts, twice over', async (path) => {
  const records = iso2709.decode(sharedFile(path))
  const facts = records.map(factsOf)
  const once = await roundTrip(records)
  expect(once.map(factsOf)).toEqual(facts)
  expect(once.flatMap(validateRecord)).toEqual([])
  expect((await roundTrip(once)).map(factsOf)).toEqual(facts)
})

test('the reference conversion reads as valid records of the same resources', async () => {
  const records = await bibframe.decode(sharedFile(REFERENCE))
  expect(records.flatMap(validateRecord)).toEqual([])
  const byId = new Map(records.map((record) => [record.value('001')?.trim(), record]))
  const names = (record) => factsOf(record).contributors.map((text) => text.split('|')[0].normalize())
  const links = (record) => new Set(record.values('856', 'u').map((address) => decodeURI(address.trim())))
  for (const original of iso2709.decode(sharedFile(SAMPLE))) {
    const record = byId.get(original.value('001').trim())
    expect(factsOf(record).language).toBe(factsOf(original).language)
    expect(names(record)).toEqual(names(original))
    expect(links(record)).toEqual(links(original))
    expect(original.value('245', 'a').normalize()).toContain(record.value('245', 'a').normalize().slice(0, 3))
  }
})
