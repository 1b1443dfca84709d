import type { Progress } from '../protocol.js'

const SLICE_MS = 20
const REPORT_MS = 100

/** Lets waiting messages in. A timer would be held back by some milliseconds each time. */
function giveWay(): Promise<void> {
  const { port1, port2 } = new MessageChannel()
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close())
    port2.postMessage(undefined)
  })
}

/** One call's work, done in slices so that the worker keeps answering. */
export class Task {
  isCancelled = false
  #pausedAt = performance.now()
  #reportedAt = Number.NEGATIVE_INFINITY

  constructor(private readonly onProgress: (progress: Progress) => void) {}

  get isDue(): boolean {
    return performance.now() - this.#pausedAt > SLICE_MS
  }

  throwIfCancelled(): void {
    if (this.isCancelled) throw new Error('cancelled')
  }

  async pause(progress: Progress): Promise<void> {
    if (performance.now() - this.#reportedAt > REPORT_MS) {
      this.#reportedAt = performance.now()
      this.onProgress(progress)
    }
    await giveWay()
    this.throwIfCancelled()
    this.#pausedAt = performance.now()
  }

  /** Goes through the items that there are now, a few at a time. */
  async *batches<Item>(items: readonly Item[]): AsyncGenerator<Item[]> {
    for (let at = 0, end = items.length; at < end; at += 32) {
      if (this.isDue) await this.pause({ share: at / end, records: at })
      yield items.slice(at, Math.min(end, at + 32))
    }
    this.throwIfCancelled()
  }

  async each<Item>(items: readonly Item[], visit: (item: Item, index: number) => void): Promise<void> {
    let index = 0
    for await (const batch of this.batches(items)) for (const item of batch) visit(item, index++)
  }
}
