import { iso2709 } from '@mrrc/core'
import { aleph } from '@mrrc/line'
import { AlephSequential } from '@natlibfi/marc-record-serializers'
import { expect, test } from 'vitest'
import { field, textOf, titled, utf8 } from '../support/records.js'
import { expectSameRecords, sampleFile } from './peers.js'

const words = 'Über die Gärten -- '.repeat(300).trim()
const long = titled('000000077')
long.fields.push(field('505', '0 ', 'gPart 1', `a${words}`, `t${words}`))

// The peer refuses control characters, and takes "$$" for a delimiter wherever it first meets it.
const isHeld = ({ value, subfields }) =>
  subfields
    ? subfields.every((each) => /^[^\x00-\x1f]*[^$\x00-\x1f]$/.test(each.value) && !each.value.includes('$$'))
    : !value.includes('^')
const records = [...iso2709.decode(await sampleFile()), long].filter(({ fields }) => fields.every(isHeld))
const theirs = records.map((record) => AlephSequential.from(textOf(aleph.encode([record]))))

test('marc-record-serializers reads ours', () => {
  expect(records.length).toBeGreaterThan(1)
  expectSameRecords(theirs, records)
})

test('we read what marc-record-serializers writes', () => {
  const read = theirs.flatMap((record) => {
    // It takes any 001 for a system number.
    const text = AlephSequential.to(record).replace(/^.*?(?= \w{3}.. L )/gm, '000000001')
    return aleph.decode(utf8(text))
  })
  for (const record of read) record.remove('FMT')
  expectSameRecords(read, records)
})
