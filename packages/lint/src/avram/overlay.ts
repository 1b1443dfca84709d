import { expectSchema } from './expect-schema.js'
import type { AvramSchema } from './schema.js'
import { listedCodes, rangeOf } from './values.js'

type Part = Record<string, unknown>

const isPart = (value: unknown): value is Part =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/**
 * Lays `top` over `base`, and changes neither. Definitions and code lists are merged key by key,
 * so `top` states only what differs. Any other value in it replaces the one below.
 */
export function overlay(base: AvramSchema, top: AvramSchema): AvramSchema {
  /** Spells out Avram's short forms, so that a code can be added to them. */
  function expand(key: string, value: unknown): unknown {
    if (/^indicator[12]$/.test(key) && !isPart(value)) return { codes: value ?? { ' ': {} } }
    if (typeof value !== 'string') return value
    return key === 'codes' || key === 'flags' ? listedCodes(value, base) : undefined
  }

  function merge(below: Part, above: Part, name: string): Part {
    const merged = new Map(Object.entries(below))
    for (const [given, value] of Object.entries(above)) {
      if (value === undefined) continue
      const isSameRange = (other: string): boolean => String(rangeOf(other)) === String(rangeOf(given))
      const key = (name === 'positions' && Object.keys(below).find(isSameRange)) || given
      const under = merged.has(key) ? expand(key, merged.get(key)) : undefined
      merged.set(key, isPart(value) && isPart(under) ? merge(under, value, key) : value)
    }
    return Object.fromEntries(merged)
  }

  return merge({ ...base }, { ...expectSchema(top) }, '') as unknown as AvramSchema
}
