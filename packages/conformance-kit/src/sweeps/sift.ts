// Sends probes in bulk, and narrows any trouble down to single values, so that one excuse covers no other.
import type { RecordData } from '@mrrc/core'
import { firstDifference } from '../compare.js'
import { describeError, Failure } from '../failure.js'
import { fidelitySet } from '../records/fidelity.js'
import { changeElsewhere, isReported, withoutRelabelling } from './excuse.js'
import { type Probe, slices } from './probe.js'
import type { Route } from './routes.js'

/** Without a bound, a codec that refuses all unassigned characters would be asked about each of 800,000. */
const MOST_EXCUSED_FROM_PACKS = 2048

interface Trip {
  /** Unset if the records came back as they were. */
  fault?: string
  isRefused?: boolean
  records?: RecordData[]
  warnings: unknown[]
}

export class Sifter {
  readonly refused: Probe[] = []
  readonly reported: Probe[] = []
  readonly #backgrounds = new Map<RecordData, unknown[]>()
  #soundWarnings?: unknown[]
  #excusedFromPacks = 0

  constructor(readonly route: Route) {}

  /** Throws `Failure` unless each probe is kept, refused or reported. */
  async sift(probes: readonly Probe[]): Promise<void> {
    if (this.route.isSingle) {
      for (const probe of probes) if (probe.records.length === 1) await this.#judge(probe)
      return
    }
    const kept = await this.#narrow(probes)
    if (!kept || kept.length < 2) return
    // Some losses show only among other records.
    const { fault, records } = await this.#send(kept)
    if (!fault) return
    const culprit = kept.find((probe, at) => firstDifference(probe.records, records?.slice(at, at + 1)))
    throw this.#failure(culprit ?? kept.at(-1)!, `kept alone, but not among ${kept.length} records: ${fault}`)
  }

  /** Gives the probes that need no excuse, or nothing if they all came back together. */
  async #narrow(probes: readonly Probe[]): Promise<readonly Probe[] | undefined> {
    if (probes.length === 1) return (await this.#judge(probes[0]!)) ? undefined : []
    // A crash is left for the single probe that causes it, which can be named.
    const trip = await this.#send(probes).catch(() => undefined)
    if (trip && !trip.fault) return undefined
    const kept: Probe[] = []
    if (trip?.records?.length === probes.length) {
      for (const [at, probe] of probes.entries()) {
        if (!firstDifference(probe.records, [trip.records[at]]) || (await this.#judge(probe)))
          kept.push(probe)
      }
    } else {
      for (const some of slices(probes, Math.ceil(probes.length / 8)))
        kept.push(...((await this.#narrow(some)) ?? some))
    }
    return kept
  }

  /** Gives true if the probe was kept, and false if it was excused. */
  async #judge(probe: Probe, isFromPack = false): Promise<boolean> {
    const trip = await this.#send([probe])
    if (!trip.fault) return true
    const objection = await this.#objection(probe, trip)
    if (probe.split && (objection || this.#excusedFromPacks < MOST_EXCUSED_FROM_PACKS)) {
      let isExplained = false
      for (const half of probe.split()) if (!(await this.#judge(half, true))) isExplained = true
      // A pack may be refused for its size alone.
      if (trip.isRefused || (isExplained && trip.warnings.length > 0)) return false
    }
    if (objection) throw this.#failure(probe, objection)
    if (isFromPack) this.#excusedFromPacks++
    this[trip.isRefused ? 'refused' : 'reported'].push(probe)
    return false
  }

  /** Says why the fault of this trip has no excuse. */
  async #objection({ records, plain, isOrdinary }: Probe, trip: Trip): Promise<string | undefined> {
    if (!trip.isRefused) {
      if (!trip.records) return `written, but not read back: ${trip.fault}`
      if (trip.warnings.length === 0) return `changed in silence: ${trip.fault}`
    }
    if (isOrdinary) return `ordinary MARC must be kept: ${trip.fault}`
    if (!trip.records) return undefined

    if (!isReported(records[0]!, plain, trip.warnings, await this.#backgroundOf(plain)))
      return `changed with only an unrelated warning: ${trip.fault}`
    // Leaving out a whole record, and saying so, is a report too.
    if (records.length > 1 || trip.records.length === 0) return undefined
    const other = trip.records.length > 1 ? trip.fault : changeElsewhere(records[0]!, plain, trip.records[0]!)
    return other && `reported, but something else changed too: ${other}`
  }

  /** The warnings that the codec gives without the value: for the plain record, and for varied sound ones. */
  async #backgroundOf(plain: RecordData): Promise<unknown[]> {
    let warnings = this.#backgrounds.get(plain)
    if (warnings) return warnings
    if (!this.#soundWarnings) {
      this.#soundWarnings = []
      for (const some of slices(fidelitySet(), this.route.isSingle ? 1 : Infinity))
        this.#soundWarnings.push(...(await this.#trip('the fidelity set', some)).warnings)
    }
    warnings = this.#soundWarnings.concat((await this.#trip('a plain record', [plain])).warnings)
    this.#backgrounds.set(plain, warnings)
    return warnings
  }

  #send(probes: readonly Probe[]): Promise<Trip> {
    const what = probes.length === 1 ? probes[0]!.name : `a file of ${probes.length} records`
    return this.#trip(
      what,
      probes.flatMap(({ records }) => records),
    )
  }

  async #trip(what: string, records: readonly RecordData[]): Promise<Trip> {
    const written = await this.route.out(what, records)
    if (written.refused) return { fault: describeError(written.error), isRefused: true, warnings: [] }
    const read = await this.route.back(what, written.value)
    if (read.refused) return { fault: describeError(read.error), warnings: written.warnings }
    const actual = read.value.map((record, at) => withoutRelabelling(records[at], record))
    return {
      fault: firstDifference(records, actual),
      records: actual,
      warnings: written.warnings.concat(read.warnings),
    }
  }

  #failure(probe: Probe, detail: string): Failure {
    return new Failure(`${probe.name}, through ${this.route.name}: ${detail}`)
  }
}
