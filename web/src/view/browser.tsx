import type { JSX } from 'preact'
import { useLayoutEffect, useRef, useState } from 'preact/hooks'
import type { Selection } from '../protocol.js'
import { useAnswer, useKeys } from './hooks.js'
import { Pager, Waiting } from './parts.js'
import { RecordView } from './record.js'
import { number, Text } from './text.js'

const PAGE_SIZE = 15

/** A paged list of the selected records, beside one of them. */
export function Browser({ selection, version }: { selection: Selection; version: unknown }): JSX.Element {
  const subject = JSON.stringify(selection)
  const [place, setPlace] = useState({ subject, at: 0 })
  const at = place.subject === subject ? place.at : 0
  const start = at - (at % PAGE_SIZE)
  const page = useAnswer('list', { selection, start, count: PAGE_SIZE }, version)
  const current = page.isBusy ? undefined : page.value?.records[at - start]
  const question = useRef<{ selection: Selection; index: number }>()
  if (current) question.current = { selection, index: current.index }
  const record = useAnswer('show', question.current, version)

  const total = page.value?.total ?? 0
  const go = (to: number): void => setPlace({ subject, at: Math.max(0, Math.min(to, total - 1)) })
  useKeys({
    ArrowDown: () => go(at + 1),
    ArrowUp: () => go(at - 1),
    PageDown: () => go(start + PAGE_SIZE),
    PageUp: () => go(start - PAGE_SIZE),
  })
  // A change to the records can leave fewer than there were.
  useLayoutEffect(() => void (at >= total && at > 0 && go(at)), [total])

  const list = useRef<HTMLOListElement>(null)
  useLayoutEffect(() => {
    const button = list.current?.querySelector<HTMLElement>('[aria-current="true"]')
    if (list.current?.contains(document.activeElement)) button?.focus()
    else if (at > 0) button?.scrollIntoView({ block: 'nearest' })
  }, [current])

  if (!page.value || (page.isBusy && page.progress)) return <Waiting answer={page} doing="Looking" />
  if (total === 0) return <p class="card empty">No records found.</p>
  return (
    <div class="card browser" aria-busy={page.isBusy || record.isBusy}>
      <div class="list">
        <ol ref={list} aria-label="Records">
          {page.value.records.map((listed, offset) => (
            <li>
              <button
                type="button"
                aria-current={offset === at - start}
                tabIndex={offset === at - start ? 0 : -1}
                title={listed.title}
                onClick={() => go(start + offset)}
              >
                <small>{number(listed.number)}</small>{' '}
                {listed.isKept !== undefined && (
                  <small class="fate">{listed.isKept ? 'Keep' : 'Remove'} </small>
                )}
                <span class="title">
                  <Text of={listed.title || 'No title'} />
                </span>
              </button>
            </li>
          ))}
        </ol>
        <Pager name="Pages" start={page.value.start} size={PAGE_SIZE} total={total} go={go} />
      </div>
      {record.value ? (
        <RecordView record={record.value} />
      ) : (
        <Waiting answer={record} doing="Opening the record" />
      )}
    </div>
  )
}
