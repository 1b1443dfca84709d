import { MarcError } from '@mrrc/core'
import type { Schema, Type, types } from 'avsc'
import { ADDED, type Layout, type Member, NO_UNION, PARTS } from './layout.js'
import loadAvsc from './load-avsc.cjs'

/** The build fills this in from marc.avsc. */
declare const MARC_AVSC: string

/** marc.avsc as JSON text, ready for a schema registry. */
export const avroSchema: string = MARC_AVSC

/** How to read data that was written with one schema. */
export interface WriterSchema {
  type: Type
  /** Whether its data is laid out exactly as ours is. */
  isUsual: boolean
  /** Undefined if the fast path can read none of its data. */
  layout: Layout | undefined
  /** Whether it has values that marc.avsc lacks, which `resolve` skips. */
  hasExtras: boolean
  /** Reads one datum, whose extent has been checked. Strings come back as bytes. */
  resolve(datum: Buffer): unknown
}

/** The parts of a writer's schema that we read: `undefined` is a string, and an object an array of records. */
export interface Shape {
  [name: string]: Shape | undefined
}

export const RECORD: Shape = {
  leader: undefined,
  fields: {
    tag: undefined,
    indicator1: undefined,
    indicator2: undefined,
    subfields: { code: undefined, value: undefined },
  },
}
const ONE_BYTE_BRANCHES = 64
const MOST_CACHED = 64
const cache = new Map<string, WriterSchema>()

/** Throws `MarcError` if `text` is not a schema that holds MARC records. */
export function writerSchema(text: string): WriterSchema {
  if (cache.size > MOST_CACHED) cache.clear()
  if (!cache.has(text)) cache.set(text, compile(text))
  return cache.get(text)!
}

function compile(text: string): WriterSchema {
  const avsc = loadAvsc()
  try {
    const type = avsc.Type.forSchema(tolerated(JSON.parse(text)) as Schema, { wrapUnions: 'auto' })
    const reader = avsc.Type.forSchema(['null', readerSchema(type, RECORD, 'the record')] as Schema, {
      wrapUnions: 'never',
    })
    const resolver = reader.createResolver(type)
    return {
      type,
      isUsual: isUsual(type, RECORD),
      layout: layoutOf(type, RECORD),
      hasExtras: hasExtras(type, RECORD),
      resolve: (datum) => reader.fromBuffer(datum, resolver, true),
    }
  } catch (error) {
    if (error instanceof MarcError) throw error
    throw new MarcError(
      'WRONG_FORMAT',
      `the Avro schema cannot be read as marc.avsc: ${(error as Error).message.slice(0, 200)}`,
    )
  }
}

/**
 * Mends what avsc refuses and other libraries write. Polars leaves its record unnamed. A default may not fit
 * its union's first branch, and a writer's defaults play no part in reading.
 */
function tolerated(schema: unknown): unknown {
  if (Array.isArray(schema)) return schema.map(tolerated)
  if (typeof schema !== 'object' || schema === null) return schema
  const { default: _, ...mended } = schema as Record<string, unknown>
  if (mended.type === 'record' && mended.name === '') mended.name = 'UnnamedRecord'
  for (const key of ['type', 'fields', 'items', 'values'])
    if (key in mended) mended[key] = tolerated(mended[key])
  return mended
}

/** Spark and others make every value nullable. */
function withoutNull(type: Type): Type {
  const others = branchesOf(type).filter(({ typeName }) => typeName !== 'null')
  return others.length === 1 ? others[0]! : type
}

const fieldsOf = (type: Type): types.Field[] =>
  type.typeName === 'record' ? (type as types.RecordType).fields : []
const itemsOf = (type: Type): Type | undefined =>
  type.typeName === 'array' ? (type as types.ArrayType).itemsType : undefined

/**
 * marc.avsc under the writer's own record names, with every value nullable so that a null is reported for its
 * record. Strings are read as bytes, because avsc replaces bad UTF-8 in silence.
 */
function readerSchema(writer: Type, shape: Shape, where: string): object {
  const record = withoutNull(writer)
  const fields = Object.entries(shape).map(([name, inner]) => {
    const found = fieldsOf(record).find((field) => field.name === name)
    const items = found && itemsOf(withoutNull(found.type))
    if (!found || (inner && !items)) {
      const what = `${where} (${record.name ?? record.typeName}) has no ${inner ? 'array' : 'string'} "${name}"`
      throw new MarcError(
        'WRONG_FORMAT',
        `the Avro schema is not one of MARC records: ${what}; see marc.avsc`,
      )
    }
    const type = inner
      ? { type: 'array', items: ['null', readerSchema(items!, inner, `an item of "${name}"`)] }
      : 'bytes'
    return { name, type: ['null', type] }
  })
  return { type: 'record', name: record.name, fields }
}

function hasExtras(record: Type, shape: Shape): boolean {
  return fieldsOf(withoutNull(record)).some(({ name, type }) => {
    if (!Object.hasOwn(shape, name)) return true
    const inner = shape[name]
    return inner !== undefined && hasExtras(itemsOf(withoutNull(type))!, inner)
  })
}

function isUsual(type: Type | undefined, shape: Shape | undefined): boolean {
  if (!type || !shape) return type?.typeName === 'string'
  const fields = fieldsOf(type)
  if (fields.map(({ name }) => name).join() !== Object.keys(shape).join()) return false
  return fields.every(({ name, type }) => isUsual(shape[name] ? itemsOf(type) : type, shape[name]))
}

function layoutOf(writer: Type, shape: Shape): Layout | undefined {
  const record = withoutNull(writer)
  const members = fieldsOf(record).map((field) => memberOf(field, shape))
  return members.every((member) => member !== undefined)
    ? { branch: branchOf(writer, record), members }
    : undefined
}

function memberOf({ name, type }: types.Field, shape: Shape): Member | undefined {
  if (!Object.hasOwn(shape, name)) {
    const nothing = branchesOf(type)
      .slice(0, ONE_BYTE_BRANCHES)
      .find(({ typeName }) => typeName === 'null')
    return nothing && { part: ADDED, branch: branchOf(type, nothing), items: undefined }
  }
  const value = withoutNull(type)
  const inner = shape[name]
  const items = inner && layoutOf(itemsOf(value)!, inner)
  const isReadable = inner ? items !== undefined : value.typeName === 'string' || value.typeName === 'bytes'
  return isReadable ? { part: PARTS[name]!, branch: branchOf(type, value), items } : undefined
}

function branchesOf(type: Type): Type[] {
  return loadAvsc().Type.isType(type, 'union') ? (type as types.UnwrappedUnionType).types : [type]
}

function branchOf(union: Type, chosen: Type): number {
  return union === chosen ? NO_UNION : 2 * branchesOf(union).indexOf(chosen)
}
