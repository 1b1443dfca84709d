import type { JSX } from 'preact'
import { useState } from 'preact/hooks'
import type { DedupeOptions } from '../protocol.js'
import { type Bar, Bars } from './bars.js'
import { Browser } from './browser.js'
import { useAnswer, useSettled } from './hooks.js'
import type { Job } from './job.js'
import { Action, Checks, Choice, Pager, Waiting } from './parts.js'
import { plural, Text } from './text.js'

const KEYS: Record<string, string> = {
  oclc: 'OCLC number',
  isbn: 'ISBN',
  issn: 'ISSN',
  lccn: 'LCCN',
  '001': 'Control number',
  content: 'Whole content',
}
const KEEP = { first: 'The first', last: 'The last', newest: 'The newest', fullest: 'The fullest' }
const PAGE_SIZE = 10

export function DuplicatesTab({ job }: { job: Job }): JSX.Element {
  const [keys, setKeys] = useState(['oclc'])
  const [spec, setSpec] = useState('')
  const [keep, setKeep] = useState<DedupeOptions['keep']>('first')
  const by = [...keys, useSettled(spec).trim()].filter(Boolean)
  const subject = JSON.stringify([by, keep, job.version])
  const [place, setPlace] = useState({ subject, at: 0 })
  const at = place.subject === subject ? place.at : 0
  const start = at - (at % PAGE_SIZE)
  const answer = useAnswer(
    'duplicates',
    by.length ? { by, keep, start, count: PAGE_SIZE } : undefined,
    job.version,
  )
  const found = answer.value
  const current = found?.groups[at - start]

  const bars = found?.groups.map(
    ({ size, members }, offset): Bar => ({
      label: <Text of={members[0]?.title || 'No title'} />,
      records: size,
      isCurrent: offset === at - start,
      choose: () => setPlace({ subject, at: start + offset }),
    }),
  )
  function members(): JSX.Element {
    if (by.length === 0) return <p class="card empty">Choose what duplicates have in common.</p>
    if (answer.isBusy || !found) return <Waiting answer={answer} doing="Looking for duplicates" />
    if (!current) return <p class="card empty">No duplicates found.</p>
    return <Browser selection={{ kind: 'group', group: current.group }} version={subject} />
  }
  return (
    <div class="beside">
      <section class="card stack">
        <Checks legend="Records that share any of" options={KEYS} chosen={keys} choose={setKeys} />
        <input
          type="text"
          aria-label="Another field"
          placeholder="Another field, such as 856$u"
          value={spec}
          onInput={({ currentTarget }) => setSpec(currentTarget.value)}
        />
        <Choice label="Keep" options={KEEP} value={keep} choose={setKeep} />
        {found?.unusedKeys.map((key) => (
          <p class="warning">No record has a value for: {KEYS[key] ?? key}</p>
        ))}
        {found && bars && found.total > 0 && (
          <>
            <h2>{plural(found.total, 'group')} of duplicates</h2>
            <Action isReady={!answer.isBusy && !job.progress} act={() => job.change('dedupe', { by, keep })}>
              Remove {plural(found.dropped, 'duplicate')}
            </Action>
            <Bars name="Groups" bars={bars} />
            {found.total > PAGE_SIZE && (
              <Pager
                name="Pages of groups"
                start={start}
                size={PAGE_SIZE}
                total={found.total}
                go={(at) => setPlace({ subject, at })}
              />
            )}
          </>
        )}
      </section>
      {members()}
    </div>
  )
}
