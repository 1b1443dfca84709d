import type { Case } from '../case.js'
import type { Probe } from './probe.js'
import { routesOf } from './routes.js'
import { files, shapes, sizes } from './shapes.js'
import { Sifter } from './sift.js'
import { codes, indicators, leaders, tags } from './structure.js'
import { characters, lookalikes } from './text.js'

/** The probes share a file, unless each is to be sent `alone`. */
function sweep(id: string, name: string, makeProbes: () => Probe[], { alone = false } = {}): Case {
  return {
    id,
    name,
    async run(subject) {
      const probes = makeProbes()
      const sifters = routesOf(subject).map((route) => new Sifter(route))
      for (const sifter of sifters) {
        const sent = sifter === sifters[0] ? probes : probes.filter(({ isHeavy }) => !isHeavy)
        for (const some of alone ? sent.map((probe) => [probe]) : [sent]) await sifter.sift(some)
      }
      return (['refused', 'reported'] as const)
        .map((fate) =>
          summarize(
            fate,
            sifters.flatMap((sifter) => sifter[fate]),
          ),
        )
        .filter(Boolean)
        .join('; ')
    },
  }
}

function summarize(fate: string, probes: readonly Probe[]): string {
  const [first, ...rest] = new Set(probes.map(({ name }) => name))
  if (!first) return ''
  return `${fate} ${first}${rest.length > 0 ? ` and ${rest.length} more` : ''}`
}

export const sweeps: readonly Case[] = [
  sweep('leaders', 'Every printable value at every leader position', leaders),
  sweep('ind', 'Every ASCII indicator', indicators),
  sweep('codes', 'Every ASCII subfield code', codes),
  sweep('tags', 'Tags of digits, letters and signs', tags),
  sweep('unicode', 'Every Unicode scalar value', characters),
  sweep('text', 'Text that looks like something else', lookalikes),
  sweep('shapes', 'Orders and repeats of fields and subfields', shapes),
  sweep('sizes', 'Long values, fields and records', sizes, { alone: true }),
  sweep('files', 'Repeated records and long files', files, { alone: true }),
]
