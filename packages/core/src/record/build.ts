import { quote } from '../errors.js'
import type { ControlField, DataField, Subfield } from './field.js'

export function controlField(tag: string, value: string): ControlField {
  return { tag, value }
}

/**
 * A data field from its two indicators, and codes and values in turn. A pair whose value is undefined is left
 * out: `dataField('245', '10', 'a', title, 'b', subtitle)`.
 */
export function dataField(
  tag: string,
  indicators: string,
  ...codesAndValues: (string | undefined)[]
): DataField {
  if (typeof indicators !== 'string' || indicators.length !== 2) {
    throw new TypeError(`expected two indicators, such as "10" or "  "; found ${quote(indicators)}`)
  }
  const subfields: Subfield[] = []
  for (let index = 0; index < codesAndValues.length; index += 2) {
    const code = codesAndValues[index]
    const value = codesAndValues[index + 1]
    if (typeof code !== 'string' || code.length !== 1 || index + 1 === codesAndValues.length) {
      throw new TypeError(`expected a subfield code and then its value; found ${quote(code)}`)
    }
    if (value !== undefined) subfields.push({ code, value })
  }
  return { tag, ind1: indicators[0]!, ind2: indicators[1]!, subfields }
}
