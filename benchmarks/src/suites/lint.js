import { readFileSync, writeFileSync } from 'node:fs'
import { iso2709 } from '@mrrc/core'
import { DEFAULT_THREADS, mrrcCommand, timeCommand } from '../commands.js'
import { printTable } from '../harness.js'
import { isShort, temporaryPath } from '../input.js'

/** The status of a check that found errors. */
const FOUND = 1

/**
 * Whole reports, as records a second. marclint would take many minutes over our files, so it gets a smaller one.
 * @param {ReturnType<typeof import('../input.js').loadInput>} input
 */
export function lint(input) {
  const output = temporaryPath('report.txt')
  /** @type {(command: string[], count: number, counted: RegExp) => { rate: number, peakBytes?: number }} */
  const measure = (command, count, counted) => {
    const { seconds, peakBytes } = timeCommand(command, output, [0, FOUND])
    const checked = Number(counted.exec(readFileSync(output, 'latin1'))?.[1].replaceAll(',', ''))
    if (checked !== count) throw new Error(`${command.join(' ')} checked ${checked} of ${count} records`)
    return { rate: count / seconds, peakBytes }
  }

  const sample = iso2709.decode(input.bytes).slice(0, isShort ? 500 : 5000)
  const samplePath = temporaryPath('sample.mrc')
  writeFileSync(samplePath, iso2709.encode(sample))
  const peer = measure(['marclint', '--quiet', samplePath], sample.length, /^-{5} -{5} -+\n *(\d+)/m)
  /** @type {(name: string, count: number, threads: number, result: typeof peer) => unknown[]} */
  const row = (name, count, threads, { rate, peakBytes }) => [
    name,
    count,
    threads,
    Math.round(rate),
    (rate / peer.rate).toFixed(0),
    peakBytes ? Math.round(peakBytes / 1e6) : '',
  ]

  const rows = [row('marclint', sample.length, 1, peer)]
  for (const [megabytes, threads] of [
    [240, 1],
    [240, DEFAULT_THREADS],
    [960, DEFAULT_THREADS],
  ]) {
    const { path, count } = input.toFile(megabytes)
    const command = mrrcCommand('lint', path, '--threads', String(threads))
    rows.push(row('mrrc lint', count, threads, measure(command, count, /warnings? in ([\d,]+) records/)))
  }
  printTable(
    `lint: ${input.name}`,
    ['Program', 'Records', 'Threads', 'Records a second', 'Times marclint', 'Peak MB'],
    rows,
  )
}
