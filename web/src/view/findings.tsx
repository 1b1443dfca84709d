import type { JSX } from 'preact'
import { useState } from 'preact/hooks'
import { type Bar, Bars } from './bars.js'
import { Browser } from './browser.js'
import { useAnswer } from './hooks.js'
import type { Job } from './job.js'
import { Waiting } from './parts.js'
import type { Filter } from './search.js'
import { plural } from './text.js'

export function FindingsTab({
  job,
  download,
}: {
  job: Job
  download: (filter: Filter) => void
}): JSX.Element {
  const answer = useAnswer('lint', {})
  const [chosen, setChosen] = useState(0)
  if (!answer.value) return <Waiting answer={answer} doing="Checking the records" />
  const { records, rules } = answer.value
  const current = rules[chosen]
  if (!current) return <p class="card empty">The checks found nothing to mend.</p>

  const selection = { kind: 'finding', rule: current.rule } as const
  const bars = rules.map(
    ({ rule, severity, summary, records }, index): Bar => ({
      label: (
        <>
          {summary}{' '}
          <small class={`rule ${severity}`}>
            {severity}: {rule}
          </small>
        </>
      ),
      records,
      isCurrent: index === chosen,
      choose: () => setChosen(index),
    }),
  )
  return (
    <div class="beside">
      <section class="card stack">
        <h2>{plural(records, 'record')} with findings</h2>
        <button type="button" onClick={() => download({ label: current.summary, selection })}>
          Download this rule’s records…
        </button>
        <Bars name="Findings by rule" total={records} bars={bars} />
      </section>
      <Browser selection={selection} version={job.version} />
    </div>
  )
}
