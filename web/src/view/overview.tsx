import type { JSX } from 'preact'
import type { Count, Selection } from '../protocol.js'
import { type Bar, Bars } from './bars.js'
import { useAnswer } from './hooks.js'
import type { Job } from './job.js'
import { ReadingOptions } from './open.js'
import { ProblemList, Waiting } from './parts.js'
import type { Filter } from './search.js'
import { capitalized, number, Text } from './text.js'

export function OverviewTab({ job, show }: { job: Job; show: (filter: Filter) => void }): JSX.Element {
  const answer = useAnswer('overview', {}, job.version)
  if (!answer.value || !job.opened) return <Waiting answer={answer} doing="Counting" />
  const { records, types, encodings, fields } = answer.value
  const { format, problems } = job.opened

  const barsOf = (counts: Count[], select: (name: string) => Selection): Bar[] =>
    counts.map(({ name, records }) => ({
      label: <Text of={capitalized(name)} />,
      records,
      choose: () => show({ label: name, selection: select(name) }),
    }))
  const fieldBars = fields.map(
    ({ tag, name, records }): Bar => ({
      label: (
        <>
          <code>
            <Text of={tag} />
          </code>{' '}
          {name}
        </>
      ),
      records,
      choose: () => show({ label: `Field ${tag}`, selection: { kind: 'tag', tag } }),
    }),
  )
  const facts = {
    Records: number(records),
    Format: capitalized(format.summary.replace(/,.*/, '')),
    Encoding: encodings.map(({ name }) => name).join(', ') || 'None',
    Rejected: number(problems.rejected),
  }
  return (
    <>
      <dl class="tiles">
        {Object.entries(facts).map(([name, fact]) => (
          <div class="card">
            <dt>{name}</dt>
            <dd>{fact}</dd>
          </div>
        ))}
      </dl>
      <ProblemList problems={problems} />
      <div class="columns">
        <div class="stack">
          <section class="card stack">
            <h2>Record types</h2>
            <Bars
              name="Record types"
              total={records}
              bars={barsOf(types, (type) => ({ kind: 'type', type }))}
            />
          </section>
          <section class="card stack">
            <h2>Encodings</h2>
            <Bars
              name="Encodings"
              total={records}
              bars={barsOf(encodings, (encoding) => ({ kind: 'encoding', encoding }))}
            />
            <small>If accents look wrong or records were rejected, read the file another way.</small>
            <ReadingOptions job={job} />
          </section>
        </div>
        <section class="card stack">
          <h2>
            Fields <small>and how many records have each</small>
          </h2>
          <Bars name="Fields" total={records} bars={fieldBars} />
        </section>
      </div>
    </>
  )
}
