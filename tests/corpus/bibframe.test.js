import { bibframe } from '@mrrc/bibframe'
import { iso2709 } from '@mrrc/core'
import { expect, test } from 'vitest'
import { allGpoRecords, sharedFile } from '../support/corpus.js'

const ids = (records) => records.map((record) => record.value('001').trim())

test('the reference graph gives exactly the records that it was made from', async () => {
  const records = await bibframe.decode(sharedFile('crosswalks/sample.bibframe.ttl'))
  expect(records).toHaveLength(159)
  expect(ids(records).sort()).toEqual(ids(iso2709.decode(sharedFile('crosswalks/sample.mrc'))).sort())
})

test('every GPO record comes back from Turtle, in order', async () => {
  const records = iso2709.decode(allGpoRecords())
  expect(ids(await bibframe.decode(bibframe.encode(records)))).toEqual(ids(records))
})
