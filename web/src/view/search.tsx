import type { JSX } from 'preact'
import type { Selection } from '../protocol.js'
import { Browser } from './browser.js'
import { useSettled } from './hooks.js'
import type { Job } from './job.js'
import { Choice } from './parts.js'
import { Text } from './text.js'

/** Some of the records, and what to call them. */
export interface Filter {
  label: string
  selection: Selection
}

export interface Search {
  by: 'words' | 'spec'
  text: string
  pattern: string
  /** Chosen on another tab. Typing replaces it. */
  filter?: Filter | undefined
}

export const ALL: Selection = { kind: 'all' }
export const NO_SEARCH: Search = { by: 'words', text: '', pattern: '' }

export function filterOf({ by, text, pattern, filter }: Search): Filter | undefined {
  const label = text.trim()
  if (!label) return filter
  if (by === 'words') return { label, selection: { kind: 'words', words: label } }
  return {
    label: `${label} ${pattern}`.trim(),
    selection: { kind: 'spec', spec: label, ...(pattern && { pattern }) },
  }
}

interface Props {
  job: Job
  search: Search
  setSearch: (search: Search) => void
  download: () => void
}

export function SearchTab({ job, search, setSearch, download }: Props): JSX.Element {
  const filter = filterOf({ ...search, text: useSettled(search.text), pattern: useSettled(search.pattern) })
  const box = (part: 'text' | 'pattern') => ({
    value: search[part],
    onInput: ({ currentTarget }: { currentTarget: HTMLInputElement }) =>
      setSearch({ ...search, filter: undefined, [part]: currentTarget.value }),
  })
  const isSpec = search.by === 'spec'
  // While the file is being read, the list follows it in steps.
  const version = job.opened ? job.version : -Math.ceil(Math.log2(job.records + 1))
  return (
    <>
      <div class="row">
        <Choice
          label="Look for"
          options={{ words: 'Words', spec: 'A field (MARCspec)' }}
          value={search.by}
          choose={(by) => setSearch({ ...search, by })}
        />
        <input
          type="search"
          id="search"
          class="grow"
          aria-label="Search"
          placeholder={isSpec ? 'Such as 650$a or 008/35-37' : 'Any words in a record (press /)'}
          {...box('text')}
        />
        {isSpec && (
          <input
            type="text"
            class="grow"
            aria-label="Pattern"
            placeholder="Matching this pattern, if you like"
            {...box('pattern')}
          />
        )}
        {search.filter && (
          <button type="button" class="chip" onClick={() => setSearch(NO_SEARCH)}>
            <Text of={search.filter.label} /> <span aria-hidden="true">×</span>
            <span class="unseen">Show all records</span>
          </button>
        )}
        {filter && (
          <button type="button" onClick={download}>
            Download these…
          </button>
        )}
      </div>
      <Browser selection={filter?.selection ?? ALL} version={version} />
    </>
  )
}
