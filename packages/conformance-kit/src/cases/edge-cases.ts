import type { Field } from '@mrrc/core'
import type { Case } from '../case.js'
import { show } from '../failure.js'
import { book, control, data, note, times } from '../records/build.js'
import { expectKept, expectKeptOrRefused, STRICT } from './expect.js'
import { expectOnlyStrictRefuses, SECOND_001, withCode } from './strictness.js'

/** A case that only asks for these fields back. */
function roundTrip(id: string, name: string, fields: () => Field[]): Case {
  return { id, name, run: (subject) => expectKept(subject, 'round trip', [book(...fields())]) }
}

const MAY_WARN = { mayWarn: true }

export const edgeCases: readonly Case[] = [
  roundTrip('EC-01', 'White space and one-character values', () => [
    control('003', '  X  '),
    data('500', '  ', 'a  leading', 'btrailing  ', 'cin   between', 'd ', 'ex', 'f\u00a0wide\u3000'),
    note('at the end of the record '),
  ]),
  // The indicators, the delimiter, the code and the terminator take five of the bytes.
  roundTrip('EC-02', 'A field of 9,998 bytes', () => [
    note(`${'0123456789'.repeat(999)}end`),
    note('語'.repeat(3331)),
  ]),
  roundTrip('EC-03', '300 subfields in a field', () => [
    data('505', '00', ...times(300, (index) => `${'grt'[index % 3]}Part ${index}`)),
  ]),
  roundTrip('EC-04', '600 fields in a record', () => times(599, (index) => note(`Note ${index}`))),
  {
    id: 'EC-05',
    name: 'U+FFFD, U+FEFF and control characters',
    async run(subject) {
      const marks = book(
        control('003', '\ufeffX'),
        note('\ufeffMarked'),
        note('Real \ufffd'),
        note(`\ufeff${'long '.repeat(99)}\ufffd`),
      )
      await expectKept(subject, 'U+FFFD and U+FEFF', [marks])
      for (const character of times(32, (code) => String.fromCharCode(code))) {
        const record = book(note(`${character}one${character}two${character}`))
        await expectKeptOrRefused(subject, `the control ${show(character)}`, record, MAY_WARN)
      }
    },
  },
  roundTrip('EC-06', 'Combining marks', () => [
    note('Cafe\u0301 and Caf\u00e9'),
    note('e\u0302\u0323 and e\u0323\u0302, a\u0301\u0300\u0302\u0303\u0308'),
    note('\u0301first, t\ufe20s\ufe21, t\u0361s, \u212b'),
  ]),
  roundTrip('EC-07', 'Mixed scripts', () => [
    data('245', '10', 'a图书馆 مكتبة ספרייה Библиотека', 'b𠮷 𝄞 📚', 'c\u200fعربي\u200e and 中文'),
  ]),
  roundTrip('EC-08', 'Repeated fields and subfields', () => [
    data('650', ' 0', 'aTides', 'xHistory', 'xHistory', 'xMaps'),
    data('650', ' 0', 'aWinds'),
    data('650', ' 0', 'aWinds'),
  ]),
  roundTrip('EC-09', 'Blank indicators', () => [
    data('100', '1 ', 'aSecond'),
    data('245', '00', 'aNeither'),
    data('500', '  ', 'aBoth'),
    data('650', ' 0', 'aFirst'),
  ]),
  {
    id: 'EC-10',
    name: 'Empty values',
    async run(subject) {
      const record = book(data('245', '10', 'a', 'bFull', 'c'), data('246', '10', 'bFull'), note(''))
      await expectKept(subject, 'empty subfields', [record])
      await expectKeptOrRefused(subject, 'an empty control field', book(control('003', '')), MAY_WARN)
      await expectKeptOrRefused(subject, 'a field without subfields', book(data('500', '  ')), MAY_WARN)
    },
  },
  roundTrip('EC-11', 'Field order', () => [
    data('650', ' 0', 'aWinds'),
    data('245', '10', 'aTitle'),
    data('650', ' 0', 'aTides'),
    control('005', '20200101120000.0'),
  ]),
  roundTrip('EC-12', 'Subfield order', () => [
    data('100', '1 ', 'd1900-', 'cDame', 'aName'),
    data('650', ' 0', 'xOne', 'aTwo', 'xThree', '2four'),
  ]),
  {
    id: 'EC-13',
    name: 'Control fields',
    async run(subject) {
      const record = book(
        control('003', '10$aNot a subfield'),
        control('009', '0123456789'.repeat(300)),
        data('010', '  ', 'aNot a control field'),
      )
      await expectKept(subject, 'round trip', [record])
      // Some formats tell the two kinds apart only by the tag, so they may refuse these.
      await expectKeptOrRefused(subject, 'a data field under 009', book(data('009', '  ', 'aData')), MAY_WARN)
      await expectKeptOrRefused(
        subject,
        'a control field under 900',
        book(control('900', 'Control')),
        MAY_WARN,
      )
    },
  },
  {
    id: 'EC-14',
    name: 'Repeated control fields',
    async run(subject) {
      const repeatable = book(
        control('006', 'm     o  d        '),
        control('006', 'a           000 0 '),
        control('007', 'ta'),
        control('007', 'cr'),
      )
      await expectKept(subject, 'repeated 006 and 007', [repeatable])
      await expectKept(subject, 'repeated 006 and 007, under strict', [repeatable], STRICT)
      await expectOnlyStrictRefuses(subject, 'a repeated 001', SECOND_001)
    },
  },
  {
    id: 'EC-15',
    name: 'Unusual subfield codes',
    async run(subject) {
      await expectKept(subject, 'the code "0"', [withCode('0')])
      await expectKept(subject, 'the code "0", under strict', [withCode('0')], STRICT)
      for (const code of ' $') await expectOnlyStrictRefuses(subject, `the code "${code}"`, withCode(code))
    },
  },
]
