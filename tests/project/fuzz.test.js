// Seeded mutations of the fixtures, through every reader. `npm run fuzz` makes the run long.
import { readdirSync } from 'node:fs'
import { gunzipSync } from 'node:zlib'
import { detectFormat, FORMATS } from '@mrrc/cli/formats'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { chunkSizes, damage, edits } from '../support/arbitraries.js'
import { chunked, expectedRecords, fixture, fixturePath, join, outcomeOf, utf8 } from '../support/records.js'
import { asOaiMarc, asTurboMarc } from '../support/xml-dialects.js'

const numRuns = Number(process.env.RUNS ?? 150)
const records = [...expectedRecords('music'), ...expectedRecords('scripts').slice(3, 5)]
const plain = (bytes) => (bytes[0] === 0x1f && bytes[1] === 0x8b ? gunzipSync(bytes) : bytes)
const files = ['scripts.marc8.mrc', ...readdirSync(fixturePath('damaged')).map((name) => `damaged/${name}`)]
  .filter((name) => !name.endsWith('.expected.json'))
  .map((name) => plain(fixture(name)))
  .filter(({ length }) => length < 10_000)

const LEADER = '00000nam a2200000 i 4500'
/** Forms that a reader takes and its writer never gives. */
const DIALECTS = {
  marcxml: [asOaiMarc, asTurboMarc].map((write) => `<list>${records.map(write).join('\n')}</list>`),
  json: [
    {
      leader: LEADER,
      datafield: [{ tag: '245', ind1: '1', ind2: '0', subfield: [{ code: 'a', content: 'x' }] }],
    },
    {
      leader: LEADER,
      fields: [
        ['001', '1'],
        ['245', '10', 'a', 'x'],
      ],
    },
    {
      record: [
        ['LDR', null, null, '_', LEADER],
        ['245', '1', '0', 'a', 'x'],
      ],
    },
    { parsedRecord: { content: JSON.stringify({ leader: LEADER, fields: [{ '001': '1' }] }) } },
    {
      varFields: [
        { fieldTag: '_', content: LEADER },
        { marcTag: '001', content: '1' },
      ],
    },
    { anies: [`<record><leader>${LEADER}</leader><controlfield tag="001">1</controlfield></record>`] },
  ].map((record) => JSON.stringify({ total: 2, page: { list: [record, record] } })),
  line: [
    records.map(String).join('\n'),
    `LDR    ${LEADER}\n001    1\n245 10 ‡aOne :‡btwo\nCAT    ‡a‡bx\n`.repeat(2),
    `LEADER ${LEADER}\n001 1\n020   $c$18.50\n245 10$aOne :$btwo\n\n`.repeat(2),
    `See:\n\n> LDR    ${LEADER}\n> 001    1\n> 245 1_ $a One\\x1B\n> $b two\n>\n`.repeat(2),
    `<!-- Skipping bad byte -->\n${LEADER}\n001 1\n(No separator at end of field length=2)\n\n`.repeat(2),
  ],
  aleph: [
    `000000001 FMT   L BK\n000000001 LDR   L ${LEADER}\n000000001 5050  L $$9^$$aOne^\n000000001 5050  L $$9^^$$atwo\n`,
    `990000000010205171 LDR   ${LEADER}\n990000000010205171 24510 $$aOne :$$btwo\n`,
  ],
}

/** Small edits, and then a cut, or a piece dropped or repeated. */
const mutations = fc
  .tuple(edits, fc.nat(), fc.nat(), fc.constantFrom('none', 'none', 'cut', 'splice'))
  .map(([changes, from, to, kind]) => (original) => {
    const bytes = damage(original, changes)
    if (kind === 'none') return bytes
    return join(
      bytes.subarray(0, from % bytes.length),
      kind === 'cut' ? '' : bytes.subarray(to % bytes.length),
    )
  })

test.each(FORMATS.map((format) => [format.name, format]))(
  'damaged %s raises only MarcError, the same in any chunks',
  { timeout: 60_000 + numRuns * 200 },
  async (_, format) => {
    const codec = await format.load()
    const seeds = [
      await codec.encode(records),
      ...files.filter((bytes) => detectFormat(bytes) === format),
      ...(DIALECTS[format.name] ?? []).map(utf8),
    ]
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...seeds.keys()),
        mutations,
        chunkSizes,
        fc.constantFrom('strict', 'normal', 'lenient'),
        async (seed, mutate, sizes, strictness) => {
          const bytes = mutate(seeds[seed])
          expect(await outcomeOf(codec, chunked(bytes, sizes), { strictness })).toEqual(
            await outcomeOf(codec, bytes, { strictness }),
          )
        },
      ),
      { numRuns: numRuns * Math.min(seeds.length, 10), endOnFailure: true },
    )
  },
)
