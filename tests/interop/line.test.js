import { iso2709 } from '@mrrc/core'
import { line } from '@mrrc/line'
import { expect, test } from 'vitest'
import { scratch } from '../support/process.js'
import { expectSameRecords, sampleFile, tool } from './peers.js'

// yaz rewrites leader/22, and takes a "$" with one character and a space after it for a delimiter.
const isHeld = ({ subfields = [] }) => subfields.every(({ value }) => !/[$*_]\w( |$)/.test(value))
const records = iso2709
  .decode(await sampleFile())
  .filter(({ leader, fields }) => leader.endsWith('4500') && fields.every(isHeld))

test('yaz-marcdump reads our line format', () => {
  const ours = scratch()('ours', line.encode(records))
  expectSameRecords(tool('yaz-marcdump', ['-i', 'line', '-o', 'marc', ours]).bytes, records)
})

test('we write the bytes that yaz-marcdump writes', () => {
  const sample = iso2709.encode(records)
  const theirs = tool('yaz-marcdump', [scratch()('in.mrc', sample)]).bytes
  expect(Buffer.compare(line.encode(iso2709.decode(sample)), theirs)).toBe(0)
})

test.each([[[]], [['-p']], [['-v']]])('we read what yaz-marcdump %j prints', (flags) => {
  const some = flags.length > 0 ? records.slice(0, 50) : records
  const theirs = tool('yaz-marcdump', [...flags, scratch()('in.mrc', iso2709.encode(some))]).bytes
  expectSameRecords(line.decode(theirs), some)
})
