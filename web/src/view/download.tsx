import type { JSX } from 'preact'
import { useState } from 'preact/hooks'
import { BROWSER_FORMATS } from '../formats.js'
import { useAnswer } from './hooks.js'
import type { Job } from './job.js'
import { Action, Checks, Choice } from './parts.js'
import { ALL, type Filter } from './search.js'
import { capitalized, number, plural, Text } from './text.js'

const FORMATS = {
  ...Object.fromEntries(BROWSER_FORMATS.map(({ name, summary }) => [name, capitalized(summary)])),
  columns: 'Excel, with the columns I choose',
}
const COLUMNS = Object.fromEntries(
  Object.entries({
    '001': 'Control number',
    '020$a': 'ISBN',
    '100$a': 'Author',
    '245$a': 'Title',
    '264$b': 'Publisher',
    '008/07-10': 'Year',
    '650$a': 'Subjects',
    '856$u': 'Links',
  }).map(([spec, name]) => [spec, `${name} (${spec})`]),
)

type Part = 'all' | 'hits' | 'rejects'

export function DownloadTab({ job, filter }: { job: Job; filter: Filter | undefined }): JSX.Element {
  const [part, setPart] = useState<Part>(filter ? 'hits' : 'all')
  const [format, setFormat] = useState(job.opened?.format.name ?? 'columns')
  const [common, setCommon] = useState(['001', '100$a', '245$a'])
  const [others, setOthers] = useState('')
  const hits = useAnswer('list', filter && { selection: filter.selection, start: 0, count: 0 }, job.version)
  const counts = {
    all: job.records,
    hits: hits.value?.total ?? 0,
    rejects: job.opened?.problems.rejected ?? 0,
  }
  const columns = [...common, ...others.split('\n').map((line) => line.trim())].filter(Boolean)
  const hasColumns = part !== 'rejects' && format === 'columns'

  function save(): void {
    const selection = part === 'hits' && filter ? filter.selection : ALL
    if (part === 'rejects') job.save('downloadRejects', {})
    else if (hasColumns) job.save('downloadColumns', { selection, columns })
    else job.save('download', { selection, format })
  }
  const option = (value: Part, label: JSX.Element | string): JSX.Element => (
    <label>
      <input
        type="radio"
        name="part"
        checked={part === value}
        disabled={counts[value] === 0}
        onChange={() => setPart(value)}
      />{' '}
      {label} <span class="quiet">({number(counts[value])})</span>
    </label>
  )
  return (
    <section class="card stack narrow">
      <h2>Download</h2>
      <fieldset class="choices">
        <legend>Which records</legend>
        {option('all', 'All records')}
        {option(
          'hits',
          filter ? (
            <>
              The hits for “<Text of={filter.label} />”
            </>
          ) : (
            'The hits of a search'
          ),
        )}
        {option('rejects', 'The rejects, which could not be read')}
      </fieldset>
      {hits.error && <p role="alert">{hits.error}</p>}
      {part === 'rejects' ? (
        <p class="quiet">Rejects are saved just as they came, to send back or mend.</p>
      ) : (
        <Choice label="Format" options={FORMATS} value={format} choose={setFormat} />
      )}
      {hasColumns && (
        <>
          <Checks legend="Columns" options={COLUMNS} chosen={common} choose={setCommon} />
          <label for="columns">More columns, a MARCspec to a line</label>
          <textarea
            id="columns"
            rows={2}
            placeholder="300$a"
            spellcheck={false}
            value={others}
            onInput={({ currentTarget }) => setOthers(currentTarget.value)}
          />
        </>
      )}
      <div class="row">
        <Action isReady={counts[part] > 0 && !job.progress && (!hasColumns || columns.length > 0)} act={save}>
          Download {plural(counts[part], 'record')}
        </Action>
        {part !== 'rejects' && Boolean(job.history?.steps.length) && (
          <small>With the changes you have applied.</small>
        )}
      </div>
    </section>
  )
}
