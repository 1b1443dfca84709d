import type { Collector } from '@mrrc/core'

export default function counting(): Collector<number> {
  let count = 0
  return {
    add: () => void count++,
    addRun(_, more) {
      count += more
    },
    take() {
      const taken = count
      count = 0
      return taken
    },
  }
}
