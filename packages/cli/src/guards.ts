// What every command holds its files to.
import { type BigIntStats, fstatSync, statSync } from 'node:fs'
import { resolve } from 'node:path'
import { UsageError } from './failure.js'

const STANDARD_INPUT = 0
export const STANDARD_OUTPUT = 1

/**
 * Keeps a job from writing to a file that it reads or writes already. Replacing an input would lose its rejected
 * records for good, and appending to one would never end.
 */
export class FileGuard {
  readonly #taken = new Set<string | undefined>()

  /** Anything but a path stands for standard input. */
  constructor(inputs: readonly unknown[]) {
    for (const input of inputs) this.#taken.add(identify(typeof input === 'string' ? input : STANDARD_INPUT))
  }

  claim(output: string | typeof STANDARD_OUTPUT): void {
    const identity = identify(output)
    if (identity !== undefined && this.#taken.has(identity)) {
      const name = output === STANDARD_OUTPUT ? 'standard output goes to a file that' : output
      throw new UsageError(`${name} is also an input or another output; write to a different file`)
    }
    this.#taken.add(identity)
  }
}

export function isFile(target: string | number): boolean {
  return statOf(target)?.isFile() === true
}

/** The same for two names of one file. Undefined for a device or a pipe, which may be named any number of times. */
function identify(target: string | number): string | undefined {
  const stats = statOf(target)
  if (!stats) return resolve(String(target))
  return stats.isFile() ? `${stats.dev}:${stats.ino}` : undefined
}

/** Without `bigint`, the stat of a pipe is left where Node's `realpath` reads it, and imports stop following links. */
function statOf(target: string | number): BigIntStats | undefined {
  return typeof target === 'number'
    ? fstatSync(target, { bigint: true })
    : statSync(target, { throwIfNoEntry: false, bigint: true })
}
