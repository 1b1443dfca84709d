import { iso2709, validateRecord } from '@mrrc/core'
import { dublinCore, toDublinCore } from '@mrrc/dublin-core'
import { expect, test } from 'vitest'
import { sharedFile } from '../support/corpus.js'

const reference = dublinCore.decode(sharedFile('crosswalks/sample.dc.xml'))
const ours = iso2709.decode(sharedFile('crosswalks/sample.mrc')).map((record) => toDublinCore(record))
const words = (text) =>
  text
    .replace(/^880-\d+/, '')
    .normalize('NFC')
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? []

test('the reference file reads as valid records', () => {
  expect([reference.length, reference.flatMap(validateRecord)]).toEqual([159, []])
})

test('each value of the reference starts one of ours', () => {
  const missing = reference.flatMap((record, index) =>
    Object.entries(toDublinCore(record)).flatMap(([element, values]) => {
      const own = [...ours[index][element], ...(element === 'creator' ? ours[index].contributor : [])].map(
        (value) => words(value),
      )
      return values
        .filter((value) => words(value).length > 0 && !own.some((each) => each.includes(words(value)[0])))
        .map((value) => `${index + 1} ${element} ${value}`)
    }),
  )
  expect(missing).toEqual([])
})
