import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

export const LEADER = '00000nam a2200000 i 4500'
export const FIXTURE_NAMES = ['books', 'serials', 'music', 'maps', 'authority', 'holdings', 'scripts']

export const fixturePath = (name) => fileURLToPath(new URL(`../../fixtures/${name}`, import.meta.url))
export const fixture = (name) => new Uint8Array(readFileSync(fixturePath(name)))
export const expectedRecords = (name) =>
  JSON.parse(readFileSync(fixturePath(`${name}.expected.json`), 'utf8'))
export const allFixtureRecords = () => FIXTURE_NAMES.flatMap(expectedRecords)

export const utf8 = (text) => new TextEncoder().encode(text)
export const textOf = (bytes) => Buffer.from(bytes).toString()
/** One byte for each character. */
export const latin1 = (text) => new Uint8Array(Buffer.from(text, 'latin1'))
export const join = (...parts) =>
  new Uint8Array(Buffer.concat(parts.map((part) => (typeof part === 'string' ? latin1(part) : part))))

/** A data field: `field('245', '10', 'aTitle', 'cAuthor')`. */
export function field(tag, indicators, ...subfields) {
  return {
    tag,
    ind1: indicators[0],
    ind2: indicators[1],
    subfields: subfields.map((text) => ({ code: text[0], value: text.slice(1) })),
  }
}

export function titled(id, title = `Title ${id}`) {
  return { leader: LEADER, fields: [{ tag: '001', value: id }, field('245', '10', `a${title}`)] }
}

/** Plain data, without the leader's two lengths. */
export function content(records) {
  return records.map(({ leader, fields }) => ({ leader: leader.slice(5, 12) + leader.slice(17), fields }))
}

export const ids = (records) => records.map((record) => record.value('001'))

export function* chunked(bytes, sizes) {
  for (let at = 0, turn = 0; at < bytes.length; turn++) {
    const size = sizes[turn % sizes.length]
    yield bytes.subarray(at, at + size)
    at += size
  }
}

export async function collect(items) {
  const list = []
  for await (const item of items) list.push(item)
  return list
}

/** Options that gather problems, and the lists that they fill. */
export function gather(options = {}) {
  const warnings = []
  const errors = []
  return {
    warnings,
    errors,
    options: { ...options, onWarning: (each) => warnings.push(each), onError: (each) => errors.push(each) },
  }
}

export function decodeWithProblems(codec, bytes, settings) {
  const { options, ...problems } = gather(settings)
  return { records: codec.decode(bytes, options), ...problems }
}

/** All that a reader of `source` can observe. */
export async function outcomeOf(codec, source, settings) {
  const { options, warnings, errors } = gather(settings)
  const records = await collect(codec.read(source, options)).then(content, (error) => {
    if (error.name !== 'MarcError') throw error
    return error.message
  })
  return { records, problems: [...warnings, ...errors].map(({ code, message }) => `${code} ${message}`) }
}

export function thrownBy(action) {
  try {
    action()
  } catch (error) {
    return error
  }
  throw new Error('expected an error, but none was thrown')
}
