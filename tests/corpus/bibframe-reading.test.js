// The Library of Congress's own BIBFRAME, beside the MARC that it makes of it.
import { readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { bibframeXml } from '../../packages/bibframe/dist/index.js'
import { createLinter } from '../../packages/lint/dist/index.js'
import { marcxml } from '../../packages/xml/dist/index.js'
import { sharedFile, sharedPath } from '../support/corpus.js'

const FOLDER = 'crosswalks/id-loc-gov'
const pairs = await Promise.all(
  readdirSync(sharedPath(FOLDER))
    .filter((name) => name.endsWith('.rdf'))
    .map(async (name) => ({
      name,
      ours: await bibframeXml.decode(sharedFile(`${FOLDER}/${name}`)),
      theirs: marcxml.decode(sharedFile(`${FOLDER}/${name.replace(/rdf$/, 'marc.xml')}`)),
    })),
)

/** Each data field as its tag, and the start of its first subfield of text without punctuation. */
const keysOf = (records) =>
  records
    .flatMap(({ fields }) => fields.filter(({ subfields }) => subfields))
    .map(({ tag, subfields }) => {
      const { value } = subfields.find(({ code }) => /[a-hj-z]/.test(code)) ?? subfields.at(-1)
      const letters = value.normalize().replace(/[^\p{L}\p{N}]/gu, '')
      return `${tag} ${letters.toLowerCase().slice(0, 20)}`
    })

test('we make the data fields that the Library of Congress makes', () => {
  const missing = pairs.flatMap(({ ours, theirs }) => {
    const made = keysOf(ours)
    return keysOf(theirs).filter((key) => !made.includes(key) || !made.splice(made.indexOf(key), 1))
  })
  const share = 1 - missing.length / pairs.flatMap(({ theirs }) => keysOf(theirs)).length
  expect(share, `missing: ${missing.sort().join(', ')}`).toBeGreaterThanOrEqual(0.9)
})

test.each(pairs)('$name gives records with no lint error', ({ ours }) => {
  expect(
    ours.flatMap((record) => createLinter()(record)).filter(({ severity }) => severity === 'error'),
  ).toEqual([])
})
