import { execFileSync } from 'node:child_process'
import { deserialize, serialize } from 'node:v8'
import { json } from '@mrrc/json'
import { outcomeOf } from '../../../tests/support/records.js'

function* cut(bytes, sizes) {
  for (let at = 0, index = 0; at < bytes.length; index++) {
    const size = sizes[index % sizes.length] * 5
    yield bytes.subarray(at, at + size)
    at += size
  }
}

/** What reading each case gives, and how many of its records took the plain path. */
export async function outcomesOf(cases) {
  const results = []
  for (const { bytes, sizes, options } of cases) {
    let plain = 0
    const onTally = (name) => (plain += Number(name === 'plainPath'))
    const outcome = await outcomeOf(json, cut(bytes, sizes), { ...options, onTally })
    results.push({ outcome: JSON.stringify(outcome), plain })
  }
  return results
}

export function outcomesWithoutKernels(cases) {
  const script = `
    delete globalThis.WebAssembly
    const { outcomesOf } = await import(${JSON.stringify(import.meta.url)})
    const { deserialize, serialize } = await import('node:v8')
    const { buffer } = await import('node:stream/consumers')
    process.stdout.write(serialize(await outcomesOf(deserialize(await buffer(process.stdin)))))`
  const settings = { input: serialize(cases), maxBuffer: 2 ** 28 }
  return deserialize(execFileSync(process.execPath, ['--input-type=module', '-e', script], settings))
}
