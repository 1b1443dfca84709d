import { iso2709 } from '@mrrc/core'
import { marcxml } from '@mrrc/xml'
import { test } from 'vitest'
import { scratch } from '../support/process.js'
import { expectSameRecords, sampleFile, tool } from './peers.js'

test("we read yaz-marcdump's TurboMARC", async () => {
  // It drops the control characters that XML cannot hold, and rewrites leader/22.
  const records = iso2709
    .decode(await sampleFile())
    .filter((record) => record.leader.endsWith('4500') && !/[\x00-\x08\x0b-\x1f]/.test(String(record)))
  const { bytes } = tool('yaz-marcdump', ['-o', 'turbomarc', scratch()('in.mrc', iso2709.encode(records))])
  expectSameRecords(marcxml.decode(bytes), records)
})
