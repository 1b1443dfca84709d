import { readdirSync, readFileSync } from 'node:fs'
import { json, toMarcInJson } from '@mrrc/json'
import { expect, test } from 'vitest'
import { sharedPath } from '../support/corpus.js'
import { decodeWithProblems } from '../support/records.js'

const bytesOf = (name) => readFileSync(sharedPath(`corpus/systems/${name}`))
const names = readdirSync(sharedPath('corpus/systems'), { recursive: true }).filter((name) =>
  name.endsWith('.json'),
)

test.each(names.filter((name) => name.startsWith('folio')))('%s gives its parsed record', (name) => {
  const { records, errors, warnings } = decodeWithProblems(json, bytesOf(name))
  const { leader, fields } = JSON.parse(JSON.parse(bytesOf(name)).parsedRecord.content)
  expect([records.map(toMarcInJson), errors, warnings]).toEqual([[{ leader, fields }], [], []])
})

test.each(names.filter((name) => !name.startsWith('folio')))(
  '%s is danMARC, whose third indicator is reported',
  (name) => {
    const { records, errors, warnings } = decodeWithProblems(json, bytesOf(name))
    expect([records.map(({ fields }) => fields.length), errors]).toEqual([
      [JSON.parse(bytesOf(name)).fields.length],
      [],
    ])
    expect(warnings.map(({ code }) => code)).toContain('INVALID_INDICATOR')
  },
)
