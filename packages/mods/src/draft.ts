import { type ControlField, leaderOf, type Material } from '@mrrc/core'
import type { Source } from './source.js'

/** What the rules share while they build one MARC record. */
export class Draft {
  /** Leader/17 is "abbreviated level", as the record has passed through a crosswalk. */
  readonly leader: string[] = [...'00000nam a22000003i 4500']
  /** Field 008, with "no attempt to code" wherever a blank would say something. */
  readonly fixed: string[] = [...'000000nuuuuuuuuxx |||||||||||||||||||| d']
  readonly controlFields: ControlField[] = []
  readonly #claimed = new Set<string>()

  constructor(readonly root: Source) {}

  get material(): Material | undefined {
    return leaderOf({ leader: this.leader.join('') }).material
  }

  /** True only the first time: for what a record can have just once. */
  claim(what: string): boolean {
    return !this.#claimed.has(what) && Boolean(this.#claimed.add(what))
  }

  setFixed(at: number, codes: string): void {
    this.fixed.splice(at, codes.length, ...codes)
  }

  /** Fills a position of 008 from an element, if its text has the right form and the position is free. */
  takeFixed(at: number, element: Source | undefined, form: RegExp): boolean {
    const codes = element?.takeAs((text) => (form.test(text) && this.claim(`008/${at}`) ? text : undefined))
    if (codes) this.setFixed(at, codes)
    return Boolean(codes)
  }
}
