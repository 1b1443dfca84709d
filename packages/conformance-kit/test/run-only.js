import { runConformance } from '@mrrc/conformance-kit'

const refuse = () => {
  throw new Error('not a codec')
}
const listing = await runConformance({
  name: 'ids',
  encode: refuse,
  decode: refuse,
  read: refuse,
  write: refuse,
})
const IDS = [...listing.results, ...listing.checks].map(({ id }) => id)

/** Skips every other case, since a whole run for each faulty codec would take minutes. */
export function runOnly(id, codec) {
  const others = IDS.filter((other) => other !== id)
  return runConformance(codec, { skip: Object.fromEntries(others.map((other) => [other, 'not under test'])) })
}
