import { bibframe, bibframeJsonLd, bibframeXml, fromQuads } from '@mrrc/bibframe'
import { Parser } from 'n3'
import { expect, test, vi } from 'vitest'
import { field, utf8 } from '../../../tests/support/records.js'

const BF = 'http://id.loc.gov/ontologies/bibframe/'
const turtle = (text) => `@prefix bf: <${BF}> . ${text}`
const xml = (text) =>
  `<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:bf="${BF}">${text}</rdf:RDF>`
const title = (text) => `bf:title [ a bf:Title ; bf:mainTitle "${text}" ]`

async function titlesIn(codec, text) {
  const records = await codec.decode(utf8(text))
  return records.map(({ fields }) =>
    fields.find(({ tag }) => tag === '245').subfields[0].value.replace(/\.$/, ''),
  )
}

test.each([
  [
    'each Instance, linked from either end',
    `<w> a bf:Work ; bf:hasInstance <b> . <b> ${title('B')} . <a> bf:instanceOf <w> ; ${title('A')} .`,
    'BA',
  ],
  [
    'a Work alone and an Instance alone',
    `<w> a bf:Work ; ${title('A')} . <i> a bf:Instance ; ${title('B')} .`,
    'AB',
  ],
  [
    'no merely related Work',
    `<w> a bf:Work ; ${title('A')} ; bf:relatedTo [ a bf:Work ; bf:hasInstance [ ${title('B')} ] ] .`,
    'A',
  ],
  [
    'a related Work that is catalogued',
    `<w> a bf:Work ; ${title('A')} ; bf:relatedTo <v> . <v> a bf:Work ; ${title('B')} ; bf:adminMetadata [] .`,
    'AB',
  ],
  [
    'Works that refer to each other',
    `<w> a bf:Work ; ${title('A')} ; bf:relatedTo <v> . <v> a bf:Work ; ${title('B')} ; bf:relatedTo <w> .`,
    'AB',
  ],
  [
    'no Instance that is only a link',
    `<i> bf:instanceOf <w> ; ${title('A')} . <j> bf:instanceOf <w> ; bf:electronicLocator <x> .`,
    'A',
  ],
])('makes records of %s', async (_, text, expected) => {
  expect(await titlesIn(bibframe, turtle(text))).toEqual([...expected])
})

async function locationsAndOmissions(text) {
  const omitted = []
  const onOmitted = (names) => omitted.push(...names)
  const records = await bibframe.decode(utf8(turtle(text)), { onOmitted })
  return [records.flatMap((record) => record.getAll('852', '856')), omitted]
}

test.each([
  [
    'an Instance that is only a link becomes an 856',
    `<j> bf:instanceOf <w> ; bf:electronicLocator <x:1> ; ${title('Sample text')} .
     <k> bf:instanceOf <w> ; bf:electronicLocator <x:2> ; ${title('A')} .`,
    [field('856', '41', '3Sample text', 'ux:1'), field('856', '41', 'ux:2')],
    [],
  ],
  [
    'a secondary Instance without a link or a carrier is reported',
    '<j> a <http://id.loc.gov/ontologies/bflc/SecondaryInstance> ; bf:instanceOf <w> ; bf:emulsion "silver" .',
    [],
    ['hasInstance'],
  ],
  [
    'a second Work is reported',
    `<i> bf:instanceOf <v> . <v> a bf:Work ; ${title('B')} .`,
    [],
    ['instanceOf'],
  ],
  [
    'a table of contents that is a link becomes an 856',
    '<w> bf:tableOfContents <x:1> .',
    [field('856', '42', '3Table of contents', 'ux:1')],
    [],
  ],
  [
    'an Item keeps both its shelf and its link',
    '<i> bf:hasItem [ bf:shelfMark "VK1" ; bf:electronicLocator <x:1> ; bf:note "Scanned" ] .',
    [field('852', '  ', 'hVK1'), field('856', '40', 'ux:1', 'zScanned')],
    [],
  ],
])('%s', async (_, more, fields, omitted) => {
  const main = `<w> a bf:Work . <i> bf:instanceOf <w> ; ${title('A')} .`
  expect(await locationsAndOmissions(`${main} ${more}`)).toEqual([fields, omitted])
})

test('codes that share a part of 008 come in alphabetical order', async () => {
  const terms = ['por', 'ill', 'map'].map((code) => `<http://id.loc.gov/vocabulary/millus/${code}>`)
  const [record] = await bibframe.decode(utf8(turtle(`<w> a bf:Text ; bf:illustrativeContent ${terms} .`)))
  expect(record.value('008').slice(18, 22)).toBe('abc ')
})

test('joins XML text around comments and CDATA', async () => {
  const text =
    '<bf:Instance><bf:title><bf:Title><bf:mainTitle>A<!-- -->B<![CDATA[&]]>C</bf:mainTitle></bf:Title></bf:title></bf:Instance>'
  expect(await titlesIn(bibframeXml, xml(text))).toEqual(['AB&C'])
})

test('reads JSON-LD with its keys in any order', async () => {
  const document = {
    title: { mainTitle: 'A', type: 'Title' },
    '@id': 'i',
    '@type': 'Instance',
    '@context': { '@vocab': BF, type: '@type' },
  }
  expect(await titlesIn(bibframeJsonLd, JSON.stringify(document))).toEqual(['A'])
})

test.each([
  ['RDF without BIBFRAME', bibframe, '<a> <b> <c> .', 'WRONG_FORMAT'],
  ['XML as Turtle', bibframe, '<?xml version="1.0"?>\n<a/>', 'WRONG_FORMAT'],
  ['other JSON', bibframeJsonLd, '[{"leader":"","fields":[]}]', 'WRONG_FORMAT'],
  ['bad Turtle', bibframe, '<a> <b> ; .\n', 'MALFORMED'],
  ['bad XML', bibframeXml, xml('<bf:Work></bf:Instance>'), 'MALFORMED'],
  ['bad JSON', bibframeJsonLd, '{"a" 1}', 'MALFORMED'],
  ['bad JSON-LD', bibframeJsonLd, '{"@id":1}', 'MALFORMED'],
  ['entities', bibframeXml, `<!DOCTYPE rdf:RDF [<!ENTITY a "b">]>${xml('')}`, 'UNSUPPORTED'],
  ['deep Turtle', bibframe, `<a> <b> ${'[ <b> '.repeat(100)}`, 'LIMIT_EXCEEDED'],
  ['deep XML', bibframeXml, xml('<bf:Work><bf:hasPart>'.repeat(100)), 'LIMIT_EXCEEDED'],
  ['deep JSON', bibframeJsonLd, '['.repeat(100), 'LIMIT_EXCEEDED'],
])('refuses %s', async (_, codec, text, code) => {
  await expect(codec.decode(utf8(text))).rejects.toMatchObject({ name: 'MarcError', code })
})

// The scheme has no host, and fetch is replaced, so nothing is requested even if the guard breaks.
test.each(['urn:example:context', { '@version': 1.1, '@import': 'urn:example:context' }])(
  'refuses the remote context %j',
  async (context) => {
    const fetch = vi.spyOn(globalThis, 'fetch').mockRejectedValue(new Error('no network'))
    try {
      const bytes = utf8(JSON.stringify({ '@context': context, '@type': 'Work' }))
      await expect(bibframeJsonLd.decode(bytes)).rejects.toMatchObject({ code: 'UNSUPPORTED' })
      expect(fetch).not.toHaveBeenCalled()
    } finally {
      fetch.mockRestore()
    }
  },
)

test('a cut statement is reported by its line, without a label that the parser made up', async () => {
  await expect(bibframe.decode(utf8(turtle(`\n<a> ${title('Tides')}`)))).rejects.toMatchObject({
    code: 'TRUNCATED',
    message: 'line 2: the input ends inside a statement',
  })
})

test.each([
  ['a file', (text, options) => bibframe.decode(utf8(text), options)],
  ['quads', (text, options) => fromQuads(new Parser().parse(text), options)],
])('a control character in %s becomes a space, with a warning', async (_, read) => {
  const onWarning = vi.fn()
  const [record] = await read(turtle(`<x:a> a bf:Instance ; ${title('High\\u0007tide')} .`), { onWarning })
  expect(record.value('245', 'a')).toMatch(/^High tide/)
  expect(onWarning.mock.calls).toMatchObject([
    [{ code: 'INVALID_VALUE', recordNumber: 1, tag: '245', subfield: 'a' }],
  ])
})
