import { quote } from '@mrrc/core/tools'
import type { Cursor } from './cursor.js'

const TIMESTAMP = /^\d{8}(?:[01]\d|2[0-3])[0-5]\d[0-5]\d\.\d$/
const DAYS = [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]

const twoDigits = (text: string, at: number): number =>
  text.charCodeAt(at) * 10 + text.charCodeAt(at + 1) - 0x30 * 11

/** Whether the digits at `at` are a month and a day of this year. */
function isDayOf(year: number, text: string, at: number): boolean {
  const month = twoDigits(text, at)
  const day = twoDigits(text, at + 2)
  if (month === 2 && day === 29) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0)
  return day >= 1 && day <= (DAYS[month - 1] ?? 0)
}

export function checkTimestamp(field: Cursor, value: string): void {
  if (TIMESTAMP.test(value) && isDayOf(twoDigits(value, 0) * 100 + twoDigits(value, 2), value, 4)) return
  field.report('invalidTimestamp', `expected a real date and time as yyyymmddhhmmss.f, found ${quote(value)}`)
}

export function checkEntryDate(field: Cursor, fixed: string): void {
  if (/^\d{6}/.test(fixed) && isDayOf(2000 + twoDigits(fixed, 0), fixed, 2)) return
  const found = quote(fixed.slice(0, 6))
  field.report('invalidEntryDate', `expected a real date as yymmdd in 008/00-05, found ${found}`)
}

type DateForm = [pattern: RegExp, description: string]

const YEAR: DateForm = [/^[\du]{4}$/, 'a year, with u for each unknown digit']
const PAST_YEAR: DateForm = [/^(?!9999)[\du]{4}$/, 'a year other than 9999, with u for each unknown digit']
const BLANK: DateForm = [/^ {4}$/, 'blanks']
const UNKNOWN: DateForm = [/^uuuu$/, '"uuuu"']
const ONGOING: DateForm = [/^9999$/, '"9999"']
const MONTH_AND_DAY: DateForm = [
  /^(?:0[1-9]|1[0-2]|uu)(?:0[1-9]|[12]\d|3[01]|[0-3u]u| {2})$/,
  'a month and a day as mmdd, with blanks or "uu" for no day',
]

/** By 008/06: its name, the forms of the two dates, and which of them cannot be the later. */
const DATE_TYPES: Record<string, [name: string, first: DateForm, second: DateForm, earlier?: 1 | 2]> = {
  b: ['B.C. date', BLANK, BLANK],
  c: ['currently published', PAST_YEAR, ONGOING],
  d: ['ceased publication', PAST_YEAR, PAST_YEAR, 1],
  e: ['detailed date', PAST_YEAR, MONTH_AND_DAY],
  i: ['inclusive dates', PAST_YEAR, YEAR, 1],
  k: ['bulk dates', PAST_YEAR, YEAR, 1],
  m: ['multiple dates', PAST_YEAR, YEAR, 1],
  n: ['dates unknown', UNKNOWN, UNKNOWN],
  p: ['release and production', PAST_YEAR, PAST_YEAR],
  q: ['questionable date', PAST_YEAR, YEAR, 1],
  r: ['reprint and original', PAST_YEAR, PAST_YEAR, 2],
  s: ['single date', PAST_YEAR, BLANK],
  t: ['publication and copyright', PAST_YEAR, PAST_YEAR],
  u: ['status unknown', PAST_YEAR, UNKNOWN],
}

const fits = (date: string, [pattern]: DateForm): boolean => pattern.test(date) || date === '||||'

const isSurelyAfter = (one: string, other: string): boolean =>
  one > other && Number(one.replaceAll('u', '0')) > Number(other.replaceAll('u', '9'))

export function checkDates(field: Cursor, fixed: string): void {
  const type = DATE_TYPES[fixed[6]!]
  if (!type) return
  const [name, firstForm, secondForm, earlier] = type
  const first = fixed.slice(7, 11)
  const second = fixed.slice(11, 15)
  let problem: string
  if (!fits(first, firstForm)) problem = `date 1 (008/07-10) must be ${firstForm[1]}; found ${quote(first)}`
  else if (!fits(second, secondForm))
    problem = `date 2 (008/11-14) must be ${secondForm[1]}; found ${quote(second)}`
  else if (earlier && (earlier === 1 ? isSurelyAfter(first, second) : isSurelyAfter(second, first)))
    problem = `date ${earlier} must not be after date ${3 - earlier}; found ${quote(first)} and ${quote(second)}`
  else return
  field.report('datesMismatch', `with type of date "${fixed[6]}" (${name}), ${problem}`)
}
