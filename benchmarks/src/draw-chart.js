// Draws docs/performance.svg from the first table of docs/performance.md. Usage: node benchmarks/src/draw-chart.js
import { readFileSync, writeFileSync } from 'node:fs'

const docs = new URL('../../docs/', import.meta.url)
const rows = [
  ...readFileSync(new URL('performance.md', docs), 'utf8').matchAll(
    /^\| ([^|]+) \| ([^|]+) \| ([\d.]+)x \|/gm,
  ),
].map(([, work, peer, ratio]) => ({
  label: `${work}: ${peer}`.replaceAll('`', '').replaceAll('&', '&amp;').replaceAll('<', '&lt;'),
  ratio: Number(ratio),
}))

const LINE = 22
const x = (ratio) => Math.round(450 + Math.log10(ratio) * 180)
const height = rows.length * LINE + 70
const grid = [1, 3, 10, 30].map(
  (ratio) =>
    `<path d="M${x(ratio)} 36V${height - 26}" stroke="#d0d7de"/><text x="${x(ratio)}" y="${height - 10}" text-anchor="middle">${ratio}x</text>`,
)
const bars = rows.map(({ label, ratio }, index) => {
  const y = 42 + index * LINE
  const [left, right] = [x(Math.min(1, ratio)), x(Math.max(1, ratio))]
  return `<text x="400" y="${y + 12}" text-anchor="end">${label}</text><rect x="${left}" y="${y}" width="${right - left}" height="15" fill="${ratio < 1 ? '#bc4c00' : '#0969da'}"/><text x="${right + 6}" y="${y + 12}">${ratio}x</text>`
})
const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 840 ${height}" font-family="sans-serif" font-size="13" fill="#1f2328">
<title>How many times as fast as each peer</title>
<rect width="840" height="${height}" fill="#fff"/>
<text x="420" y="22" text-anchor="middle" font-weight="bold">How many times as fast as each peer (log scale)</text>
${[...grid, ...bars].join('\n')}
</svg>
`
writeFileSync(new URL('performance.svg', docs), svg)
