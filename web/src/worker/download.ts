import type { MarcRecord } from '@mrrc/core'
import { compileSpec } from '@mrrc/core/marcspec'
import { compileRules } from '@mrrc/edit'
import { formatOfPath } from '@mrrc/formats'
import { BROWSER_FORMATS } from '../formats.js'
import type { Download, Input, Selection } from '../protocol.js'
import { type Desk, type Held, scratchCopy } from './desk.js'
import { gatherProblems } from './problems.js'
import { select } from './select.js'
import type { Task } from './task.js'

function nameOf({ fileName }: Desk, ending: string): string {
  const name = fileName.replace(/\.gz$/i, '')
  const known = formatOfPath(name)?.extensions.find((extension) => name.toLowerCase().endsWith(extension))
  return (known ? name.slice(0, -known.length) : name) + ending
}

/** Says how the download differs from the file, so that it is not taken for it. */
function remarkOn({ kind }: Selection, { steps }: Desk): string {
  return (steps.length > 0 ? '-edited' : '') + (kind === 'all' ? '' : '-selected')
}

async function chosen(selection: Selection, desk: Desk, task: Task): Promise<Held[]> {
  const { held } = desk
  return (await select(selection, desk, task)).map((index) => held[index]!)
}

/** A blob for each chunk lets the browser move it out of the worker's memory. */
async function blobOf(chunks: AsyncIterable<Uint8Array>, type: string): Promise<Blob> {
  const parts: Blob[] = []
  for await (const chunk of chunks) parts.push(new Blob([chunk as Uint8Array<ArrayBuffer>]))
  return new Blob(parts, { type })
}

export async function download(
  { selection, format }: Input<'download'>,
  desk: Desk,
  task: Task,
): Promise<Download> {
  const entry = BROWSER_FORMATS.find(({ name }) => name === format)
  if (!entry) throw new Error(`${format} cannot be written in a browser; use mrrc convert`)
  const remark = remarkOn(selection, desk)
  const held = await chosen(selection, desk, task)
  const codec = await entry.load()
  const extension = entry.extensions[0] ?? codec.extensions[0]!
  const { handlers, problems } = gatherProblems((written) => held[written - 1]?.number ?? written)
  async function* records(): AsyncGenerator<MarcRecord> {
    for await (const batch of task.batches(held)) yield* batch.map(scratchCopy)
  }
  const options = { ...entry.optionsByExtension?.[extension], ...handlers }
  const blob = await blobOf(codec.write(records(), options), codec.mediaType)
  return { blob, name: nameOf(desk, remark + extension), problems: problems() }
}

export async function downloadColumns(
  { selection, columns }: Input<'downloadColumns'>,
  desk: Desk,
  task: Task,
): Promise<Download> {
  if (columns.length === 0) throw new Error('give a MARCspec for each column, such as 245$a')
  // NAME=SPEC, or a spec alone, which has = only inside braces.
  const parts = columns.map((column) => /^([^={]+)=(.+)$/s.exec(column)?.slice(1) ?? [column, column])
  const selectors = parts.map(([, spec]) => compileSpec(spec!))
  const held = await chosen(selection, desk, task)
  const { writeSheet, xlsx } = await import('@mrrc/xlsx')
  async function* rows(): AsyncGenerator<string[][]> {
    for await (const batch of task.batches(held))
      yield batch.map(scratchCopy).map((record) => selectors.map((values) => values(record).join('|')))
  }
  const blob = await blobOf(
    writeSheet(
      parts.map(([name]) => name!),
      rows(),
    ),
    xlsx.mediaType,
  )
  return { blob, name: nameOf(desk, '-columns.xlsx'), problems: gatherProblems().problems() }
}

export function downloadRejects(_: object, desk: Desk): Download {
  const { rejects, rejectsMissed } = desk
  const reason = `rejected records that have no bytes of their own to save: ${rejectsMissed}`
  if (rejects.length === 0) throw new Error(rejectsMissed > 0 ? reason : 'no record was rejected')
  const { handlers, problems } = gatherProblems()
  if (rejectsMissed > 0) handlers.onWarning({ code: 'UNSUPPORTED', reason })
  const blob = new Blob(rejects as Uint8Array<ArrayBuffer>[])
  return { blob, name: nameOf(desk, `-rejects${desk.extension}`), problems: problems() }
}

export function downloadRules({ draft = '' }: Input<'downloadRules'>, desk: Desk): Download {
  // A file with a slip in it would not run.
  compileRules(draft)
  const parts = [...desk.steps.map(({ lines }) => lines), draft].filter((part) => part.trim() !== '')
  const blob = new Blob(
    parts.map((part) => (part.endsWith('\n') ? part : `${part}\n`)),
    { type: 'text/plain' },
  )
  return { blob, name: nameOf(desk, '.rules'), problems: gatherProblems().problems() }
}
