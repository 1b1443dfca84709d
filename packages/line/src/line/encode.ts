import {
  type EncodeContext,
  type Field,
  isDataField,
  MarcError,
  type MarcRecord,
  type Place,
  type RowEncoder,
} from '@mrrc/core'
import { isDataTag, tagNumber } from '@mrrc/core/internal'
import { type ByteWriter, copyBytes, quote, type RecordView, viewRecord } from '@mrrc/core/tools'
import { splitLeaderLine } from './leader.js'
import { CR, DOLLAR, FIELD_LINE, LF, marginOfLeader, SPACE } from './syntax.js'

const FULLWIDTH_DOLLAR = '\uff04'
/** A tag, two indicators, a space and a line end, with room for `copyBytes`. */
const FIELD_OVERHEAD = 16

export function createEncoder(context: EncodeContext): RowEncoder {
  return {
    write(record: MarcRecord, out: ByteWriter): void {
      const view = viewRecord(record)
      out.writeText(`${leaderLine(view.leader)}\n`)
      for (let field = 0; field < view.fieldCount; field++) {
        if (!writeUsualField(view, field, out))
          out.writeText(`${fieldLine(record.fields[field]!, view.leader, context)}\n`)
      }
      out.writeByte(LF)
    },
  }
}

/** A leader that could not be known by its shape gets a label. */
function leaderLine(leader: string): string {
  if (/[\r\n]/.test(leader))
    throw new MarcError(
      'UNWRITABLE_CHARACTER',
      `the line format cannot hold the line break in the leader ${quote(leader)}`,
    )
  return marginOfLeader(leader) === '' && splitLeaderLine(leader)[0] === 'yaz' ? leader : `LDR ${leader}`
}

/** Writes nothing and gives false unless the field has a numeric tag of its kind, and no "$" or line break. */
function writeUsualField(view: RecordView, field: number, out: ByteWriter): boolean {
  const { bytes, words, codeAt, valueAt, valueEnd } = view
  const tagAt = view.tagAt[field]!
  const tag = tagNumber(bytes, tagAt)
  const indicatorsAt = view.indicatorsAt[field]!
  const first = view.firstSubfield[field]!
  const last = view.firstSubfield[field + 1]!
  const isControl = indicatorsAt < 0
  if (tag < 0 || isControl !== tag < 10 || first === last) return false
  out.reserve(valueEnd[last - 1]! - codeAt[first]! + (last - first) * 4 + FIELD_OVERHEAD)
  const target = out.bytes
  copyBytes(words, tagAt, tagAt + 3, out.words, out.length)
  let to = out.length + 3
  target[to++] = SPACE
  for (let at = indicatorsAt; !isControl && at < indicatorsAt + 2; at++) {
    if (bytes[at]! < SPACE || bytes[at] === DOLLAR) return false
    target[to++] = bytes[at]!
  }
  for (let subfield = first; subfield < last; subfield++) {
    if (!isControl) {
      const code = bytes[codeAt[subfield]!]!
      if (code <= SPACE || code >= 0x80) return false
      target[to++] = SPACE
      target[to++] = DOLLAR
      target[to++] = code
      target[to++] = SPACE
    }
    for (let at = valueAt[subfield]!, end = valueEnd[subfield]!; at < end; at++) {
      const byte = bytes[at]!
      if (byte <= DOLLAR && (byte === DOLLAR || byte === LF || byte === CR)) return false
      target[to++] = byte
    }
  }
  target[to++] = LF
  out.length = to
  return true
}

function fieldLine(field: Field, leader: string, context: EncodeContext): string {
  const { tag } = field
  const line = `${tag} ${isDataField(field) ? dataContent(field, context) : controlContent(field, leader, context)}`
  if (!FIELD_LINE.test(line) || tag === 'LDR' || tag[0] === '>' || tag[0] === '(')
    throw new MarcError('INVALID_TAG', `the line format cannot hold this field under the tag ${quote(tag)}`, {
      tag,
    })
  return line
}

function controlContent(
  { tag, value }: { tag: string; value: string },
  leader: string,
  context: EncodeContext,
): string {
  const text = onOneLine(value, context, { tag })
  if (isDataTag(tag)) {
    const reason = 'the line format cannot hold a control field under a tag from 010 to 999'
    context.salvage('AMBIGUOUS_FIELD', reason, 'wrote its value as $a', { tag })
    return `   $a ${withoutDelimiters(text, context, { tag })}`
  }
  const declared = /[3-9]/.test(leader[10]!) ? leader[10] : 2
  const startsAsDataField = new RegExp(`^(?:.{2}|.{${declared}}) \\$. `, 'su').test(text)
  return startsAsDataField ? withoutDelimiters(text, context, { tag }) : text
}

function dataContent(
  { tag, ind1, ind2, subfields }: Extract<Field, { ind1: string }>,
  context: EncodeContext,
): string {
  if (subfields.length === 0 && !isDataTag(tag)) {
    const reason = 'the line format cannot tell this data field, which has no subfields, from a control field'
    context.salvage('AMBIGUOUS_FIELD', reason, 'wrote its indicators', { tag })
  }
  let content = onOneLine(ind1 + ind2, context, { tag })
  for (const [index, { code, value }] of subfields.entries()) {
    const place = { tag, subfield: code }
    if (/[\r\n]/.test(code))
      throw new MarcError(
        'INVALID_SUBFIELD_CODE',
        `the line format cannot hold the subfield code ${quote(code)}`,
        place,
      )
    // The space of the next delimiter would complete one that the value ends in.
    const following = index + 1 < subfields.length ? ' ' : ''
    const text = withoutDelimiters(onOneLine(value, context, place) + following, context, place)
    content += ` $${code} ${text.slice(0, text.length - following.length)}`
  }
  return content
}

function onOneLine(text: string, context: EncodeContext, place: Place): string {
  if (!/[\r\n]/.test(text)) return text
  context.salvage('UNWRITABLE_CHARACTER', 'the line format cannot hold a line break', 'wrote a space', place)
  return text.replace(/[\r\n]/g, ' ')
}

function withoutDelimiters(text: string, context: EncodeContext, place: Place): string {
  const found = / \$. /su.exec(text)
  if (!found) return text
  const reason = `the line format cannot hold the text ${quote(found[0])}, which would be read as a subfield`
  context.salvage('UNWRITABLE_CHARACTER', reason, 'wrote a fullwidth dollar sign (U+FF04)', place)
  return text.replace(/(?<= )\$(?=. )/gsu, FULLWIDTH_DOLLAR)
}
