import { expect, test } from 'vitest'
import { runOnly } from './run-only.js'
import { stranger } from './stranger.js'

const sound = stranger()

// Each change takes records and a function that warns, and gives the records to write.
const writing = (change) => ({
  ...sound,
  encode: (records, { onWarning }) => sound.encode(change(records, onWarning)),
})
const eachRecord = (change) => (records, warn) => records.map((record) => change(record, warn))
const leaders = (change) =>
  eachRecord(({ leader, fields }, warn) => ({ leader: change(leader, warn), fields }))
const fields = (change) =>
  eachRecord((record, warn) => ({ leader: record.leader, fields: change(record.fields, warn) }))
const dataFields = (change) =>
  fields((all, warn) => all.map((field) => (field.subfields ? change(field, warn) : field)))
const subfields = (change) =>
  dataFields((field, warn) => ({
    ...field,
    subfields: field.subfields.map((each) => ({ ...each, ...change(each, warn) })),
  }))
const values = (change) => subfields(({ value }, warn) => ({ value: change(value, warn) }))
const controls = (change) =>
  fields((all) => all.map((field) => (field.subfields ? field : { ...field, value: change(field.value) })))
const replacing = (pattern, by) => values((value) => value.replace(pattern, by))
const overwriting = (at, by) => leaders((leader) => leader.slice(0, at) + by + leader.slice(at + 1))
const both = (first, second) => (records, warn) => second(first(records, warn), warn)
const warning = (details) => (records, warn) => {
  warn(details)
  return records
}
const reporting = (pattern, details = { code: 'UNWRITABLE' }) =>
  values((value, warn) => {
    const changed = value.replace(pattern, '')
    if (changed !== value) warn(details)
    return changed
  })
const refusing = (pattern) =>
  values((value) => {
    if (pattern.test(value)) throw new Error('cannot hold this')
    return value
  })
const is001 = ({ tag }) => tag === '001'
const unique = (items) => [...new Map(items.map((item) => [JSON.stringify(item), item])).values()]
const resultOf = async (id, codec) => (await runOnly(id, codec)).checks.find((result) => result.id === id)

const LOSSES = [
  ['leaders', 'overwrites leader/08', overwriting(8, ' '), '"!" in leader/08'],
  ['leaders', 'overwrites leader/19', overwriting(19, ' '), 'in leader/19'],
  ['leaders', 'overwrites leader/23', overwriting(23, '0'), 'in leader/23'],
  ['leaders', 'blanks leader/09', overwriting(9, ' '), 'found "#####nam  22'],
  [
    'ind',
    'reads # as a blank',
    dataFields((field) => ({ ...field, ind2: field.ind2.replace('#', ' ') })),
    '"1#"',
  ],
  ['codes', 'lower-cases codes', subfields(({ code }) => ({ code: code.toLowerCase() })), 'the code "A"'],
  ['tags', 'drops letter tags', fields((all) => all.filter(({ tag }) => !/^[A-Z]+$/.test(tag))), '"LDR"'],
  ['tags', 'upper-cases tags', dataFields((field) => ({ ...field, tag: field.tag.toUpperCase() })), '"ldr"'],
  ['tags', 'drops one local tag', fields((all) => all.filter(({ tag }) => tag !== '906')), '"906"'],
  ['unicode', 'strips C1 controls', replacing(/[\x80-\x9f]/g, ''), 'U+0080 inside a subfield'],
  ['unicode', 'loses one private character', replacing('\u{10abcd}', '?'), 'U+10ABCD'],
  [
    'unicode',
    'strips soft hyphens in control fields',
    controls((value) => value.replace('\xad', '')),
    'U+00AD inside a control',
  ],
  ['unicode', 'trims a last line separator', replacing(/\u2028$/, ''), 'U+2028 at the end'],
  ['unicode', 'straightens quotes', replacing('’', "'"), 'U+2019'],
  ['text', 'drops leading zeros', replacing(/^0+(?=\d+$)/, ''), '"00123"'],
  ['text', 'takes NA for null', replacing(/^NA$/, ''), '"NA"'],
  ['text', 'changes CRLF to LF', replacing('\r\n', '\n'), '"\\r\\n"'],
  ['text', 'unescapes &amp;', replacing('&amp;', '&'), '"&amp;"'],
  ['text', 'unescapes a mnemonic', replacing('{dollar}', '$'), '{dollar}'],
  ['text', 'strips the guard of a formula', replacing(/^'=/, '='), `"'=1+1"`],
  ['text', 'lower-cases booleans', replacing(/^TRUE$/, 'true'), '"TRUE"'],
  ['text', 'halves doubled semicolons', replacing(';;', ';'), '";;"'],
  [
    'shapes',
    'drops records without a 001',
    (all) => all.filter((record) => record.fields.some(is001)),
    'no fields',
  ],
  [
    'shapes',
    'moves the 001 first',
    fields((all) => all.toSorted((a, b) => is001(b) - is001(a))),
    'a record of 245, 001',
  ],
  [
    'shapes',
    'moves $6 first',
    dataFields((field) => ({
      ...field,
      subfields: field.subfields.toSorted((a, b) => (b.code === '6') - (a.code === '6')),
    })),
    '$aOne$6880-01',
  ],
  ['sizes', 'cuts long records', fields((all) => all.slice(0, 1000)), '1025 fields'],
  ['sizes', 'cuts very long values', values((value) => value.slice(0, 2 ** 20)), '1048577 characters'],
  ['files', 'stops after 256 records', (all) => all.slice(0, 256), '300 records'],
  ['files', 'stops after 65,536 records', (all) => all.slice(0, 65_536), '66000 records'],
  ['files', 'merges equal records', unique, 'the records A, A'],
  ['files', 'drops deleted records', (all) => all.filter(({ leader }) => leader[5] !== 'd'), 'deleted'],
]

const warnUnlessAscii = values((value, warn) => {
  if (/[^ -~]/.test(value)) warn({ code: 'NOT_ASCII' })
  return value
})

const DODGES = [
  [
    'unicode',
    'hides behind a warning of all that is not ASCII',
    both(warnUnlessAscii, replacing('\x85', '')),
    'unrelated',
  ],
  ['quiet', 'always warns', warning({ message: 'beware' }), 'beware'],
  [
    'text',
    'hides behind a constant warning',
    both(warning({ code: 'BETA' }), replacing(/^NA$/, '')),
    'unrelated',
  ],
  [
    'unicode',
    'hides behind a warning of the next character',
    both(reporting(/\x80/g), replacing('\x81', '')),
    'U+0081',
  ],
  [
    'unicode',
    'hides behind a refusal of the next character',
    both(refusing(/\ue000/), replacing('\ue001', '')),
    'U+E001',
  ],
  ['text', 'warns of another field', reporting(/^NA$/, { code: 'ODD', tag: '001' }), 'unrelated'],
  ['text', 'says that it kept the value', reporting(/^NA$/, { code: 'OUTSIDE_SCHEMA' }), 'unrelated'],
  [
    'text',
    'reports one change and makes two',
    both(
      fields((all) => (all[1]?.subfields?.[0].value === 'NA' ? all.slice(1) : all)),
      reporting(/^NA$/),
    ),
    'something else',
  ],
  ['unicode', 'refuses all but ASCII', refusing(/[^\0-\x7f]/), 'ordinary MARC'],
  ['text', 'reports the loss of any number', reporting(/^\d+$/), 'ordinary MARC'],
]

test.each([...LOSSES, ...DODGES])('%s catches a codec that %s', async (id, _fault, change, detail) => {
  expect(await resultOf(id, writing(change))).toMatchObject({
    status: 'fail',
    detail: expect.stringContaining(detail),
  })
})

test('a loss is caught in streaming alone, and in messages alone', async () => {
  const lossy = writing(replacing(/^NA$/, ''))
  const streaming = {
    ...sound,
    async *write(records, options) {
      yield lossy.encode(records, options)
    },
  }
  const messages = {
    ...sound,
    encodeRecord: (record, options) => lossy.encode([record], options),
    decodeRecord: (bytes) => sound.decode(bytes)[0],
  }
  expect((await resultOf('text', streaming)).detail).toContain('"NA" in a subfield, through write and decode')
  expect((await resultOf('text', messages)).detail).toContain('through encodeRecord and decodeRecord')
})

test.each([
  ['text', reporting(/^NA$/), 'reported "NA" in a subfield and 1 more'],
  ['text', refusing(/^NA$/), 'refused "NA" in a subfield and 1 more'],
  ['unicode', refusing(/\p{Co}/u), 'refused U+E000'],
])('%s passes a codec that owns up', async (id, change, detail) => {
  expect(await resultOf(id, writing(change))).toMatchObject({
    status: 'pass',
    detail: expect.stringContaining(detail),
  })
})
