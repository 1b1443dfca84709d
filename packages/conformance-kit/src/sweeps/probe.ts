import type { RecordData } from '@mrrc/core'

/** One value under test, in the records that carry it. */
export interface Probe {
  /** Names the value in a failure. */
  readonly name: string
  readonly records: readonly RecordData[]
  /** The same with a plain value. A warning that this gets too is not about the value. */
  readonly plain: RecordData
  /** Everyday MARC, which no refusal or warning excuses. */
  readonly isOrdinary: boolean
  /** Too slow to send by every route, so only `encode` and `decode` get it. */
  readonly isHeavy?: boolean
  /** For a pack of many values: its halves, so that each value can be judged alone. */
  readonly split?: () => Probe[]
}

export interface Space<Value> {
  name(value: Value): string
  place(values: readonly Value[]): RecordData
  plain: Value
  isOrdinary(value: Value): boolean
}

/** Probes that each hold up to `size` values. A codec is far quicker on a few full records than on many. */
export function probesOf<Value>(space: Space<Value>, values: readonly Value[], size = 1): Probe[] {
  const plain = space.place([space.plain])
  const pack = (some: readonly Value[]): Probe => ({
    name:
      some.length === 1
        ? space.name(some[0]!)
        : `from ${space.name(some[0]!)} to ${space.name(some.at(-1)!)}`,
    records: [space.place(some)],
    plain,
    get isOrdinary() {
      return some.every(space.isOrdinary)
    },
    split: some.length > 1 ? () => slices(some, Math.ceil(some.length / 2)).map(pack) : undefined,
  })
  return slices(values, size).map(pack)
}

export function heavy(probes: readonly Probe[]): Probe[] {
  return probes.map((probe) => Object.assign(probe, { isHeavy: true }))
}

export function slices<Item>(items: readonly Item[], size: number): Item[][] {
  const all: Item[][] = []
  for (let at = 0; at < items.length; at += size) all.push(items.slice(at, at + size))
  return all
}

export function scalarsFrom(first: number, last: number): number[] {
  const scalars: number[] = []
  for (let code = first; code <= last; code++) if (code < 0xd800 || code > 0xdfff) scalars.push(code)
  return scalars
}

export function charactersFrom(first: number, last: number): string[] {
  return scalarsFrom(first, last).map((scalar) => String.fromCodePoint(scalar))
}

/** Every list of exactly `length` items, with repeats. */
export function arrangements<Item>(items: readonly Item[], length: number): Item[][] {
  if (length === 0) return [[]]
  return arrangements(items, length - 1).flatMap((start) => items.map((item) => [...start, item]))
}
