// The test files of pymarc, marc4j and ruby-marc, many of them damaged on purpose.

import { detectFormat } from '@mrrc/cli/formats'
import { iso2709 } from '@mrrc/core'
import { readRecords } from '@mrrc/core/node'
import { expect, test } from 'vitest'
import { sharedFile, sharedFiles, sharedPath } from '../support/corpus.js'
import { collect, gather, join, outcomeOf } from '../support/records.js'

const files = ['marc4j', 'pymarc', 'ruby-marc'].flatMap((peer) =>
  sharedFiles(`corpus/peers/${peer}`, /\.(?!txt)\w+$/),
)

async function read(path, settings) {
  const { options, ...problems } = gather({ ...settings, codec: (head) => detectFormat(head, path).load() })
  return { records: await collect(readRecords(sharedPath(path), options)), ...problems }
}

test.each(files)('every record of %s is read or rejected, and lenient mode reads them all', async (path) => {
  const normal = await read(path)
  const lenient = await read(path, { strictness: 'lenient' })
  expect([lenient.records.length, lenient.errors]).toEqual([normal.records.length + normal.errors.length, []])
  expect(lenient.records.length).toBeGreaterThan(0)
  expect(new Set(lenient.warnings.map(({ recordNumber }) => recordNumber)).size).toBeGreaterThanOrEqual(
    normal.errors.length,
  )
})

test.each(files.filter((path) => /\.(?:mrc|marc|dat)$/.test(path)))(
  'no word of %s is lost, and any chunking agrees',
  async (path) => {
    const bytes = sharedFile(path)
    const { records } = await read(path, { strictness: 'lenient' })
    const output = new Set(
      records
        .map(String)
        .join(' ')
        .match(/[a-z]+/g),
    )
    const values = Buffer.from(bytes)
      .toString('latin1')
      .split(/[\x1d\x1e]|\x1f./)
      .filter((value) => !/\x1b|&#/.test(value))
    const lost = values
      .flatMap((value) => value.match(/(?<= )[a-z]{4,}(?= )/g) ?? [])
      .filter((word) => !output.has(word))
    expect(lost).toEqual([])
    const pieces = Array.from({ length: Math.ceil(bytes.length / 997) }, (_, index) =>
      bytes.subarray(index * 997, index * 997 + 997),
    )
    expect(await outcomeOf(iso2709, pieces)).toEqual(await outcomeOf(iso2709, join(...pieces)))
  },
)

test.each([
  ['marc4j/bad_hathi_records.mrc', 5, 'RECORD_TOO_LONG'],
  ['marc4j/bad_too_long_plus_2.mrc', 3, 'RECORD_TOO_LONG'],
  ['marc4j/bad_oversize_field_bad_directory.mrc', 5, 'FIELD_TOO_LONG'],
  ['marc4j/1474920681_KOHA_LFL_5.xml', 1, 'STRAY_DATA'],
  ['pymarc/utf8_without_leader_flag.dat', 1, 'MISLABELLED_ENCODING'],
])('%s gives %i records, with the warning %s', async (name, count, code) => {
  const { records, warnings, errors } = await read(`corpus/peers/${name}`)
  expect([records.length, warnings[0].code, errors]).toEqual([count, code, []])
})
