// What every reader of records in XML owes: an account of a server's reply, and of all that a record holds.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { decodeWithProblems, field, gather, LEADER, textOf, thrownBy, utf8 } from './records.js'

const RECORD = {
  leader: LEADER,
  fields: [
    { tag: '001', value: '1' },
    field('100', '1 ', 'aHeron, Ada'),
    field('245', '10', 'aCafé & reeds', 'ba guide'),
    field('650', ' 0', 'aMarshes', 'xEcology'),
  ],
}
const MARK = 'zq7mark'
const UNNOTICED = { isKept: false, omitted: [], problems: 0 }
const IDENTIFIER = `oai:bücher.example:a&b/${'9'.repeat(100)}`

const escaped = (xml) => xml.replaceAll('&', '&amp;').replaceAll('<', '&lt;')
const oai = (content) => `<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/">\n${content}</OAI-PMH>`
const list = (...records) => oai(`<ListRecords>${records.join('\n')}</ListRecords>`)
const item = (xml, status = '') =>
  `<record><header${status}><identifier>${escaped(IDENTIFIER)}</identifier></header>${xml && `<metadata>${xml}</metadata>`}</record>`
const deleted = (xml = '') => item(xml, ' status="deleted"')
const sru = (count, content) =>
  `<s:searchRetrieveResponse xmlns:s="urn:sru"><s:numberOfRecords>${count}</s:numberOfRecords>${content}</s:searchRetrieveResponse>`
const hits = (...data) =>
  sru(
    data.length,
    `<s:records>${data.map((xml) => `<s:record><s:recordData>${xml}</s:recordData></s:record>`).join('')}</s:records>`,
  )
const DIAGNOSTIC =
  '<d:diagnostic xmlns:d="urn:d"><d:uri>info:srw/diagnostic/1/67</d:uri><d:details>marc</d:details><d:message>Tr&#xE8;s occupé</d:message></d:diagnostic>'
const SAID = { code: 'SERVER_ERROR', reason: expect.stringContaining('1/67: "Très occupé: marc"') }
const REFUSAL = oai('<error code="badResumptionToken">It has expired</error>')

const soundXmlOf = (codec) => textOf(codec.encodeRecord(RECORD)).replace(/^<\?xml.*\n/, '')

export function testReplies(codec) {
  const xml = soundXmlOf(codec)
  const [record] = codec.decode(utf8(xml))
  const read = (reply, strictness) => decodeWithProblems(codec, utf8(reply), { strictness })

  test('a deletion is a warning with the whole identifier, under strict too, and never a record', () => {
    const news = { code: 'DELETED_RECORD', controlNumber: IDENTIFIER }
    expect(read(list(deleted(), deleted(xml), item(xml)), 'strict')).toMatchObject({
      records: [record],
      warnings: [news, news],
      errors: [],
    })
    expect(read(list(deleted()))).toMatchObject({ records: [], warnings: [news], errors: [] })
  })

  test.each([oai('<error code="noRecordsMatch"/>'), list(), sru(0, '')])(
    'no hits are no fault: %j',
    (reply) => {
      expect(read(reply, 'strict')).toEqual({ records: [], warnings: [], errors: [] })
    },
  )

  test("a refusal is thrown with the server's words", () => {
    expect(thrownBy(() => read(sru(0, `<s:diagnostics>${DIAGNOSTIC}</s:diagnostics>`)))).toMatchObject(SAID)
    expect(thrownBy(() => read(REFUSAL, 'lenient')).reason).toContain('badResumptionToken: "It has expired"')
    expect(read(REFUSAL + list(item(xml)))).toMatchObject({
      records: [record],
      errors: [{ code: 'SERVER_ERROR' }],
    })
  })

  test.each([
    ['XML', (text) => text],
    ['text', escaped],
    ['text with numbered references', (text) => escaped(text).replaceAll('&lt;', '&#60;')],
    ['CDATA', (text) => `<![CDATA[<?xml version="1.0"?>${text}]]>`],
  ])('SRU hits as %s are read or reported', (_, pack) => {
    const reply = hits(...[DIAGNOSTIC, xml, '<other>a</other>'].map(pack))
    const problems = [SAID, { code: 'STRAY_DATA', reason: expect.stringContaining('<other>') }]
    expect(read(reply)).toMatchObject({ records: [record], warnings: problems, errors: [] })
    expect(read(reply, 'strict')).toMatchObject({ records: [record], errors: problems })
  })

  test('deletions do not excuse a page of another format', () => {
    expect(thrownBy(() => read(list(deleted(), item('<other/>')), 'lenient')).code).toBe('WRONG_FORMAT')
  })

  test('a record with nothing that the reader knows is an error, under lenient too', () => {
    const junk = xml.replace(/>[\s\S]*<\//, '><other>a</other></')
    expect(read(junk, 'lenient')).toMatchObject({ records: [], errors: [{ code: 'MALFORMED' }] })
  })

  test.each(['normal', 'strict'])('replies read the same a byte at a time, under %s', async (strictness) => {
    const replies = REFUSAL + list(deleted(xml), item(xml)) + hits(DIAGNOSTIC, escaped(xml), '<other/>')
    const { options, warnings, errors } = gather()
    const records = []
    const chunks = Array.from(utf8(replies), (byte) => Uint8Array.of(byte))
    for await (const each of codec.read(chunks, { ...options, strictness })) records.push(each)
    expect({ records, warnings, errors }).toEqual(read(replies, strictness))
  })
}

/** For each kind of mark: where in a record it may go, and what it may be. */
const MARKS = {
  attribute: [
    /(?<=<[\w:]+)[ >]/g,
    [MARK, `x:${MARK}`, 'x:tag', 'x:code', 'ind3', 'xmlnsx'].map((name) => ` ${name}="${MARK}"`),
  ],
  element: [
    /(?<=>)(?=\s*\S)|<\//g,
    [MARK, `x:${MARK}`, 'leader', 'subfield', 'title', 'note'].map((name) => `<${name}>${MARK}</${name}>`),
  ],
  text: [/(?<=>)(?=\s*\S)|<\//g, [MARK, `<![CDATA[${MARK}]]>`]],
}

export function testMarks(codec, kinds) {
  // MARC has no place for MODS's recordOrigin, whose report would hide that of a mark.
  const xml = soundXmlOf(codec).replace(/<recordOrigin>.*<\/recordOrigin>/, '')
  const outcomeOf = (text, strictness) => {
    const omitted = []
    const onOmitted = (names) => omitted.push(...names)
    const { records, warnings, errors } = decodeWithProblems(codec, utf8(text), { strictness, onOmitted })
    return { isKept: records.join().includes(MARK), omitted, problems: warnings.length + errors.length }
  }

  test.each(kinds)('a marked %s in a record is kept or reported', (kind) => {
    const [pattern, marks] = MARKS[kind]
    const places = Array.from(xml.matchAll(pattern), ({ index }) => index)
    expect(outcomeOf(xml)).toEqual(UNNOTICED)
    const choices = [places, marks, ['strict', 'normal', 'lenient']].map((each) => fc.constantFrom(...each))
    fc.assert(
      fc.property(...choices, (at, mark, strictness) => {
        const marked = xml.slice(0, at) + mark + xml.slice(at)
        expect(outcomeOf(marked, strictness), marked).not.toEqual(UNNOTICED)
      }),
      { seed: 12, numRuns: 600 },
    )
  })
}
