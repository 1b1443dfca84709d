import { quote } from '@mrrc/core/tools'
import type { Arguments } from './arguments.js'
import { UsageError } from './failure.js'

export type Range = readonly [first: number, last: number]

export function isInRanges(number: number, ranges: readonly Range[]): boolean {
  return ranges.some(([first, last]) => number >= first && number <= last)
}

/** The numbers that a flag lists, as in 1,5-9,20- */
export function rangesOf(args: Arguments, name: string): Range[] {
  return args
    .all(name)
    .flatMap((list) => list.split(','))
    .map((text) => {
      const [, first, dash, last] = /^\s*(\d+)\s*(?:(-)\s*(\d+)?\s*)?$/.exec(text) ?? []
      const range = [Number(first), Number(dash ? (last ?? Number.POSITIVE_INFINITY) : first)] as const
      if (range[0] >= 1 && range[1] >= range[0]) return range
      throw new UsageError(
        `--${name} takes numbers from 1 and rising ranges, as in 1,5-9, not ${quote(text)}`,
      )
    })
}
