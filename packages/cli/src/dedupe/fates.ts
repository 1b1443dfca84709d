// How the first reading of the inputs tells the later ones what to do with each record.
import type { Fingerprint } from '@mrrc/edit'

/** Bits. A record that is `shown` is in the report. */
export const Fate = { kept: 1, dropped: 2, shown: 4 } as const

/** By file and record number; or, where those do not tell records apart, in order and for one thread. */
export type Fates = Map<string | undefined, Uint8Array> | Uint8Array

/** The numbers of the records read from one batch. */
export interface Places {
  file: string | undefined
  numbers: Uint32Array
}

export interface Member {
  file: string | undefined
  recordNumber: number
  id?: string
  print?: Fingerprint
}

/** Starts a tally that holds a `Member`, as JSON. */
export const MEMBER = 'member '
export const CHANGED = 'an input changed while it was being read'

export function arrangeFates(inOrder: Uint8Array, batches: Places[]): Fates {
  const lastNumbers = new Map<string | undefined, number>()
  for (const { file, numbers } of batches) {
    // A file was named twice, or two pipes have no name.
    if (numbers[0]! <= (lastNumbers.get(file) ?? 0)) return inOrder
    lastNumbers.set(file, numbers.at(-1)!)
  }
  const fates = new Map([...lastNumbers].map(([file, last]) => [file, new Uint8Array(last + 1)]))
  let index = 0
  for (const { file, numbers } of batches) {
    const ofFile = fates.get(file)!
    for (const number of numbers) ofFile[number] = inOrder[index++]!
  }
  return fates
}
