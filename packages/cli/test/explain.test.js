import { dataField, iso2709, MarcRecord } from '@mrrc/core'
import { expect, test } from 'vitest'
import { BIN, run, scratch } from '../../../tests/support/process.js'

test.each([[[]], [['--records', '1']]])('print --explain %j names fields, and shows controls', (flags) => {
  const record = new MarcRecord('00000nam a2200000 i 4500', [
    { tag: '007', value: 'c\x07' },
    dataField('880', '10', '6', '245-00', 'a', 'Война'),
    dataField('999', '  ', 'a', 'local'),
  ])
  const path = scratch()('one.mrc', iso2709.encode([record], { onWarning() {} }))
  const { status, stdout } = run(process.execPath, [BIN, 'print', path, '--explain', ...flags])
  expect(status).toBe(0)
  expect(stdout).toMatch(/^ +06 +a +Type of record: Language material$/m)
  expect(stdout).toMatch(/^ +01 +\\x07 +Specific material designation$/m)
  expect(stdout).toMatch(/^ +\$a +Title$/m)
  expect(stdout).toMatch(/999 __ \$a local\n\n$/)
})
