// What a codec must also do, beyond the 22 named cases.
import { commonLength } from '../bytes.js'
import type { Case } from '../case.js'
import { Failure, show } from '../failure.js'
import { BOOK_008, book, control, data, note, times } from '../records/build.js'
import { fidelitySet } from '../records/fidelity.js'
import { createRandom, randomRecords } from '../records/random.js'
import { copyRecords, type Subject } from '../subject.js'
import { sweeps } from '../sweeps/index.js'
import { accepted, expectKept, expectSame } from './expect.js'

function cut(bytes: Uint8Array, nextSize: () => number): Uint8Array[] {
  const chunks: Uint8Array[] = []
  for (let at = 0; at < bytes.length; at += chunks.at(-1)!.length)
    chunks.push(bytes.subarray(at, at + nextSize()))
  return chunks
}

async function expectAnyChunking(subject: Subject): Promise<void> {
  const records = [book(note('é 語 📚'), note('\ufeffMarked')), ...randomRecords(subject.seed, 4)]
  const file = await expectKept(subject, 'the whole file', records)
  const expectRead = async (what: string, chunks: Uint8Array[]): Promise<void> =>
    expectSame(what, records, accepted(what, await subject.read(what, chunks)))

  await expectRead('one chunk', [file])
  for (const size of [1, 2, 3, 7, 64, 1024])
    await expectRead(
      `chunks of ${size} bytes`,
      cut(file, () => size),
    )
  const random = createRandom(subject.seed)
  for (const bound of times(20, (round) => 4 + round * round * 4)) {
    await expectRead(
      `chunks of 0 to ${bound - 1} bytes, seed ${subject.seed}`,
      cut(file, () => random(bound)),
    )
  }
}

async function expectWriteAgrees(subject: Subject): Promise<void> {
  const records = fidelitySet()
  for (const isAsync of [false, true]) {
    const what = `writing from ${isAsync ? 'an async iterable' : 'an array'}`
    const file = accepted(what, await subject.write(what, records, isAsync))
    expectSame(`${what}, then decode`, records, accepted(what, await subject.decode(what, file)))
    if (subject.codec.read)
      expectSame(`${what}, then read`, records, accepted(what, await subject.read(what, [file])))
  }
}

async function expectInputUntouched({ codec, options }: Subject): Promise<void> {
  const records = [
    book(data('650', ' 0', 'x Cafe\u0301 ', 'a'), data('245', '10', 'aTitle')),
    book(note('Next')),
  ]
  const given = copyRecords(records)
  const file = new Uint8Array(await codec.encode(given, { ...options.encodeOptions }))
  expectSame('encode changed the records it was given', records, given)
  const bytes = file.slice()
  await codec.decode(bytes, { ...options.decodeOptions })
  const same = commonLength(file, bytes)
  if (same < file.length) {
    throw new Failure(
      `decode changed the bytes it was given: byte ${same}: expected ${file[same]}, found ${bytes[same]}`,
    )
  }
}

/** Several cases take any warning as a report, so a codec that always warns would pass them unearned. */
async function expectQuiet(subject: Subject): Promise<void> {
  const what = 'a sound record'
  const encoded = await subject.encode(what, [book(control('008', BOOK_008), data('245', '00', 'aTitle.'))])
  const decoded = await subject.decode(what, accepted(what, encoded))
  accepted(what, decoded)
  const warnings = [encoded, decoded].flatMap((step) => (step.refused ? [] : step.warnings))
  if (warnings.length > 0)
    throw new Failure(
      `${what}: expected no warning, found ${show(Object(warnings[0]).message ?? warnings[0])}`,
    )
}

export const checks: readonly Case[] = [
  {
    id: 'fidelity',
    name: 'Bibliographic, authority and holdings records',
    async run(subject) {
      const records = fidelitySet()
      await expectKept(subject, 'the fidelity set', records)
      await expectKept(subject, 'a file of no records', [])
      return `${records.length} records`
    },
  },
  {
    id: 'random',
    name: 'Random records',
    async run(subject) {
      const records = randomRecords(subject.seed, 200)
      await expectKept(subject, `seed ${subject.seed}`, records)
      return `${records.length} records, seed ${subject.seed}`
    },
  },
  { id: 'input', name: 'Input is left untouched', run: expectInputUntouched },
  { id: 'read', name: 'read agrees with decode for any chunking', needs: 'read', run: expectAnyChunking },
  { id: 'write', name: 'write agrees with encode', needs: 'write', run: expectWriteAgrees },
  { id: 'quiet', name: 'A sound record gets no warning', run: expectQuiet },
  ...sweeps,
]
