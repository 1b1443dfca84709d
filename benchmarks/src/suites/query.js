// @ts-check
import { readFileSync } from 'node:fs'
import { commandSide, DEFAULT_THREADS, mrrcCommand, peerPython, peerScript } from '../commands.js'
import { compare } from '../harness.js'
import { repeatInput, withEntryMap } from '../input.js'

const SUBJECTS = `SELECT subfield_value AS subject, count(*) AS n FROM marc
  WHERE field_tag = '650' AND subfield_code = 'a' GROUP BY subject ORDER BY n DESC, subject LIMIT 10`

/** @param {string} path */
function rowsIn(path) {
  const lines = readFileSync(path, 'utf8').trim().split('\n')
  return JSON.stringify(lines.map((line) => JSON.parse(line)))
}

/** @param {{ bytes: Uint8Array, count: number }} input */
export async function* query(input) {
  // The peer's reader takes no other end of a leader.
  const { path, count, size } = repeatInput('query.mrc', withEntryMap(input.bytes, '4500'), input.count, 240)
  yield compare({
    work: 'The ten most frequent 650 $a',
    peerName: 'polars-marc21',
    ours: commandSide('ours', mrrcCommand('query', SUBJECTS, path, '--to', 'jsonl'), rowsIn),
    peer: commandSide('peer', [peerPython(), peerScript('polars_subjects.py'), path], rowsIn),
    threads: DEFAULT_THREADS,
    rounds: 5,
    count,
    size,
  })
}
