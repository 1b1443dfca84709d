// Draws docs/performance.svg from the rows of docs/performance.md whose third cell is a ratio.
// Usage: node benchmarks/src/draw-chart.js
import { readFileSync, writeFileSync } from 'node:fs'

const docs = new URL('../../docs/', import.meta.url)
const page = readFileSync(new URL('performance.md', docs), 'utf8')
const rows = [...page.matchAll(/^\| ([^|]+) \| ([^|]+) \| ([\d.]+)x \|/gm)].map(([, work, peer, ratio]) => ({
  label: `${work}: ${peer}`.replaceAll('`', '').replaceAll('&', '&amp;').replaceAll('<', '&lt;'),
  ratio: Number(ratio),
}))

const LINE = 19
const CHARACTER_WIDTH = 6.8
const PER_DECADE = 180
const ratios = rows.map(({ ratio }) => ratio)
const [least, most] = [Math.min(1, ...ratios), Math.max(1, ...ratios)]
const labelsEnd = Math.round(Math.max(...rows.map(({ label }) => label.length)) * CHARACTER_WIDTH) + 10
const x = (ratio) => Math.round(labelsEnd + 12 + Math.log10(ratio / least) * PER_DECADE)
const width = x(most) + 60
const height = rows.length * LINE + 70
const grid = [0.1, 0.3, 1, 3, 10, 30, 100]
  .filter((ratio) => ratio >= least && ratio <= most)
  .map(
    (ratio) =>
      `<path d="M${x(ratio)} 36V${height - 26}" stroke="#d0d7de"/><text x="${x(ratio)}" y="${height - 10}" text-anchor="middle">${ratio}x</text>`,
  )
const bars = rows.map(({ label, ratio }, index) => {
  const y = 42 + index * LINE
  const [left, right] = [x(Math.min(1, ratio)), x(Math.max(1, ratio))]
  return `<text x="${labelsEnd}" y="${y + 12}" text-anchor="end">${label}</text><rect x="${left}" y="${y}" width="${right - left}" height="14" fill="${ratio < 1 ? '#bc4c00' : '#0969da'}"/><text x="${right + 6}" y="${y + 12}">${ratio}x</text>`
})
const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="13" fill="#1f2328">
<title>How many times as fast as each peer</title>
<rect width="${width}" height="${height}" fill="#fff"/>
<text x="${width / 2}" y="22" text-anchor="middle" font-weight="bold">How many times as fast as each peer (log scale)</text>
${[...grid, ...bars].join('\n')}
</svg>
`
writeFileSync(new URL('performance.svg', docs), svg)
