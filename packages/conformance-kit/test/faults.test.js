import { iso2709 } from '@mrrc/core'
import { expect, test } from 'vitest'
import { runOnly } from './run-only.js'
import { stranger } from './stranger.js'

const sound = stranger()
const onFields = (change) => ({
  ...sound,
  decode: (bytes) => sound.decode(bytes).map(({ leader, fields }) => ({ leader, fields: change(fields) })),
})
const onData = (change) =>
  onFields((fields) => fields.map((field) => (field.subfields ? change(field) : field)))
const onSubfields = (change) => onData((field) => ({ ...field, subfields: change(field.subfields) }))
const onValues = (change) =>
  onSubfields((all) => all.map(({ code, value }) => ({ code, value: change(value) })))
const unique = (items, keyOf) => [...new Map(items.map((item) => [keyOf(item), item])).values()]
const lax = (rule, side) => stranger({ rules: { [rule]: () => true }, side })

const FAULTS = [
  [
    'EC-01',
    'trims',
    onValues((value) => value.trim()),
    'record 1, field 3 .500., subfield 1 \\(\\$a\\): expected "  leading", found "leading"',
  ],
  ['EC-02', 'caps values', onValues((value) => value.slice(0, 8192)), 'character 8193'],
  [
    'EC-03',
    'counts subfields in a byte',
    onSubfields((all) => all.slice(0, 255)),
    'expected 300 subfields, found 255',
  ],
  ['EC-04', 'caps fields', onFields((all) => all.slice(0, 512)), 'expected 600 fields, found 512'],
  ['EC-05', 'strips U+FEFF', onValues((value) => value.replace(/^\ufeff/, '')), 'found "Marked"'],
  ['EC-05', 'drops NUL in silence', onValues((value) => value.replaceAll('\0', '')), 'found "onetwo"'],
  ['EC-06', 'composes accents', onValues((value) => value.normalize()), 'expected "Cafe.u0301'],
  ['EC-07', 'loses astral text', onValues((value) => value.replace(/[^\0-\uffff]/gu, '?')), 'subfield 2'],
  [
    'EC-08',
    'merges equal fields',
    onFields((all) => unique(all, JSON.stringify)),
    'expected 4 fields, found 3',
  ],
  [
    'EC-09',
    'writes blanks as #',
    onData((field) => ({ ...field, ind2: field.ind2.replace(' ', '#') })),
    'indicator 2',
  ],
  [
    'EC-10',
    'drops empty values',
    onSubfields((all) => all.filter(({ value }) => value)),
    'expected "a", found "b"',
  ],
  [
    'EC-11',
    'sorts fields',
    onFields((all) => all.toSorted((a, b) => a.tag - b.tag)),
    'expected "650", found "005"',
  ],
  [
    'EC-12',
    'sorts subfields',
    onSubfields((all) => all.toSorted((a, b) => a.code.localeCompare(b.code))),
    'expected "d"',
  ],
  [
    'EC-13',
    'takes 010 for a control field',
    onData((field) => (field.tag > '010' ? field : { tag: field.tag, value: '' })),
    'expected a data field',
  ],
  [
    'EC-14',
    'keeps one 001',
    onFields((all) => unique(all, (field) => (field.tag === '001' ? 0 : field))),
    'a repeated 001',
  ],
  [
    'EC-14',
    'is strict only in writing',
    { ...iso2709, decode: (bytes) => iso2709.decode(bytes) },
    'under strict: expected an error from decode',
  ],
  [
    'EC-15',
    'drops odd codes',
    onSubfields((all) => all.filter(({ code }) => /\w/.test(code))),
    'the code " "',
  ],
  ['FM-01', 'ignores a cut-off tail', stranger({ ignoreTail: true }), 'found 0 of 3 records and no warning'],
  [
    'FM-01',
    'ignores it only in read',
    { ...iso2709, read: (source) => iso2709.read(source, { onError() {} }) },
    'in read',
  ],
  ['FM-02', 'writes any tag', lax('tag', 'encode'), 'from encode'],
  ['FM-02', 'reads any tag', lax('tag', 'decode'), 'from decode'],
  ['FM-03', 'cuts long fields', onValues((value) => value.slice(0, 9994)), '10,000 bytes'],
  ['FM-04', 'writes any indicator', lax('indicator'), '"12" as ind1'],
  ['FM-05', 'writes null', lax('value', 'encode'), 'from encode'],
  ['FM-05', 'reads null', lax('value', 'decode'), 'from decode'],
  ['FM-05', 'trips over null', stranger({ Thrown: TypeError }), 'crashed with TypeError'],
  ['FM-06', 'replaces bad bytes', stranger({ fatal: false }), 'a silent change'],
  ['FM-07', 'writes any leader', lax('leader', 'encode'), 'from encode'],
  ['FM-07', 'reads any leader', lax('leader', 'decode'), 'from decode'],
  [
    'input',
    'sorts its input in place',
    {
      ...sound,
      encode: (records) =>
        sound.encode(
          records.map((record) =>
            Object.assign(record, { fields: record.fields.sort((a, b) => a.tag - b.tag) }),
          ),
        ),
    },
    'encode changed',
  ],
  [
    'read',
    'decodes chunk by chunk',
    {
      ...sound,
      async *read(source) {
        for await (const chunk of source) yield* sound.decode(chunk)
      },
    },
    'chunks of 1 bytes',
  ],
  ['write', 'writes nothing', { ...sound, async *write() {} }, 'expected 144 records, found 0'],
]

test.each(FAULTS)('%s catches a codec that %s', async (id, _fault, codec, detail) => {
  const { passed, results, checks } = await runOnly(id, codec)
  expect([...results, ...checks].find((result) => result.id === id)).toMatchObject({
    status: 'fail',
    detail: expect.stringMatching(detail),
  })
  expect(passed).toBe(false)
})

test('every case has a faulty codec', async () => {
  const { results } = await runOnly('EC-01', sound)
  expect(FAULTS.map(([id]) => id)).toEqual(expect.arrayContaining(results.map(({ id }) => id)))
})
