// DuckDB's values as JavaScript's.
import {
  DuckDBDecimalValue,
  DuckDBListVector,
  DuckDBStructVector,
  type DuckDBTimestampTZValue,
  DuckDBTimestampValue,
  type DuckDBType,
  DuckDBTypeId,
  type DuckDBValue,
  type DuckDBValueConverter,
  type DuckDBVector,
  type JS,
  JSDuckDBValueConverter,
} from '@duckdb/node-api'

/** A count is a bigint to DuckDB, and a number to everyone else. */
function narrow(value: bigint): number | bigint {
  return Number.isSafeInteger(Number(value)) ? Number(value) : value
}

/** The nearest JavaScript type. A DECIMAL that a number would round is text. */
export const nearestValue: DuckDBValueConverter<JS> = (value, type, converter) => {
  if (value instanceof DuckDBDecimalValue) {
    const digits = String(value)
    const number = Number(digits)
    const isKept = digits.replace(/\D/g, '').replace(/^0+|0+$/g, '').length <= 15
    return isKept || String(number) === digits.replace(/(\.\d*?[1-9])0+$|\.0+$/, '$1') ? number : digits
  }
  const converted = JSDuckDBValueConverter(value, type, converter)
  return typeof converted === 'bigint' ? narrow(converted) : converted
}

export type DecimalMaker = (digits: string) => unknown

/** A value with nothing lost: what JavaScript has no type for is DuckDB's text. */
export function exactCell(vector: DuckDBVector, row: number, decimal: DecimalMaker): unknown {
  if (vector instanceof DuckDBListVector) {
    const items = vector.getItemVector(row)
    return items && Array.from({ length: items.itemCount }, (_, index) => exactCell(items, index, decimal))
  }
  const value = vector.getItem(row)
  if (value === null || !(vector instanceof DuckDBStructVector))
    return exactValue(value, vector.type, decimal)
  // The members of `row(1, 2)` have no names, and the library's own object keeps only the last.
  const members = (vector as unknown as { entryVectors: DuckDBVector[] }).entryVectors.map((member) =>
    exactCell(member, row, decimal),
  )
  const names = vector.type.entryNames
  return names[0] === '' ? members : Object.fromEntries(names.map((name, index) => [name, members[index]]))
}

/** What stands for infinity in a DATE, and in any TIMESTAMP. */
const ENDLESS_DAYS = 2 ** 31 - 1
const ENDLESS_TICKS = 2n ** 63n - 1n

function exactValue(value: DuckDBValue, type: DuckDBType, decimal: DecimalMaker): unknown {
  if (typeof value === 'bigint') return narrow(value)
  if (typeof value === 'number' && type.typeId === DuckDBTypeId.FLOAT) return shortestFloat(value)
  if (value === null || typeof value !== 'object') return value
  switch (type.typeId) {
    case DuckDBTypeId.DECIMAL:
      return decimal(String(value))
    case DuckDBTypeId.DATE:
    case DuckDBTypeId.TIMESTAMP:
    case DuckDBTypeId.TIMESTAMP_S:
    case DuckDBTypeId.TIMESTAMP_MS:
    case DuckDBTypeId.TIMESTAMP_NS:
    case DuckDBTypeId.TIMESTAMP_TZ: {
      const [count] = Object.values(value) as [number | bigint]
      const endless = typeof count === 'number' ? ENDLESS_DAYS : ENDLESS_TICKS
      if (count === endless || count === -endless) return count > 0 ? 'infinity' : '-infinity'
      if (type.typeId !== DuckDBTypeId.TIMESTAMP_TZ) return String(value)
      return `${new DuckDBTimestampValue((value as DuckDBTimestampTZValue).micros)}+00`
    }
    case DuckDBTypeId.STRUCT:
      if (type.entryNames[0] === '')
        throw new TypeError('a row(...) inside an ARRAY, a MAP or a UNION needs names for its members')
      break
    case DuckDBTypeId.LIST:
    case DuckDBTypeId.ARRAY:
    case DuckDBTypeId.MAP:
    case DuckDBTypeId.UNION:
    case DuckDBTypeId.VARIANT:
      break
    default:
      return String(value)
  }
  const inner: DuckDBValueConverter<unknown> = (member, memberType) => exactValue(member, memberType, decimal)
  return JSDuckDBValueConverter(value, type, inner as DuckDBValueConverter<JS>)
}

/** The FLOAT 0.1 widens to 0.10000000149011612. */
function shortestFloat(value: number): number {
  for (let digits = 1; digits <= 9 && value !== 0; digits++) {
    const short = Number(value.toPrecision(digits))
    if (Math.fround(short) === value) return short
  }
  return value
}
