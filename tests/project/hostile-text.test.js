import { expect, test } from 'vitest'
import { runWithSmallHeap } from '../support/process.js'

const LEADER = '00000nam a2200000 i 4500'
const RECORD = `<record><leader>${LEADER}</leader><controlfield tag="001">`

test.each([
  [
    'an entity bomb',
    'xml',
    'marcxml',
    `<!DOCTYPE r [<!ENTITY a "x"><!ENTITY b "&a;&a;">]>${RECORD}&b;`,
    ' ',
    'UNSUPPORTED',
  ],
  [
    'an external entity',
    'xml',
    'marcxml',
    `<!DOCTYPE r [<!ENTITY a SYSTEM "secret.txt">]>${RECORD}&a;`,
    ' ',
    'UNSUPPORTED',
  ],
  ['deep wrappers', 'xml', 'marcxml', '', '<a>', 'LIMIT_EXCEEDED'],
  ['a deep record', 'xml', 'marcxml', `${RECORD}${'<a>'.repeat(100)}</record>`, ' ', 'LIMIT_EXCEEDED'],
  ['an endless record', 'xml', 'marcxml', RECORD, 'x', 'LIMIT_EXCEEDED'],
  ['an endless comment', 'xml', 'marcxml', '<collection><!--', 'x', 'LIMIT_EXCEEDED'],
  ['an endless oai_marc', 'xml', 'marcxml', '<oai_marc><fixfield id="001">', 'x', 'LIMIT_EXCEEDED'],
  [
    'an endless TurboMARC',
    'xml',
    'marcxml',
    '<r xmlns="http://www.indexdata.com/turbomarc"><c001>',
    'x',
    'LIMIT_EXCEEDED',
  ],
  ['deep envelopes', 'json', 'json', '', '{"a":', 'LIMIT_EXCEEDED'],
  ['endless varFields', 'json', 'json', '{"varFields":[', '{"marcTag":"001"},', 'LIMIT_EXCEEDED'],
  ['deep arrays', 'json', 'json', '', '[', 'LIMIT_EXCEEDED'],
  ['a deep record', 'json', 'json', '{"leader":', '[', 'LIMIT_EXCEEDED'],
  ['an endless record', 'json', 'jsonl', '{"leader":"', 'x', 'LIMIT_EXCEEDED'],
  ['an endless line', 'line', 'line', `${LEADER}\n001 `, 'x', 'LIMIT_EXCEEDED'],
  ['an endless record', 'line', 'line', `${LEADER}\n`, '500    $a x\n', 'LIMIT_EXCEEDED'],
  ['an endless preamble', 'line', 'line', '', 'some words\n', 'WRONG_FORMAT'],
  [
    'an endless line',
    'line',
    'aleph',
    `000000001 LDR   L ${LEADER}\n000000001 001   L `,
    'x',
    'LIMIT_EXCEEDED',
  ],
  [
    'an endless record',
    'line',
    'aleph',
    `000000001 LDR   L ${LEADER}\n`,
    '000000001 500   L $$ax\n',
    'LIMIT_EXCEEDED',
  ],
  ['an endless line', 'mrk', 'mrk', `=LDR  ${LEADER}\n=001  `, 'x', 'LIMIT_EXCEEDED'],
  ['an endless record', 'mrk', 'mrk', `=LDR  ${LEADER}\n`, '=500  \\\\$ax\n', 'LIMIT_EXCEEDED'],
  [
    'an endless cell',
    'csv',
    'csv',
    'record,field,tag,ind1,ind2,code,value\n1,0,LDR,,,,"',
    'x',
    'LIMIT_EXCEEDED',
  ],
])('%s in %s is refused in a small heap', (_, name, codec, start, filler, code) => {
  const { stdout, stderr } = runWithSmallHeap(`
    import { ${codec} } from '@mrrc/${name}'
    function* source() {
      yield Buffer.from(${JSON.stringify(start)})
      for (let count = 0; count < 1e5; count++) yield Buffer.from(${JSON.stringify(filler)}.repeat(65536))
    }
    try { for await (const _ of ${codec}.read(source())); } catch (error) { console.log(error.code) }`)
  expect([stdout, stderr]).toEqual([`${code}\n`, ''])
})
