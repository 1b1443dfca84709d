// How a stored number is turned into text.

/** A date, or a pattern of zeros such as 0000-0000 or 000.00. Any other format is ignored. */
export type NumberFormat = 'date' | { zeros: string } | undefined

const DAY = 86_400_000
/** The first serial number after 9999-12-31. */
const END_OF_DATES = 2_958_466
/** The built-in formats for dates and times, with those for East Asia and Thailand. */
const BUILT_IN_DATES = /^(?:1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]|7[1-9]|8[01])$/

export function numberFormatOf(id: string, code: string | undefined): NumberFormat {
  if (code === undefined) return BUILT_IN_DATES.test(id) ? 'date' : id === '2' ? { zeros: '0.00' } : undefined
  // Excel allows 255 characters.
  const section = code.slice(0, 255).split(';', 1)[0]!
  if (/[ymdhs]/i.test(section.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|General/gi, ''))) return 'date'
  const zeros = section.replace(/[\\"]/g, '')
  return /^0[0 -]*(?:\.0+)?$/.test(zeros) ? { zeros } : undefined
}

/** With the 15 digits that a spreadsheet keeps, padded as the format says but never rounded by it. */
export function formatNumber(stored: string, zeros = '0'): string {
  const plain = /^-?\d+$/.test(stored) ? stored : String(Number(Number(stored).toPrecision(15)))
  const [, whole, fraction = ''] = /^(\d+)(?:\.(\d+))?$/.exec(plain) ?? []
  if (whole === undefined) return plain
  const [pattern = '', places = ''] = zeros.split('.')
  const width = pattern.replace(/[ -]/g, '').length
  const digits = whole.padStart(width, '0')
  const surplus = digits.length - width
  let at = surplus
  const decimals = fraction.padEnd(places.length, '0')
  return digits.slice(0, surplus) + pattern.replace(/0/g, () => digits[at++]!) + (decimals && `.${decimals}`)
}

/** In ISO 8601, or undefined for a number that is no date. */
export function formatDate(serial: number, isFrom1904: boolean): string | undefined {
  if (serial < 0 || serial + (isFrom1904 ? 1462 : 0) >= END_OF_DATES) return undefined
  // Excel takes 1900 for a leap year.
  const epoch = isFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, serial < 60 ? 31 : 30)
  const text = new Date(epoch + Math.round((serial * DAY) / 1000) * 1000).toISOString().slice(0, 19)
  return serial < 1 && !isFrom1904 ? text.slice(11) : withoutMidnight(text)
}

export function withoutMidnight(date: string): string {
  return date.replace(/T00:00:00(?:\.0+)?Z?$/, '')
}
