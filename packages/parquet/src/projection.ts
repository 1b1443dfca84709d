import { layoutOf, MAIN_COLUMNS, VERSION_KEY } from '@mrrc/arrow/tools'
import { ELEMENT, FILE, findValue } from './footer.js'
import { damaged, type Struct } from './thrift.js'

/** The part of a file's schema that records are rebuilt from. */
export interface Projection {
  schema: Struct[]
  /** The positions of its chunks in a row group. */
  chunks: number[]
  /** That of `record_id`, in the long layout. */
  idChunk: number | undefined
}

interface Column {
  name: string
  elements: Struct[]
  chunks: number[]
}

/** The file may lack the columns `given`. */
export function project(footer: Struct, given: string[], wantsIds: boolean): Projection {
  const [root, ...elements] = footer.structs(FILE.schema)
  if (!root) throw damaged()
  const columns = topLevelColumns(elements)
  const layout = layoutOf(
    [...columns.map(({ name }) => name), ...given],
    findValue(footer.structs(FILE.keyValues), VERSION_KEY),
  )
  const wanted = columns.filter(
    ({ name }) =>
      (MAIN_COLUMNS[layout] as readonly string[]).includes(name) || (wantsIds && name === 'record_id'),
  )
  return {
    schema: [
      root.with({ [ELEMENT.childCount]: wanted.length }),
      ...wanted.flatMap((column) => column.elements),
    ],
    chunks: wanted.flatMap((column) => column.chunks),
    idChunk: layout === 'long' ? wanted.find(({ name }) => name === 'record_id')?.chunks[0] : undefined,
  }
}

/** The schema is a tree, listed depth first. Each leaf has a chunk in every row group. */
function topLevelColumns(elements: Struct[]): Column[] {
  const columns: Column[] = []
  let unlisted = 0
  let chunk = 0
  for (const element of elements) {
    if (unlisted === 0) columns.push({ name: element.text(ELEMENT.name), elements: [], chunks: [] })
    const column = columns.at(-1)!
    const children = element.number(ELEMENT.childCount) ?? 0
    column.elements.push(element)
    if (children === 0) column.chunks.push(chunk++)
    unlisted = Math.max(0, unlisted - 1) + children
  }
  return columns
}
