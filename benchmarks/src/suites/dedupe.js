import { appendFileSync, readFileSync, statSync } from 'node:fs'
import { dataField, iso2709 } from '@mrrc/core'
import { mrrcCommand, timeCommand } from '../commands.js'
import { printTable } from '../harness.js'
import { copiesFor, temporaryPath } from '../input.js'

const ROUNDS = 3
/** One record in so many has the number of the one before it. */
const DUPLICATE_EVERY = 20

/**
 * `dedupe --by oclc` beside a plain copy of the same file.
 * @param {ReturnType<typeof import('../input.js').loadInput>} input
 */
export function dedupe(input) {
  const path = temporaryPath('numbered.mrc')
  const output = temporaryPath('unique.mrc')
  const records = iso2709.decode(input.bytes)
  let count = 0
  for (let copy = copiesFor(240, input.bytes.length); copy > 0; copy--) {
    for (const record of records) {
      const number = ++count % DUPLICATE_EVERY === 0 ? count - 1 : count
      record.remove('001', '035')
      record.fields.push(dataField('035', '  ', 'a', `(OCoLC)${number}`))
    }
    appendFileSync(path, iso2709.encode(records))
  }

  const sides = [
    { words: ['convert'], expected: count },
    { words: ['dedupe', '--by', 'oclc'], expected: count - Math.floor(count / DUPLICATE_EVERY) },
  ].map((side) => ({ ...side, seconds: Infinity, peakBytes: 0 }))
  for (let round = 0; round < ROUNDS; round++) {
    for (const side of sides) {
      const { seconds, peakBytes = 0 } = timeCommand(mrrcCommand(...side.words, path), output)
      const written = countRecords(readFileSync(output))
      if (written !== side.expected)
        throw new Error(`${side.words[0]} wrote ${written}, not ${side.expected}`)
      side.seconds = Math.min(side.seconds, seconds)
      side.peakBytes = Math.max(side.peakBytes, peakBytes)
    }
  }
  printTable(
    `dedupe: ${count} records, ${Math.round(statSync(path).size / 1e6)} MB`,
    ['Command', 'Seconds', 'Times a copy', 'Peak MB'],
    sides.map(({ words, seconds, peakBytes }) => [
      `mrrc ${words.join(' ')}`,
      seconds.toFixed(2),
      (seconds / sides[0].seconds).toFixed(1),
      peakBytes ? Math.round(peakBytes / 1e6) : '',
    ]),
  )
}

/** @param {Buffer} bytes */
function countRecords(bytes) {
  let count = 0
  for (let end = bytes.indexOf(0x1d); end >= 0; end = bytes.indexOf(0x1d, end + 1)) count++
  return count
}
