// @ts-check
import { iso2709 } from '@mrrc/core'
import { compileRules } from '@mrrc/edit'
import { compare, printComparisons } from '../../../benchmarks/src/harness.js'
import { loadInput } from '../../../benchmarks/src/input.js'

const input = loadInput()
const rules = compileRules('delete 5XX')

/** @param {(record: import('@mrrc/core').MarcRecord) => import('@mrrc/core').MarcRecord} edit */
const editing = (edit) => () => ({ check: iso2709.encode(iso2709.decode(input.bytes).map(edit)).length })

const result = await compare({
  work: 'Delete 5XX and write',
  peerName: 'record.remove',
  ours: editing((record) => rules.apply(record).record),
  peer: editing((record) => {
    record.remove('5XX')
    return record
  }),
  count: input.count,
  size: input.bytes.length,
})
printComparisons(`edit: ${input.name}`, [result])
