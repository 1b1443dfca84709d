import { type DecodeContext, type Frame, MarcError, type RecordData } from '@mrrc/core'
import { createKernelParser } from '@mrrc/core/internal'
import { DEFAULT_LIMITS, quote } from '@mrrc/core/tools'
import PARSE from '../generated/parse.js'
import { describeDamage } from './damage.js'
import { fromAnyDialect } from './dialects.js'
import type { Reading, XmlParser } from './embedded.js'
import { refuseTooManyValues, scanValue } from './scan.js'
import { fromAnySystem } from './systems.js'

const STRING = /"(?:[^"\\]|\\[\s\S])*"/g
const LOOSE_TOKEN = /"(?:[^"\\]|\\[\s\S])*"|\b([A-Za-z]\w*)(?=\s*:)|([\]}])(?=\s*["{A-Za-z])|,(?=\s*[\]}])/g
const CONTROL_NUMBER =
  /"001"\s*(?::|,(?:\s*"ind[12]"\s*:\s*" ?"\s*,){0,2}\s*"(?:value|data|content)"\s*:|,[\s",nul]{0,80}"_"\s*,|,(?=\s*"[^"\\]*"\s*\]))\s*"([^"\\]*)"/

export function createParser(
  context: DecodeContext,
  xml: XmlParser | undefined,
): (frame: Frame<number>) => RecordData {
  const reading: Reading = {
    context,
    xml,
    readJson(bytes) {
      const scan = scanValue(bytes, 0, context.limits)
      if (scan === 'too deep') throw describeDamage(scan, context.limits)
      if (typeof scan !== 'object')
        throw new MarcError('MALFORMED', 'the record in a string is not valid JSON')
      const frame = { bytes, start: 0, end: bytes.length, state: scan.members }
      return parseRecord(frame, context, (value) => fromAnyDialect(value, context))
    },
  }
  const read = (value: unknown): RecordData => fromAnySystem(value, reading)
  const parseQuickly = createKernelParser(PARSE)
  const maxParts = context.limits.maxRecordParts ?? DEFAULT_LIMITS.maxRecordParts
  return (frame) => {
    // The kernel does not count fields and subfields, but each has a key.
    const record = frame.state <= maxParts ? parseQuickly(frame) : undefined
    if (record) return record
    context.tally('plainPath')
    return parseRecord(frame, context, read)
  }
}

function parseRecord(
  { bytes, start, end, state: members }: Frame<number>,
  context: DecodeContext,
  read: (value: unknown) => RecordData,
): RecordData {
  let text: string | undefined
  try {
    refuseTooManyValues(bytes, start, end, context.limits)
    text = context.text(bytes, start, end)
    const value = parseJson(text, context)
    // JSON.parse keeps the last of two equal keys, and says nothing.
    const repeated =
      countMembers(value) < members ? `an object has ${nameRepeatedKey(text)} twice` : undefined
    const record = read(value)
    if (repeated) context.salvage('MALFORMED', repeated, 'kept the last')
    return record
  } catch (error) {
    text ??= new TextDecoder().decode(bytes.subarray(start, end))
    context.controlNumber ??= CONTROL_NUMBER.exec(text)?.[1]
    throw error
  }
}

function parseJson(text: string, context: DecodeContext): unknown {
  let fault: Error
  try {
    return JSON.parse(text)
  } catch (error) {
    fault = error as Error
  }
  // marc4j's MARC-JSON has bare keys and lacks a comma; other writers leave control characters unescaped.
  const mended = text
    .replace(STRING, (string) =>
      string.replace(/[\x00-\x1f]/g, (control) => JSON.stringify(control).slice(1, -1)),
    )
    .replace(LOOSE_TOKEN, (token, key, bracket) =>
      key ? `"${key}"` : bracket ? `${bracket},` : token === ',' ? '' : token,
    )
  let value: unknown
  try {
    value = JSON.parse(mended)
  } catch {
    throw new MarcError('MALFORMED', `the record is not valid JSON: ${fault.message}`)
  }
  context.repair(
    'MALFORMED',
    'the record has bare keys, a missing or extra comma, or an unescaped control character',
    'read it all the same',
  )
  return value
}

function nameRepeatedKey(text: string): string {
  const open: Set<string>[] = []
  for (const [token, key, colon] of text.matchAll(/"([^"\\]*(?:\\.[^"\\]*)*)"(\s*:)?|[{}]/g)) {
    if (token === '{') open.push(new Set())
    else if (token === '}') open.pop()
    else if (colon && open.at(-1)?.has(key!)) return `the key ${quote(key)}`
    else if (colon) open.at(-1)?.add(key!)
  }
  return 'the same key'
}

function countMembers(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0
  let count = 0
  if (Array.isArray(value)) for (const item of value) count += countMembers(item)
  else for (const key in value) count += 1 + countMembers((value as Record<string, unknown>)[key])
  return count
}
