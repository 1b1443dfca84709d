import type { Progress } from '@mrrc/core/node'
import { plural } from './text.js'

const BAR_WIDTH = 20
const REDRAW_MS = 100

/** One line on standard error, if that is a terminal. */
export class ProgressBar {
  readonly #startedAt = Date.now()
  #drawnAt = this.#startedAt
  #isShown = false

  update(progress: Progress): void {
    const now = Date.now()
    if (!process.stderr.isTTY || now - this.#drawnAt < REDRAW_MS) return
    this.#drawnAt = now
    this.#isShown = true
    const line = describeProgress(progress, (now - this.#startedAt) / 1000)
    process.stderr.write(`\r${line.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`)
  }

  clear(): void {
    if (this.#isShown) process.stderr.write('\r\x1b[K')
    this.#isShown = false
  }
}

export function describeProgress({ records, bytesRead, totalBytes }: Progress, seconds: number): string {
  const counts = `${plural(records, 'record')}  ${(bytesRead / 1e6 / seconds).toFixed(1)} MB/s`
  if (!totalBytes || bytesRead === 0) return counts
  const share = Math.min(1, bytesRead / totalBytes)
  const bar = '█'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '░')
  const left = Math.ceil((seconds * (1 - share)) / share)
  const clock = `${Math.floor(left / 60)}:${String(left % 60).padStart(2, '0')}`
  return `${bar} ${String(Math.floor(share * 100)).padStart(3)}%  ${counts}  ${clock} left`
}
