import { bibframeJsonLd } from '@mrrc/bibframe'
import { iso2709 } from '@mrrc/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { fixture, textOf, utf8 } from '../../../tests/support/records.js'
import { readAnyJsonLd } from '../src/read/json-ld.ts'
import { readPlainJsonLd } from '../src/read/plain-json-ld.ts'

const BF = 'http://id.loc.gov/ontologies/bibframe/'

/** The statements in an order of their own, with each blank node spelt as what is said of it. */
async function statementsBy(read, document) {
  const quads = []
  if ((await read(document, (quad) => quads.push(quad))) === false) return undefined
  const spell = (term, depth) => {
    if (term.termType === 'NamedNode') return `<${term.value}>`
    if (term.termType === 'Literal') return `"${term.value}"@${term.language}^^${term.datatype.value}`
    const said = quads.filter(({ subject }) => depth > 0 && term.equals(subject))
    return `[${said.map(({ predicate, object }) => predicate.value + spell(object, depth - 1)).sort()}]`
  }
  return quads
    .map(({ subject, predicate, object }) =>
      [subject, predicate, object].map((term) => spell(term, 2)).join(' '),
    )
    .sort()
}

/** Mostly the first, and now and then something that the plain reader must leave to the library. */
const mostly = (usual, ...odd) => fc.oneof({ weight: 40, arbitrary: usual }, fc.constantFrom(...odd))
const iri = mostly(
  fc.constantFrom('bf:a', 'bf:b', `${BF}a`, 'bf://c', 'urn:x:1', 'x:', 'bf:'),
  'bf',
  'a',
  '#a',
)
const id = fc.oneof(iri, fc.constantFrom('_:0', '_:b1', 'http://example.org/a b'))
const optional = (shape) => fc.record(shape, { requiredKeys: [] })
const { node } = fc.letrec((tie) => ({
  value: mostly(
    fc.oneof(
      { maxDepth: 3 },
      fc.string({ maxLength: 3 }),
      fc.record({ '@value': mostly(iri, 1, null), '@language': fc.constantFrom('en', 'de-AT') }),
      fc.record({ '@value': iri, '@type': iri }, { requiredKeys: ['@value'] }),
      fc.record({ '@list': fc.array(tie('value'), { maxLength: 2 }) }),
      tie('node'),
    ),
    1,
    true,
    null,
    [['a']],
    { '@set': ['a'] },
  ),
  node: fc
    .tuple(
      fc.dictionary(
        mostly(iri, '@reverse', '@index', '@graph'),
        fc.oneof(tie('value'), fc.array(tie('value'), { maxLength: 2 })),
        { maxKeys: 2 },
      ),
      optional({ '@id': id, '@type': fc.oneof(iri, fc.array(iri, { maxLength: 2 })) }),
    )
    .map((parts) => Object.assign({}, ...parts))
    // The library takes a node that says nothing for the one before it.
    .filter((each) => Object.values(each).flat().length > 0),
}))
const context = optional({ '@context': mostly(fc.constant({ bf: BF }), { bf: 'urn:x' }, { '@vocab': BF }) })
const nodes = fc.array(node, { maxLength: 3 })
const documents = fc.oneof(
  nodes,
  fc
    .tuple(context, fc.oneof(node, fc.record({ '@graph': nodes })))
    .map((parts) => Object.assign({}, ...parts)),
)

test('the plain reader gives the statements that the library gives, or leaves the document to it', async () => {
  let compared = 0
  await fc.assert(
    fc.asyncProperty(documents, async (document) => {
      const plain = await statementsBy(readPlainJsonLd, document)
      if (!plain?.length) return
      compared++
      expect(plain).toEqual(await statementsBy(readAnyJsonLd, document))
    }),
    { numRuns: 400 },
  )
  expect(compared).toBeGreaterThan(100)
})

test('what we write is plain, and gives the same records through the library', async () => {
  const bytes = bibframeJsonLd.encode(
    ['books', 'music'].flatMap((name) => iso2709.decode(fixture(`${name}.mrc`))),
  )
  const document = JSON.parse(textOf(bytes))
  expect(readPlainJsonLd(document, () => {})).toBe(true)
  document['@context']['@version'] = 1.1
  expect(await bibframeJsonLd.decode(utf8(JSON.stringify(document)))).toEqual(
    await bibframeJsonLd.decode(bytes),
  )
})

const instance = (more) =>
  utf8(JSON.stringify({ '@context': { bf: BF }, '@type': 'bf:Instance', 'bf:title': 'Tides', ...more }))

test.each(['http://example.org/n 1', 'n 1'])('keeps the resource named %j', async (name) => {
  const records = await bibframeJsonLd.decode(instance({ '@id': name }))
  expect(records.map((record) => record.value('245', 'a'))).toEqual(['Tides'])
})

test('reports a key that no context defines', async () => {
  const omitted = []
  const onOmitted = (names) => omitted.push(...names)
  await bibframeJsonLd.decode(instance({ extent: '20 pages', '@comment': 'no data' }), { onOmitted })
  expect(omitted).toEqual(['extent'])
})

test('refuses a bad language tag, which JSON-LD would drop with its text', async () => {
  await expect(
    bibframeJsonLd.decode(instance({ 'bf:note': { '@value': 'Signed', '@language': 'en GB' } })),
  ).rejects.toMatchObject({ code: 'MALFORMED', message: expect.stringContaining('en GB') })
})
