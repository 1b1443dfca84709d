import {
  type DataField,
  type DecodeContext,
  type Field,
  type Frame,
  MarcError,
  type RecordData,
  type Subfield,
} from '@mrrc/core'
import { checkPartCount, isDataTag } from '@mrrc/core/internal'
import { decodeUtf8, quote } from '@mrrc/core/tools'
import { LineCursor } from './lines.js'
import { type FieldLine, joinLongFields } from './long-fields.js'
import type { FrameState } from './split.js'
import { DATA_AT, SCRIPT_AT, usesHyphens } from './syntax.js'

/** In a run of dollar signs, the last two are the delimiter. */
const DELIMITER = /\$\$(?=[^$])/
const AFTER_LONE_RETURN = /\r\d{9,20} \w{3}/
const VISUAL_MATERIAL = /^.{6}[gkor]/

/** Reads a record in any dialect, and says what is wrong with it. */
export function parseAny(frame: Frame<FrameState>, context: DecodeContext): RecordData {
  const lines = joinLongFields(withoutPadding(readLines(frame, context), context), context)
  const writtenLeader = lines.find(({ tag }) => tag === 'LDR')?.data ?? ''
  const hasHyphens = usesHyphens(writtenLeader)
  let leader = writtenLeader.replace(hasHyphens ? /-/g : /\^/g, ' ')
  if (/^.{20}450?$/.test(leader)) {
    context.repair('INVALID_LEADER', 'the leader lacks its last blanks', 'put them back')
    leader = leader.padEnd(24)
  }
  const fields: Field[] = []
  let partCount = 0
  for (const line of lines) {
    const { tag, indicators, data } = line
    if (tag !== 'LDR' && hasSubfields(line)) {
      const pieces = data.split(DELIMITER, Math.min(context.limits.maxRecordParts ?? Infinity, 2 ** 30) + 1)
      partCount += pieces.length
      checkPartCount(partCount, context.limits)
      fields.push(readDataField(line, pieces, context))
      continue
    }
    if (indicators !== '  ') {
      const reason = `expected no indicators, found ${quote(indicators)}`
      context.repair('STRAY_DATA', reason, 'left them out', { tag, line: line.line })
    }
    if (tag === 'LDR') continue
    checkPartCount(++partCount, context.limits)
    const value = line.hasCarets ? data.replaceAll('^', ' ') : data
    fields.push({ tag, value: hasHyphens ? withoutHyphens(tag, value, leader) : value })
  }
  return { leader, fields }
}

function readLines(frame: Frame<FrameState>, context: DecodeContext): FieldLine[] {
  const { bytes } = frame
  const cursor = new LineCursor().open(bytes, frame.start, frame.end)
  const lines: FieldLine[] = []
  let number = ''
  let hasScriptCodes = true
  for (let line = frame.line ?? 1; cursor.advance(); line++) {
    if (cursor.isBlank) continue
    const { start, end, tagAt } = cursor
    const text = context.text(bytes, tagAt < 0 ? start : tagAt, end, { line })
    if (lines.length === 0 && tagAt >= 0) {
      number = decodeUtf8(bytes, start, tagAt)
      hasScriptCodes = cursor.hasScriptCode
    }
    if (AFTER_LONE_RETURN.test(text)) {
      const reason = 'lines end in a carriage return alone; save the file with line feeds'
      throw new MarcError('MALFORMED', reason, { line })
    }
    const dataAt = hasScriptCodes ? DATA_AT : SCRIPT_AT
    if (!cursor.hasLineEnd && (tagAt < 0 ? /^\d+(?: .{0,2})?$/.test(text) : text.length < dataAt)) {
      const reason = 'the input ends at the start of a line; it was probably cut short in transfer'
      if (lines.length === 0) throw new MarcError('TRUNCATED', reason, { line })
      context.salvage('TRUNCATED', reason, 'kept the lines above', { line })
    } else if (tagAt >= 0 && (!hasScriptCodes || cursor.hasScriptCode)) {
      checkPartCount(lines.length, context.limits)
      const [tag, indicators, data] = [text.slice(0, 3), text.slice(3, 5).padEnd(2), text.slice(dataAt)]
      if (tag === '001') context.controlNumber ??= data
      lines.push({ tag, indicators, data, line, hasCarets: hasScriptCodes })
    } else {
      const found = quote(decodeUtf8(bytes, start, end))
      const reason = `expected a system number, a tag, two indicators${hasScriptCodes ? ' and "L"' : ''}, found ${found}`
      const above = lines.at(-1)
      if (!above) throw new MarcError('MALFORMED', reason, { line })
      if (tagAt >= 0 || text.trimStart().startsWith(number.trimEnd())) {
        context.salvage('MALFORMED', reason, 'left the line out', { line })
      } else {
        context.repair('MALFORMED', reason, 'joined it to the line above', { line })
        above.data += text
      }
    }
  }
  return lines
}

/** What follows the leader's 24 characters probably follows every line. */
function withoutPadding(lines: FieldLine[], context: DecodeContext): FieldLine[] {
  const leader = lines.find(({ tag }) => tag === 'LDR')
  const padding = /^.{24}([ \t]+)$/.exec(leader?.data ?? '')?.[1]
  if (!padding) return lines
  const remedy = 'took as many off each line of the record'
  context.repair('MALFORMED', 'spaces follow the leader', remedy, { line: leader?.line })
  return lines.map((line) =>
    line.data.endsWith(padding) ? { ...line, data: line.data.slice(0, -padding.length) } : line,
  )
}

function hasSubfields({ tag, indicators, data }: FieldLine): boolean {
  if (tag.startsWith('00')) return data.startsWith('$$')
  return isDataTag(tag) || data.includes('$$') || indicators !== '  '
}

function readDataField(from: FieldLine, [stray, ...pieces]: string[], context: DecodeContext): DataField {
  const { tag, indicators, line } = from
  const subfields: Subfield[] = []
  if (stray) {
    const reason = `expected "$$" and a subfield code, found ${quote(stray)}`
    context.repair('MALFORMED', reason, 'kept it as $a', { tag, line })
    subfields.push({ code: 'a', value: stray })
  }
  for (const piece of pieces) {
    const code = String.fromCodePoint(piece.codePointAt(0)!)
    if (piece.includes('$$')) {
      context.repair('INVALID_SUBFIELD_CODE', 'a "$$" has no code', 'kept it as text', { tag, line })
    }
    subfields.push({ code, value: piece.slice(code.length) })
  }
  return { tag, ind1: indicators[0]!, ind2: indicators[1]!, subfields }
}

/** Hyphens are true in 007, and as the unknown running time of a film. */
function withoutHyphens(tag: string, value: string, leader: string): string {
  if (tag !== '006' && tag !== '008') return value
  const blanked = value.replaceAll('-', ' ')
  const isVisual = tag === '008' ? VISUAL_MATERIAL.test(leader) : /^[gkor]/.test(value)
  const timeAt = tag === '008' ? 18 : 1
  if (!isVisual || !value.startsWith('---', timeAt)) return blanked
  return `${blanked.slice(0, timeAt)}---${blanked.slice(timeAt + 3)}`
}
