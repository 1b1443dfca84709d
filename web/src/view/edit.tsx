import type { JSX } from 'preact'
import type { Preview } from '../protocol.js'
import { Browser } from './browser.js'
import { useAnswer, useSettled } from './hooks.js'
import type { Job } from './job.js'
import { Action, ProblemList, Waiting } from './parts.js'
import { number, plural } from './text.js'

const EXAMPLES = {
  'Remove local fields': 'delete 9XX',
  'Remove subjects from other lists': 'delete 650{^2=\\7}',
  'Put a proxy before links': 'replace 856$u ^http https://proxy.example.org/login?url=http',
  'Add a note to online records': "add '=590  \\\\$aLicensed for campus use.' if 856$u",
  'Mark records as corrected': 'set LDR/05 c',
  'Copy the control number': 'copy 001 035$a',
  'Put fields in tag order': 'sort',
}

function Counts({ slip, changed, records, rules, problems }: Preview): JSX.Element {
  if (slip)
    return (
      <p role="alert">
        Line {slip.line}, column {slip.column}: {slip.reason}
      </p>
    )
  return (
    <>
      <h2>
        {number(changed)} of {plural(records, 'record')} would change
      </h2>
      <ul class="counts" aria-label="Changes by rule">
        {rules.map(({ text, records, fields }) => (
          <li>
            <code>{text}</code>{' '}
            <small class="rule">
              {records ? `${plural(fields, 'field')} in ${plural(records, 'record')}` : 'Changes nothing'}
            </small>
          </li>
        ))}
      </ul>
      <ProblemList problems={problems} />
    </>
  )
}

export function EditTab({
  job,
  rules,
  setRules,
}: {
  job: Job
  rules: string
  setRules: (rules: string) => void
}): JSX.Element {
  const settled = useSettled(rules)
  const hasRules = rules.trim() !== '' && settled.trim() !== ''
  const answer = useAnswer('preview', hasRules ? { rules: settled } : undefined, job.version)
  const preview = answer.isBusy ? undefined : answer.value
  const isSound = preview !== undefined && !preview.slip && settled === rules
  const steps = job.history?.steps ?? []
  const canSave = hasRules ? isSound : steps.some(({ kind }) => kind === 'edit')

  const apply = async (): Promise<void> => {
    if (await job.change('edit', { rules })) setRules('')
  }
  function differences(): JSX.Element {
    if (!hasRules)
      return (
        <p class="card empty">
          Write a rule or pick an example to see what it would do. Nothing changes until you apply it.
        </p>
      )
    if (!preview) return <Waiting answer={answer} doing="Trying the rules" />
    if (preview.slip) return <p class="card empty">The differences will show once the rules can be read.</p>
    if (preview.changed === 0) return <p class="card empty">These rules change no record.</p>
    return <Browser selection={{ kind: 'changed', rules: settled }} version={job.version} />
  }
  return (
    <div class="beside">
      <section class="card stack">
        <h2>
          <label for="rules">Rules</label> <small>one to a line</small>
        </h2>
        <textarea
          id="rules"
          rows={6}
          spellcheck={false}
          autocapitalize="off"
          value={rules}
          onInput={({ currentTarget }) => setRules(currentTarget.value)}
        />
        <div class="row">
          <Action isReady={isSound && preview.changed > 0 && !job.progress} act={apply}>
            Apply
          </Action>
          <button
            type="button"
            disabled={!canSave}
            onClick={() => job.save('downloadRules', { draft: rules })}
          >
            Download rules
          </button>
        </div>
        <div class="stack" aria-live="polite">
          {hasRules && answer.value && <Counts {...answer.value} />}
        </div>
        {steps.length > 0 && (
          <>
            <h2>Done so far</h2>
            <ol aria-label="Done so far">
              {steps.map(({ summary }) => (
                <li>{summary}</li>
              ))}
            </ol>
          </>
        )}
        <h2>Examples</h2>
        <ul class="examples" aria-label="Examples">
          {Object.entries(EXAMPLES).map(([purpose, rule]) => (
            <li>
              <button type="button" onClick={() => setRules(`${rules.trimEnd()}\n${rule}`.trimStart())}>
                {purpose} <code>{rule}</code>
              </button>
            </li>
          ))}
        </ul>
      </section>
      {differences()}
    </div>
  )
}
