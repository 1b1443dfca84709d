#!/usr/bin/env node
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { parseArgs } from 'node:util'
import { isCodec, runConformance } from './run.js'
import { formatTable } from './table.js'
import type { CodecUnderTest, ConformanceOptions } from './types.js'

const USAGE = `Usage: mrrc-conformance FILE [--json] [--seed N] [--skip ID=REASON]...

Tests the codec that FILE exports by default, or else each codec among its named exports.
An export named conformanceOptions supplies the options of runConformance.
Exit status: 0, all passed; 1, a case failed; 2, the kit could not be run.`

function findCodecs(exports: Record<string, unknown>): CodecUnderTest[] {
  if (isCodec(exports.default)) return [exports.default]
  // The named exports of a CommonJS module may show only as members of its default.
  const named = [...Object.values(exports), ...Object.values(exports.default ?? {})]
  return [...new Set(named.filter(isCodec))]
}

function parseSkip(argument: string): [string, string] {
  const [id = '', ...reason] = argument.split('=')
  return [id, reason.join('=')]
}

async function main(): Promise<number> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      json: { type: 'boolean' },
      seed: { type: 'string' },
      skip: { type: 'string', multiple: true },
      help: { type: 'boolean', short: 'h' },
    },
  })
  if (values.help) {
    console.log(USAGE)
    return 0
  }
  const [file] = positionals
  if (!file || positionals.length > 1) throw new Error(`expected one file\n\n${USAGE}`)
  const exports = await import(pathToFileURL(resolve(file)).href)
  const codecs = findCodecs(exports)
  if (codecs.length === 0)
    throw new Error(`expected ${file} to export a codec with a name, encode and decode, found none`)

  const options: ConformanceOptions = { ...exports.conformanceOptions }
  options.skip = { ...options.skip, ...Object.fromEntries((values.skip ?? []).map(parseSkip)) }
  if (values.seed !== undefined) options.seed = Number(values.seed)

  const reports = []
  for (const codec of codecs)
    reports.push({ name: options.name ?? codec.name, ...(await runConformance(codec, options)) })
  if (values.json) console.log(JSON.stringify(reports, null, 2))
  else console.log(reports.map((report) => formatTable(report.name, report)).join('\n\n'))
  return reports.every((report) => report.passed) ? 0 : 1
}

// Holds if a codec's promise never settles, and the process ends with nothing left to wait for.
process.exitCode = 2
main().then(
  (status) => {
    process.exitCode = status
  },
  (error) => console.error(`mrrc-conformance: ${error?.message ?? error}`),
)
