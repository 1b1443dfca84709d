import type { JSX } from 'preact'
import { BROWSER_FORMATS } from '../formats.js'
import type { Job } from './job.js'
import { Choice } from './parts.js'

type Open = (file: File | undefined) => void

const ENCODINGS = {
  '': 'As the file says',
  marc8: 'MARC-8',
  utf8: 'UTF-8',
  iso5426: 'ISO 5426',
  'windows-1252': 'Western (1252)',
  'windows-1250': 'Central European (1250)',
  'windows-1251': 'Cyrillic (1251)',
}

const USES = {
  'See what came': 'The format, the kinds of record, and the fields they use.',
  'Find and mend': 'Check against MARC 21, edit by rules and remove duplicates.',
  'Take it away': 'All records or only some, in another format or in Excel.',
}

export function FileButton({
  label,
  open,
  isPrimary,
}: {
  label: string
  open: Open
  isPrimary?: boolean
}): JSX.Element {
  const onChange = ({ currentTarget: picker }: { currentTarget: HTMLInputElement }): void => {
    open(picker.files?.[0])
    // So that the same file can be chosen again.
    picker.value = ''
  }
  return (
    <label class={isPrimary ? 'button primary' : 'button'}>
      {label}
      <input type="file" id="file" class="unseen" onChange={onChange} />
    </label>
  )
}

/** Reads the file again in another way. */
export function ReadingOptions({ job }: { job: Job }): JSX.Element | undefined {
  const { source } = job
  if (!source) return undefined
  const isEdited = Boolean(job.history?.steps.length)
  return (
    <fieldset class="stack" disabled={isEdited}>
      <Choice
        label="Encoding"
        options={ENCODINGS}
        value={source.encoding ?? ''}
        choose={(encoding) => job.open({ ...source, encoding: encoding || undefined })}
      />
      <label>
        <input
          type="checkbox"
          checked={source.lenient ?? false}
          onChange={() => job.open({ ...source, lenient: !source.lenient })}
        />{' '}
        Recover parts of damaged records
      </label>
      {isEdited && <small>These read the file again, so undo your changes first.</small>}
    </fieldset>
  )
}

export function Welcome({ job, open }: { job: Job; open: Open }): JSX.Element {
  return (
    <div class="welcome stack narrow">
      <div class="card drop stack">
        <h2>Drop a file of MARC records here</h2>
        <p class="quiet">Nothing is uploaded, and your file stays as it is.</p>
        {job.source ? <ReadingOptions job={job} /> : <FileButton label="Open a file" open={open} isPrimary />}
      </div>
      <ul class="tiles">
        {Object.entries(USES).map(([use, detail]) => (
          <li>
            <h3>{use}</h3>
            <p class="quiet">{detail}</p>
          </li>
        ))}
      </ul>
      <small>Formats: {BROWSER_FORMATS.map(({ name }) => name).join(', ')}.</small>
    </div>
  )
}
