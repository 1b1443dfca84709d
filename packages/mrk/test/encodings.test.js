import { mrk } from '@mrrc/mrk'
import { expect, test } from 'vitest'
import { decodeWithProblems, latin1 } from '../../../tests/support/records.js'

function read(subfields, options, coding = ' ') {
  const bytes = latin1(`=LDR  00000nam ${coding}2200000 i 4500\r\n=245  10${subfields}\r\n\r\n`)
  const { records, warnings } = decodeWithProblems(mrk, bytes, options)
  return [records[0].values('245'), warnings.map(({ code }) => code)]
}

test.each([
  ['$aLes \xe9l\xe8ves$b{eacute}t\xe9 {dollar}5', ['Les élèves', 'été $5'], ['MISLABELLED_ENCODING']],
  ['$a\xa312', ['Đ12'], ['DOUBTFUL_ENCODING']],
  ['$aCaf\xe2e', ['Café'], []],
  ['$aCaf\xe2e$bM\xc3\xbcller', ['Café', 'Müller'], ['MISLABELLED_ENCODING']],
  ['$a{u12CD}$b{lcub}u12CD{rcub} {eacute}', ['ው', '{u12CD} é'], []],
])('%j under a blank leader/09', (subfields, values, codes) => {
  expect(read(subfields)).toEqual([values, codes])
})

test('naming the encoding ends the guessing', () => {
  expect(read('$a\xa312 \x93a\x94', { encoding: 'windows-1252' })).toEqual([['£12 “a”'], []])
  expect(read('$aLes \xe9l\xe8ves', { encoding: 'marc8' })).toEqual([['Les ľv̈es'], []])
})

test('a Unicode record keeps text that was encoded twice, and braces', () => {
  expect(read('$aCaf\xc3\x83\xc2\xa9', {}, 'a')).toEqual([['CafÃ©'], ['MISLABELLED_ENCODING']])
  expect(read('$a{u12CD} {eacute}', {}, 'a')).toEqual([['{u12CD} é'], []])
})
