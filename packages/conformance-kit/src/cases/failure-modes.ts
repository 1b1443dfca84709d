import { utf8 } from '../bytes.js'
import type { Case } from '../case.js'
import { Failure, show } from '../failure.js'
import { BOOK_LEADER, book, control, data, note } from '../records/build.js'
import { expectDamageNoticed, tryDamage } from './damage.js'
import { expectKeptOrRefused, expectRefused } from './expect.js'
import { expectOnlyStrictRefuses, LETTER_IN_TAG } from './strictness.js'
import { expectTruncationNoticed } from './truncation.js'

const MALFORMED_UTF8 = {
  'the byte FF': [0xff],
  'a stray continuation byte': [0x80],
  'an unfinished sequence': [0xe2, 0x82],
  'an overlong sequence': [0xc0, 0xaf],
  'an encoded surrogate': [0xed, 0xa0, 0x80],
}

export const failureModes: readonly Case[] = [
  { id: 'FM-01', name: 'Truncation', run: expectTruncationNoticed },
  {
    id: 'FM-02',
    name: 'Invalid tag',
    async run(subject) {
      for (const tag of ['', '24', '2450'])
        await expectRefused(subject, `the tag "${tag}"`, book(data(tag, '10', 'aTitle')))
      await expectOnlyStrictRefuses(subject, 'the tag "99A"', LETTER_IN_TAG)
      return tryDamage(subject, {
        what: 'a tag of two characters in the bytes',
        record: book(data('987', '  ', 'aLocal')),
        marker: '987',
        replacement: utf8('9é'),
      })
    },
  },
  {
    id: 'FM-03',
    name: 'A field over 9,999 bytes',
    async run(subject) {
      await expectKeptOrRefused(
        subject,
        'a field of 10,000 bytes',
        book(note('x'.repeat(9995)), note('Next')),
      )
      await expectKeptOrRefused(subject, '4,000 characters of three bytes', book(note('語'.repeat(4000))))
      await expectKeptOrRefused(
        subject,
        'a control field of 70,000 bytes',
        book(control('009', 'x'.repeat(70_000))),
      )
    },
  },
  {
    id: 'FM-04',
    name: 'Invalid indicator',
    async run(subject) {
      for (const key of ['ind1', 'ind2']) {
        for (const value of ['12', 'é']) {
          await expectRefused(subject, `${show(value)} as ${key}`, book({ ...note('Text'), [key]: value }))
        }
      }
      return tryDamage(subject, {
        what: 'a non-ASCII indicator in the bytes',
        record: book(data('500', 'qz', 'aText')),
        marker: 'qz',
        replacement: utf8('é'),
      })
    },
  },
  {
    id: 'FM-05',
    name: 'Null subfield value',
    async run(subject) {
      for (const value of [null, undefined]) {
        const field = { ...note(''), subfields: [{ code: 'a', value: value as never }] }
        await expectRefused(subject, `${value} as a value`, book(field))
      }
      return tryDamage(subject, {
        what: 'a null value in the bytes',
        record: book(note('qz')),
        marker: '"qz"',
        replacement: utf8('null'),
        harmless: book(note('null')),
      })
    },
  },
  {
    id: 'FM-06',
    name: 'Malformed Unicode',
    async run(subject) {
      for (const text of ['a\ud800b', 'a\udc00b', 'end\ud83d']) {
        await expectRefused(subject, `the lone surrogate in ${show(text)}`, book(note(text)))
      }
      await expectRefused(subject, 'a lone surrogate in a control field', book(control('003', 'a\ud800')))
      const marker = 'Qz7Xj4Kw'
      for (const [what, bytes] of Object.entries(MALFORMED_UTF8)) {
        const replacement = utf8(marker)
        replacement.set(bytes, 2)
        for (const record of [book(note(marker)), book(control('003', marker))]) {
          if (await expectDamageNoticed(subject, { what, record, marker, replacement })) continue
          // Any format that holds UTF-8 can hold it malformed, so a pass here would be unearned.
          throw new Failure(
            `expected to find the value "${marker}" in the encoded bytes, to damage it; if the codec compresses, supply the damage option`,
          )
        }
      }
    },
  },
  {
    id: 'FM-07',
    name: 'Missing or short leader',
    async run(subject) {
      const { fields } = book(note('Text'))
      for (const leader of [undefined, null, '', BOOK_LEADER.slice(0, 23)]) {
        await expectRefused(subject, `${show(leader)} as the leader`, { leader, fields })
      }
      return tryDamage(subject, {
        what: 'a leader of 22 characters in the bytes',
        record: { leader: '00000ctmaa2200000 i 4500', fields },
        marker: 'ctmaa',
        replacement: utf8('ééa'),
      })
    },
  },
]
