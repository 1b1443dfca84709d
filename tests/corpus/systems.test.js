import { expect, test } from 'vitest'
import { sharedFiles, sharedPath } from '../support/corpus.js'
import { BIN, run } from '../support/process.js'

const files = ['folio', 'folio-migration', 'natlibfi', 'yaz'].flatMap((name) =>
  sharedFiles(`corpus/systems/${name}`, /^(?!LICENSE)/),
)
const CAUSES = {
  'diac-4-theo-directly-from-sierra.mrc': /record 7 .*880 \$a.*expected MARC-8/,
  'tmarc1.xml': /more than two indicators/,
}

test.each(files)('%s is recognised, and read or rejected with its cause', (path) => {
  const { status, stdout, stderr } = run(process.execPath, [BIN, 'count', sharedPath(path)])
  const cause = CAUSES[path.split('/').at(-1)]
  expect(status, stderr).toBe(cause ? 1 : 0)
  if (cause) expect(stderr).toMatch(cause)
  else expect(Number(stdout)).toBeGreaterThan(0)
})
