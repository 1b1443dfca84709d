import { existsSync, readdirSync } from 'node:fs'
import { basename, dirname } from 'node:path'
import { showControls } from '@mrrc/core/tools'
import { plural } from './text.js'

/** The files of a split: part.mrc stands for part-0001.mrc, part-0002.mrc and so on. */
export class Parts {
  written = 0
  readonly #stem: string
  readonly #ending: string

  constructor(name: string) {
    this.#ending = /(?:\.\w+)?(?:\.gz)?$/.exec(basename(name))![0]
    this.#stem = `${name.slice(0, name.length - this.#ending.length)}-`
  }

  pathOf(number: number): string {
    return `${this.#stem}${String(number).padStart(4, '0')}${this.#ending}`
  }

  describeWritten(): string {
    return this.#describe(1, this.written, this.written)
  }

  /** The parts of an earlier split, which a glob would take together with these. */
  describeStale(): string | undefined {
    const folder = dirname(this.pathOf(1))
    const stale = (existsSync(folder) ? readdirSync(folder) : [])
      .map((name) => [name, Number.parseInt(name.slice(basename(this.#stem).length), 10)] as const)
      .filter(([name, number]) => number > this.written && name === basename(this.pathOf(number)))
      .map(([, number]) => number)
      .sort((left, right) => left - right)
    return stale.length > 0 ? this.#describe(stale[0]!, stale.at(-1)!, stale.length) : undefined
  }

  #describe(first: number, last: number, count: number): string {
    const range = count > 1 ? `${plural(count, 'part')}, ${this.pathOf(first)} to ` : ''
    return showControls(range + this.pathOf(last))
  }
}
