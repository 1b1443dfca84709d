// The command against marc21-cli, the German National Library's tool in Rust.
import { execFileSync } from 'node:child_process'
import { createReadStream, existsSync, readFileSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../../../scripts/toolchain.js'
import { commandSide, isInstalled, mrrcCommand, timeCommand } from '../commands.js'
import { compare } from '../harness.js'
import { repeatInput, temporaryPath, withEntryMap } from '../input.js'
import { digestOf } from '../tally.js'

function ensureMarc21() {
  if (isInstalled('marc21')) return 'marc21'
  const folder = join(root, '.cache/marc21')
  const program = join(folder, 'bin/marc21')
  const install = ['install', 'marc21-cli', '--version', '0.7.0', '--locked', '--root', folder]
  if (!existsSync(program)) execFileSync('cargo', install, { stdio: ['ignore', 2, 2] })
  return program
}

/** @typedef {(path: string) => unknown} Check */

/** @type {(numbers: number[]) => number} */
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0)
/** @type {Check} */
const numberIn = (path) => Number(readFileSync(path, 'utf8'))
/** Without the header, and the apostrophes that we put before formulas. @type {Check} */
const rowsIn = (path) => readFileSync(path, 'latin1').replace(/^.*\n|'/g, '')

/** @type {Check} */
async function linesIn(path) {
  let lines = 0
  for await (const chunk of createReadStream(path))
    for (let at = chunk.indexOf(0x0a); at >= 0; at = chunk.indexOf(0x0a, at + 1)) lines++
  return lines
}

/** @type {Check} */
function subfieldsInStats(path) {
  /** @type {{ fields: { subfields: { occurrences: number }[] }[] }} */
  const { fields } = JSON.parse(readFileSync(path, 'utf8'))
  return sum(fields.flatMap(({ subfields }) => subfields.map(({ occurrences }) => occurrences)))
}

/** Its rows are a tag, two indicators, and a count for each code. @type {Check} */
function subfieldsInDescription(path) {
  const [, ...rows] = readFileSync(path, 'utf8').trimEnd().split('\n')
  return sum(rows.flatMap((row) => row.split(',').slice(3).map(Number)))
}

/** A side that writes the file `name` itself. @type {(name: string, command: string[], check: Check) => Function} */
function writingSide(name, command, check) {
  const output = temporaryPath(name)
  return () => {
    rmSync(output, { force: true })
    return { ...timeCommand([...command, '-o', output], '/dev/null'), check: () => check(output) }
  }
}

/** @param {{ bytes: Uint8Array, count: number }} input */
export async function* marc21(input) {
  const program = ensureMarc21()
  // marc21 stops at a leader that ends in anything else.
  const { path, count, size } = repeatInput('4500.mrc', withEntryMap(input.bytes, '4500'), input.count, 240)

  /** @type {(work: string, ours: string[], theirs: string[], check: Check, peerCheck?: Check, extension?: string) => Promise<object>} */
  const versus = (work, ours, theirs, check, peerCheck = check, extension = undefined) => {
    const side = extension ? writingSide : commandSide
    return compare({
      work,
      peerName: `marc21 ${theirs[0]}`,
      ours: side(`ours${extension ?? ''}`, mrrcCommand(...ours), check),
      peer: side(`peer${extension ?? ''}`, [program, ...theirs], peerCheck),
      threads: 'default',
      count,
      size,
      rounds: 3,
      warmUp: false,
    })
  }

  yield versus('mrrc count', ['count', path], ['count', path], numberIn)
  // Without `/*`, marc21 looks only at fields whose indicators are blank, and finds next to nothing.
  const filter = ['filter', '--where', '650$a', '--match', '^Law', path]
  yield versus('mrrc filter', filter, ['filter', '650/*.a =~ "^Law"', path], digestOf, digestOf, '.mrc')
  // Without --merge, it writes a row for each combination of values.
  const select = ['select', '--merge', '001,245/*.a,650/*.a', path]
  yield versus('mrrc select', ['select', '001', '245$a', '650$a', path], select, rowsIn, rowsIn, '.csv')
  yield versus(
    'mrrc stats',
    ['stats', '--json', path],
    ['describe', path],
    subfieldsInStats,
    subfieldsInDescription,
  )
  yield versus('mrrc print', ['print', path], ['print', path], linesIn, linesIn, '.txt')

  const writing = await versus(
    'Write a .gz',
    ['convert', path],
    ['concat', path],
    digestOf,
    digestOf,
    '.mrc.gz',
  )
  const [ourGzip, peerGzip] = ['ours.mrc.gz', 'peer.mrc.gz'].map(temporaryPath)
  const sizeRatio = statSync(ourGzip).size / statSync(peerGzip).size
  yield { ...writing, work: `Write a .gz (${sizeRatio.toFixed(3)} of the peer's size)` }
  yield versus('mrrc count of a .gz', ['count', peerGzip], ['count', peerGzip], numberIn)
  if (sizeRatio > 1) throw new Error("our .gz is larger than the peer's, so the times cannot be compared")
}
