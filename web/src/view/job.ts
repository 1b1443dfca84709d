import { useRef, useState } from 'preact/hooks'
import { Cancelled, call } from '../client.js'
import type { Call, Download, History, Input, Opened, Output, Problems, Progress } from '../protocol.js'
import { plural } from './text.js'

export type Source = Input<'open'>
type Change = 'edit' | 'dedupe' | 'undo'
type Saving = 'download' | 'downloadColumns' | 'downloadRejects' | 'downloadRules'

interface State {
  source?: Source
  /** Counts the files opened. */
  opening?: number
  opened?: Opened
  history?: History
  /** Counts the changes to the records. */
  version: number
  status: string
  error?: string | undefined
  progress?: Progress | undefined
  /** Of the last change or download. */
  problems?: Problems | undefined
}

/** The open file, and what can be done to it. */
export interface Job extends State {
  records: number
  open(source: Source): Promise<void>
  change<Name extends Change>(name: Name, input: Input<Name>): Promise<boolean>
  save<Name extends Saving>(name: Name, input: Input<Name>): Promise<void>
}

export function useJob(): Job {
  const [state, setState] = useState<State>({ version: 0, status: '' })
  const update = (part: Partial<State>): void => setState((old) => ({ ...old, ...part }))
  const savedUrl = useRef('')

  async function run<Name extends Call>(
    doing: string,
    name: Name,
    input: Input<Name>,
  ): Promise<Output<Name> | undefined> {
    update({
      status: `${doing}…`,
      error: undefined,
      problems: undefined,
      progress: { share: Number.NaN, records: 0 },
    })
    try {
      const output = await call(name, input, (progress) => update({ progress }))
      update({ progress: undefined })
      return output
    } catch (error) {
      if (!(error instanceof Cancelled))
        update({ status: '', error: (error as Error).message, progress: undefined })
      return undefined
    }
  }

  return {
    ...state,
    records: (state.history ?? state.opened ?? state.progress)?.records ?? 0,
    async open(source) {
      setState({ source, opening: (state.opening ?? 0) + 1, version: 0, status: '' })
      const opened = await run(`Reading ${source.file.name}`, 'open', source)
      if (opened)
        update({ opened, version: 1, status: `${source.file.name}: ${plural(opened.records, 'record')}` })
    },
    async change(name, input) {
      if (state.progress) return false
      const history: History | undefined = await run<Change>('Changing the records', name, input)
      if (!history) return false
      const done = name === 'undo' ? 'Undone' : history.steps.at(-1)?.summary
      const status = `${state.source?.file.name}: ${plural(history.records, 'record')} · ${done}`
      update({ history, version: state.version + 1, status, problems: history.problems })
      return true
    },
    async save(name, input) {
      if (state.progress) return
      const saved: Download | undefined = await run<Saving>('Preparing the download', name, input)
      if (!saved) return
      URL.revokeObjectURL(savedUrl.current)
      savedUrl.current = URL.createObjectURL(saved.blob)
      Object.assign(document.createElement('a'), { href: savedUrl.current, download: saved.name }).click()
      update({ status: `Downloaded ${saved.name}`, problems: saved.problems })
    },
  }
}
