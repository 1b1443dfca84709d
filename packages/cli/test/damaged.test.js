// To add a regression test, add a file to fixtures/damaged, and NAME.expected.json beside it.
import { readdirSync } from 'node:fs'
import { detectFormat } from '@mrrc/cli/formats'
import { readRecords } from '@mrrc/core/node'
import { expect, test } from 'vitest'
import {
  chunked,
  collect,
  content,
  expectedRecords,
  fixture,
  fixturePath,
  gather,
} from '../../../tests/support/records.js'

const names = readdirSync(fixturePath('damaged')).filter((name) => !name.endsWith('.expected.json'))
const codes = (problems) => problems.map(({ code }) => code)

test.each(names)('%s is recognised and read as expected, in any chunks', async (name) => {
  const { options: settings, records, ...problems } = expectedRecords(`damaged/${name}`)
  const codec = (head) => detectFormat(head, name).load()
  for (const source of [fixturePath(`damaged/${name}`), chunked(fixture(`damaged/${name}`), [1, 7])]) {
    const { options, warnings, errors } = gather({ ...settings, codec })
    expect(content(await collect(readRecords(source, options)))).toEqual(content(records))
    expect({ warnings: codes(warnings), errors: codes(errors) }).toEqual(problems)
  }
})
