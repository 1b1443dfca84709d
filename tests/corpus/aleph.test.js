import { iso2709 } from '@mrrc/core'
import { aleph } from '@mrrc/line'
import { expect, test } from 'vitest'
import { GPO_FILES, sharedFile, sharedFiles } from '../support/corpus.js'
import { content, decodeWithProblems, gather, textOf } from '../support/records.js'

const FOLDER = 'corpus/systems/natlibfi'

test.each(GPO_FILES)('%s goes to aleph and back unchanged, but for what is reported', (path) => {
  const original = iso2709.decode(sharedFile(path))
  const { options, warnings } = gather({ strictness: 'lenient' })
  const back = decodeWithProblems(aleph, aleph.encode(original, options))
  const changed = warnings
    .filter(({ code }) => code !== 'REPEATED_FIELD')
    .map(({ recordNumber }) => recordNumber)
  const unreported = (records) => iso2709.encode(records.filter((_, index) => !changed.includes(index + 1)))
  expect(back.errors).toEqual([])
  expect(changed.length).toBeLessThan(original.length / 20)
  expect(Buffer.compare(unreported(back.records), unreported(original))).toBe(0)
})

// The files named "to" are Melinda's text.
test.each(sharedFiles(FOLDER, /^aleph-sequential-(?!.*to\d$)/))('%s is read whole', (path) => {
  const text = textOf(sharedFile(path))
  const { records, warnings, errors } = decodeWithProblems(aleph, sharedFile(path))
  expect(errors).toEqual([])
  expect(warnings.map(({ code }) => code)).toEqual(text.includes(' 001   L ') ? [] : ['STRAY_DATA'])
  expect(records).toHaveLength(text.match(/^\d+ LDR/gm).length)
  const joined = text.replace(/\^\n.{18}\$\$9\^\^\$\$./g, ' ').replace(/\n.{18}\$\$9\^(?=\$)|\$\$9\^\^/g, '')
  const expected = joined.split('\n').filter((line) => !/^0*$/.test(line) && !line.includes(' LDR '))
  const asWritten = ({ tag, value, ind1, ind2, subfields }) =>
    subfields
      ? `${tag}${ind1}${ind2} L ${subfields.map((each) => `$$${each.code}${each.value}`).join('')}`
      : `${tag}   L ${value.replaceAll(' ', '^')}`
  expect(records.flatMap(({ fields }) => fields.map(asWritten))).toEqual(
    expected.map((line) => line.slice(10)),
  )
})

test('a split field is joined as its publisher joins it', () => {
  const [record] = aleph.decode(sharedFile(`${FOLDER}/aleph-sequential-splitfields-from3`))
  const subfields = record.get('880').subfields.map(({ code, value }) => `‡${code}${value}`)
  expect(textOf(sharedFile(`${FOLDER}/aleph-sequential-splitfields-to3`))).toContain(
    `880 8  ${subfields.join('')}\n`,
  )
})

const listing = JSON.parse(textOf(sharedFile('inputs-exports/cases.json')))
const cases = Object.values(listing.cases ?? listing).filter(({ file }) => /^aleph|\.seq$/.test(file))

test.each(cases)('reads $file without a warning', ({ file, records }) => {
  const toJson = ({ tag, value, ind1, ind2, subfields }) => ({
    [tag]: value ?? { ind1, ind2, subfields: subfields.map((each) => ({ [each.code]: each.value })) },
  })
  const found = decodeWithProblems(aleph, sharedFile(`inputs-exports/${file}`))
  expect([...found.warnings, ...found.errors]).toEqual([])
  expect(
    content(found.records.map(({ leader, fields }) => ({ leader, fields: fields.map(toJson) }))),
  ).toEqual(content(records))
})
