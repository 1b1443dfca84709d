// Core checks a whole record and knows only where that starts. Checking a part early names the part's line.
import {
  type Context,
  checkRecord,
  type Field,
  isDataField,
  MarcError,
  MarcRecord,
  type RecordData,
} from '@mrrc/core'

const SOUND_LEADER = /* @__PURE__ */ new MarcRecord().leader

const isAscii = (text: string | undefined, length: number): boolean =>
  text?.length === length && /^[\0-\x7f]*$/.test(text)

export function checkLeaderAt(line: number, leader: string, context: Context): string {
  return isAscii(leader, 24) ? leader : checkAt(line, { leader, fields: [] }, context).leader
}

export function checkFieldAt<Kind extends Field>(line: number, field: Kind, context: Context): Kind {
  const isSound =
    isAscii(field.tag, 3) &&
    (!isDataField(field) ||
      (isAscii(field.ind1, 1) &&
        isAscii(field.ind2, 1) &&
        field.subfields.every(({ code }) => isAscii(code, 1))))
  return isSound
    ? field
    : (checkAt(line, { leader: SOUND_LEADER, fields: [field] }, context).fields[0] as Kind)
}

function checkAt(line: number, part: RecordData, context: Context): RecordData {
  try {
    return checkRecord(part, {
      strictness: context.strictness,
      onWarning: ({ code, reason, tag, subfield }) => context.warn(code, reason, { tag, subfield, line }),
    })
  } catch (error) {
    if (!(error instanceof MarcError)) throw error
    throw new MarcError(error.code, error.reason, { tag: error.tag, subfield: error.subfield, line })
  }
}
