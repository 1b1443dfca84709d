// Holds one record to the tables of src/sieve/tables.ts, and sets aside the fields that tables cannot judge.
import {
  BASE_ADDRESS_AT,
  DELIMITER,
  ENTRY_LENGTH,
  isDigitTag,
  LEADER_LENGTH,
  MAX_RUN_LENGTH,
  readFiveDigits,
  SPACE,
  tagAt,
} from '../../core/kernels/lib/iso2709'
import { addField, addSubfield, dropSubfields, startExcerpt } from './lib/excerpt'
import { Code, Indicator, Table, Tag, Verdict } from './lib/layout'
import { isAscii, isPlainUrl, isSuspect, separatorAfter, startsWithLongWord, startText } from './lib/text'

export {
  CODE_AT,
  countFields,
  EXCERPT,
  excerptLength,
  FIRST_SUBFIELD,
  INDICATORS_AT,
  IS_PLAIN,
  TAG_AT,
  VALUE_AT,
  VALUE_END,
} from './lib/excerpt'

/** Records that core has checked, so that their numbers can be trusted. */
export const RUN = memory.data(MAX_RUN_LENGTH + 64, 16)
/** For each of three kinds of record, and each tag. */
export const TABLES = memory.data(3 * 1000 * Table.size, 16)
/** By the last five bits of each of three small letters, the first lowest: whether they are a current code. */
export const LANGUAGES = memory.data(1 << 15, 16)
/** By tag: whether this record has had it. */
const MET = memory.data(1000, 16)

/** Returns a verdict, or the number of a tag whose table is yet to be written. */
export function screen(from: usize, kind: usize, requiredFields: i32, needsMainEntry: bool): i32 {
  const record = RUN + from
  const base = record + readFiveDigits(record + BASE_ADDRESS_AT)
  const tables = TABLES + kind * 1000 * Table.size
  let required = 0
  let mainEntries = 0
  memory.fill(MET, 0, 1000)
  startExcerpt(record)
  for (let entry = record + LEADER_LENGTH, start = base; entry + 1 < base; entry += ENTRY_LENGTH) {
    const tag = numberAt(entry)
    if (tag < 0 || start !== base + fourDigitsAt(entry + 8) + u32(load<u8>(entry, 7) & 15) * 10_000)
      return Verdict.doubtful
    const end = start + fourDigitsAt(entry + 3) - 1
    const flags = load<u8>(tables + tag * Table.size + Table.flags)
    if (flags === 0) return tag
    if (!(flags & Tag.allowed)) return Verdict.doubtful
    if (load<u8>(MET + tag) === 0) required += i32((flags & Tag.required) !== 0)
    else if (flags & Tag.single) return Verdict.doubtful
    store<u8>(MET + tag, 1)
    mainEntries += i32((flags & Tag.mainEntry) !== 0)

    startText()
    if (tag < 10) {
      if (separatorAfter(start) !== end || end === start || isSuspect || !isAscii) return Verdict.doubtful
      if (!(flags & Tag.open) || load<u8>(start) === SPACE) {
        addSubfield(0, 0, end - start)
        addField(entry, start, end, true, true)
      }
    } else {
      const defining = tag === 880 ? linkedTag(start) : tag
      if (defining < 10) return Verdict.doubtful
      const table = tables + defining * Table.size
      if (load<u8>(table + Table.flags) === 0) return defining
      if (!inline.always(screenDataField(entry, start, end, table))) return Verdict.doubtful
    }
    start = end + 1
  }
  // A record without an 008 may be UNIMARC.
  const isWhole = required === requiredFields && load<u8>(MET, 8) !== 0
  return isWhole && mainEntries <= 1 && mainEntries >= i32(needsMainEntry) ? Verdict.passed : Verdict.doubtful
}

function screenDataField(entry: usize, start: usize, end: usize, table: usize): bool {
  const first = load<u8>(table + Table.indicator1 + load<u8>(start))
  const second = load<u8>(table + Table.indicator2 + load<u8>(start, 1))
  if (!(first & second & Indicator.allowed) || end < start + 4) return false
  let met: u64 = 0
  let required = 0
  let isWatched = false
  for (let at = start + 2; at < end; ) {
    const code = load<u8>(at, 1)
    const flags = load<u8>(table + Table.codes + code)
    if (load<u8>(at) !== DELIMITER || !(flags & Code.allowed)) return false
    const bit = u64(1) << (code < 0x61 ? code - 0x30 : code - 0x57)
    if (!(met & bit)) required += i32((flags & Code.required) !== 0)
    else if (flags & Code.single) return false
    met |= bit
    let text = at + 2
    while (load<u8>(text) === SPACE) text++
    const next = inline.always(separatorAfter(text))
    if (next === text) return false
    addSubfield(at + 1 - start, at + 2 - start, next - start)
    if (i32(flags) >= Code.watched && needsLook(flags, first | second, at + 2, next)) isWatched = true
    at = next
  }
  if (required !== i32(load<u8>(table + Table.requiredCodes))) return false
  if ((first | second) & (met & (1 << 2) ? Indicator.barsSource : Indicator.needsSource)) return false
  if (isWatched || isSuspect) addField(entry, start, end, false, isAscii && !isSuspect)
  else dropSubfields()
  return true
}

function needsLook(flags: i32, indicators: i32, start: usize, end: usize): bool {
  if (flags & Code.url && !(isAscii && isPlainUrl(start, end))) return true
  if (flags & Code.language && !isLanguage(start, end)) return true
  if (flags & Code.title && (indicators & Indicator.skips || !startsWithLongWord(start))) return true
  return (flags & Code.watched) !== 0
}

function isLanguage(start: usize, end: usize): bool {
  const code = tagAt(start)
  const index = (code & 31) | ((code >> 3) & (31 << 5)) | ((code >> 6) & (31 << 10))
  return end - start === 3 && (code & 0xe0e0e0) === 0x606060 && load<u8>(LANGUAGES + index) !== 0
}

/** The tag that an 880 names in a $6 at its start, or -1. */
function linkedTag(start: usize): i32 {
  return load<u8>(start, 3) === 0x36 ? numberAt(start + 4) : -1
}

function numberAt(at: usize): i32 {
  const tag = tagAt(at)
  return isDigitTag(tag) ? (tag & 15) * 100 + ((tag >> 8) & 15) * 10 + ((tag >> 16) & 15) : -1
}

function fourDigitsAt(at: usize): usize {
  const digits = load<u32>(at) & 0x0f0f0f0f
  const pairs = (digits * 10 + (digits >> 8)) & 0x00ff00ff
  return (pairs & 0xff) * 100 + (pairs >> 16)
}
