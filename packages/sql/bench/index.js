import { iso2709 } from '@mrrc/core'
import { convertRecords, readRecords } from '@mrrc/core/node'
import { parquet } from '@mrrc/parquet'
import { query } from '@mrrc/sql'
import { compare, printComparisons } from '../../../benchmarks/src/harness.js'
import { loadInput, temporaryPath } from '../../../benchmarks/src/input.js'

const input = loadInput()
const { path, count, size } = input.toFile(60)
const table = temporaryPath('table.parquet')
await convertRecords(path, table, { to: parquet })

async function withSql() {
  const [{ n }] = await query(
    "SELECT count(DISTINCT subfield_value) n FROM marc WHERE field_tag = '650' AND subfield_code = 'a'",
    table,
    { threads: 1 },
  )
  return { check: n }
}

async function withLoop() {
  const subjects = new Set()
  for await (const record of readRecords(path, { codec: iso2709 }))
    for (const value of record.values('650', 'a')) subjects.add(value)
  return { check: subjects.size }
}

const work = 'Count distinct subjects in Parquet'
printComparisons(`sql: ${input.name}`, [
  await compare({ work, peerName: 'a loop over ISO 2709', ours: withSql, peer: withLoop, count, size }),
])
