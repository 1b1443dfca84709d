// Runs us and a peer in turn on the same input, so that a noisy machine slows both alike.
import { isShort } from './input.js'

const median = (values) => values.toSorted((left, right) => left - right)[values.length >> 1]
const shorten = (check) => String(check).slice(0, 200)

async function time(side) {
  const start = performance.now()
  const result = await side()
  return { seconds: result?.seconds ?? (performance.now() - start) / 1000, result }
}

/**
 * Each side does the work once and returns `{ check, seconds?, peakBytes? }`. `check` must be the same on
 * both sides, to show that they did the same work. The ratio is the median over the rounds.
 */
export async function compare({
  work,
  peerName,
  ours,
  peer,
  count,
  size,
  threads = 1,
  rounds = 7,
  warmUp = true,
}) {
  if (warmUp) for (const side of [ours, peer]) await side()
  const pairs = []
  for (let round = 0; round < (isShort ? Math.min(3, rounds) : rounds); round++)
    pairs.push([await time(ours), await time(peer)])
  const [ourCheck, peerCheck] = await Promise.all(
    pairs.at(-1).map(({ result }) => (typeof result.check === 'function' ? result.check() : result.check)),
  )
  if (ourCheck === undefined || ourCheck !== peerCheck)
    throw new Error(`${work}: we got ${shorten(ourCheck)} and ${peerName} got ${shorten(peerCheck)}`)

  const seconds = median(pairs.map(([our]) => our.seconds))
  const peak = (side) => Math.max(...pairs.map((pair) => pair[side].result.peakBytes ?? 0))
  return {
    work,
    peer: peerName,
    ratio: median(pairs.map(([our, their]) => their.seconds / our.seconds)),
    seconds,
    peerSeconds: median(pairs.map(([, their]) => their.seconds)),
    recordsPerSecond: count / seconds,
    megabytesPerSecond: size / 1e6 / seconds,
    peakMegabytes: peak(0) / 1e6,
    peerPeakMegabytes: peak(1) / 1e6,
    threads,
  }
}

/** Prints a Markdown table. */
export function printTable(title, header, rows) {
  const widths = header.map((name, column) =>
    Math.max(name.length, ...rows.map((row) => String(row[column]).length)),
  )
  const line = (cells) =>
    `| ${cells.map((cell, column) => String(cell).padEnd(widths[column])).join(' | ')} |`
  console.log(
    [`\n${title}\n`, line(header), line(widths.map((width) => '-'.repeat(width))), ...rows.map(line)].join(
      '\n',
    ),
  )
}

export function printComparisons(title, results) {
  printTable(
    title,
    ['Work', 'Peer', 'Ratio', 'Records/s', 'MB/s', 'Peak MB (ours, peer)', 'Threads', 'Plain path'],
    results.map((result) => [
      result.work,
      result.peer,
      `${result.ratio.toFixed(result.ratio < 10 ? 2 : 1)}x`,
      Math.round(result.recordsPerSecond).toLocaleString('en'),
      result.megabytesPerSecond.toFixed(0),
      result.peakMegabytes
        ? `${result.peakMegabytes.toFixed(0)}, ${result.peerPeakMegabytes.toFixed(0)}`
        : '',
      result.threads,
      result.plainShare === undefined ? '' : `${(result.plainShare * 100).toFixed(2)}%`,
    ]),
  )
}
