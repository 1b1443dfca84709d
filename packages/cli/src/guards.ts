// What every command holds its files to.
import { type BigIntStats, fstatSync, readdirSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { expandGlob } from '@mrrc/formats/tools'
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
  constructor(
    inputs: readonly unknown[],
    private readonly isReadInFolder = (_name: string): boolean => true,
  ) {
    for (const input of inputs) {
      if (typeof input === 'string') for (const path of expandGlob(input)) this.#take(path)
      else this.#taken.add(identify(STANDARD_INPUT))
    }
  }

  claim(output: string | typeof STANDARD_OUTPUT): void {
    const identity = identify(output)
    if (identity !== undefined && this.#taken.has(identity)) {
      const name = output === STANDARD_OUTPUT ? 'standard output goes to a file that' : output
      throw new UsageError(`${name} is also an input or another output; write to a different file`)
    }
    this.#taken.add(identity)
  }

  /** A folder stands for the files under it. */
  #take(path: string): void {
    this.#taken.add(identify(path))
    if (!statOf(path)?.isDirectory()) return
    for (const entry of readdirSync(path, { withFileTypes: true })) {
      if (entry.isDirectory()) this.#take(join(path, entry.name))
      else if (this.isReadInFolder(entry.name)) this.#taken.add(identify(join(path, entry.name)))
    }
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
