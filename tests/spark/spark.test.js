import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { iso2709 } from '@mrrc/core'
import { expect, test } from 'vitest'
import { generateRecords } from '../../benchmarks/src/generator.js'
import { ensurePython } from '../../scripts/python.js'
import { BIN, mrrc, ROOT, run, scratch } from '../support/process.js'

const RECORDS = 12_000
const COUNTS =
  "SELECT count(DISTINCT record_id) AS ids, count(DISTINCT subfield_value) AS numbers, count(*) AS records FROM marc WHERE field_tag = '001'"
const BY_TAG =
  'SELECT field_tag, count(DISTINCT record_id) AS records, count(*) AS subfields FROM marc GROUP BY 1 ORDER BY 1'

/** Stands in for mrrc. It notes its executor, and on the first try at shard 2 kills the task in mid-write. */
const wrapper = (folder) => `
  ps -o ppid= -p $(ps -o ppid= -p $PPID) >> ${folder}/executors
  if [[ "$*" == *" 2/4 "* ]] && mkdir ${folder}/killed 2>/dev/null; then
    "${process.execPath}" "${BIN}" "$@" &
    until ls ${folder}/out/shard=2/.part* >/dev/null 2>&1 || ! kill -0 $! 2>/dev/null; do sleep 0.02; done
    kill -9 $! $PPID
    exit 137
  fi
  exec "${process.execPath}" "${BIN}" "$@"`

const jsonLines = (text) =>
  text
    .split('\n')
    .filter((line) => line.startsWith('{'))
    .map((line) => JSON.parse(line))

test('two executors convert every record once, though a task is killed', () => {
  const python = ensurePython('spark', 'examples/spark/requirements.txt')
  const file = scratch()
  const input = file('in.mrc', iso2709.encode(generateRecords(RECORDS)))
  const env = {
    ...process.env,
    PYSPARK_PYTHON: python,
    SPARK_LOCAL_IP: '127.0.0.1',
    SPARK_LOCAL_HOSTNAME: 'localhost',
    SPARK_SCALA_VERSION: '2.13',
    SPARK_LOCAL_DIRS: file('spark'),
  }
  const settings = [
    'spark.ui.enabled=false',
    'spark.sql.shuffle.partitions=2',
    'spark.scheduler.minRegisteredResourcesRatio=1',
    // After the default 30 s, a slow machine would run the whole job on one executor.
    'spark.scheduler.maxRegisteredResourcesWaitingTime=300s',
  ].flatMap((each) => ['--conf', each])
  const job = [
    join(ROOT, 'examples/spark/convert.py'),
    input,
    file('out'),
    '--shards',
    '4',
    '--mrrc',
    `bash ${file('mrrc.sh', wrapper(file()))}`,
    '--query',
    BY_TAG,
  ]
  const spark = run(
    join(dirname(python), 'spark-submit'),
    ['--master', 'local-cluster[2,1,1024]', ...settings, ...job],
    { env, cwd: file(), timeout: 500_000 },
  )
  expect(spark.status, spark.stdout.slice(-3000) + spark.stderr.slice(-3000)).toBe(0)

  const attempts = readFileSync(file('executors'), 'utf8').trim().split(/\s+/)
  expect([attempts.length, new Set(attempts).size]).toEqual([5, 2])
  expect(readdirSync(file('out/shard=2'))).toEqual(['_rejects', 'part.parquet'])
  const ours = (sql, source) => jsonLines(mrrc(['query', sql, source, '--to', 'jsonl']).stdout)
  expect(jsonLines(spark.stdout)).toEqual(ours(BY_TAG, input))
  expect(ours(COUNTS, file('out'))).toEqual([{ ids: RECORDS, numbers: RECORDS, records: RECORDS }])
  const back = mrrc(['convert', file('out'), '-o', file('back.mrc')])
  expect([back.status, back.stderr.includes('warning')], back.stderr).toEqual([0, false])
  expect(readFileSync(file('back.mrc')).equals(readFileSync(input))).toBe(true)
})
