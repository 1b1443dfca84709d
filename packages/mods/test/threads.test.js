import { iso2709 } from '@mrrc/core'
import { convertRecords } from '@mrrc/core/node'
import { mods } from '@mrrc/mods'
import { expect, test } from 'vitest'
import { scratch } from '../../../tests/support/process.js'
import { field, titled } from '../../../tests/support/records.js'

test('omissions are told in order on any number of threads', async () => {
  const file = scratch()
  const tags = Array.from({ length: 3000 }, (_, index) => String(900 + (index % 97)))
  const records = tags.map((tag) => ({
    ...titled(tag),
    fields: [...titled(tag).fields, field(tag, '  ', `a${'x'.repeat(900)}`)],
  }))
  const input = file('in.mrc', iso2709.encode(records))
  for (const threads of [1, 3]) {
    const told = []
    await convertRecords(input, file('out.mods'), {
      to: mods,
      threads,
      write: { onOmitted: (names) => told.push(...names) },
    })
    expect(told).toEqual(tags)
  }
})
