import { detectFormat } from '@mrrc/formats'
import { expect, test } from 'vitest'
import { LEADER, utf8 } from '../../../tests/support/records.js'

test.each([
  ['aleph', '000000001 FMT   L BK\n'],
  ['aleph', '\ufeff\r\n000000001 LDR   L -----nam-a22------i-4500\r\n'],
  ['aleph', '000000001 001   L 990004100010205171000\n'],
  ['aleph', '990004100010205171 005   20200101120000.0\n'],
  ['aleph', '1 24510 L $$aReeds'],
  ['line', `${LEADER}\n001 1\n`],
  ['line', `(Length implementation at offset 22 should hold a number)\n${LEADER}\r\n001 1\r\n`],
  ['line', `LDR    ${LEADER}\n001    1\n`],
  ['line', 'LDR    \n001    1\n'],
  ['line', `LEADER ${LEADER}\n245 10$aReeds\n`],
  ['line', `Here is the record:\n\nLDR    ${LEADER}\n100 1_ $a Heron\n`],
  ['line', '245 10 ‡aReeds\n'],
  ['mrk', `=LDR  ${LEADER}\n=500  \\\\$aSee\n245 10 $a Reeds\n`],
  ['marc', `junk${LEADER}500002100000\x1e  \x1faSee\n245 10 $a Reeds\x1e\x1d`],
  [
    'bibframe',
    '<https://x.example/i> <http://x.example/template> "Monograph";\n    a <http://x.example/I>.\n',
  ],
  ['bibframe', '<https://x.example/i> a <http://x.example/I> .\n'],
  ['bibframe', '<> <http://x.example/p> "A"@en .\n'],
  ['bibframe', '_:b1 <http://x.example/p> "A".\n<urn:x:i> <http://x.example/p> _:b1, _:b2.\n'],
  ['bibframe-nt', '<https://x.example/i> <http://x.example/p> "A \\"B\\"; C" .\n'],
  ['json', '[2, [{"leader": ""}]]'],
  ['json', '["ok", {"leader": ""}]'],
  ['jsonl', '{"@id": "page1", "items": [{"leader": ""}]}'],
])('%s is told from %j, whatever the name', (name, text) => {
  expect(detectFormat(utf8(text), name === 'marc' ? undefined : 'misleading.cbor').name).toBe(name)
})
