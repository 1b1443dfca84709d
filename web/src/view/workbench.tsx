import type { JSX } from 'preact'
import { useLayoutEffect, useState } from 'preact/hooks'
import { DownloadTab } from './download.js'
import { DuplicatesTab } from './duplicates.js'
import { EditTab } from './edit.js'
import { FindingsTab } from './findings.js'
import { useKeys } from './hooks.js'
import type { Job } from './job.js'
import { OverviewTab } from './overview.js'
import { ProblemList } from './parts.js'
import { type Filter, filterOf, NO_SEARCH, SearchTab } from './search.js'

const TABS = ['Overview', 'Records', 'Findings', 'Edit', 'Duplicates', 'Download'] as const
type Tab = (typeof TABS)[number]

function Tabs({ current, choose }: { current: Tab; choose: (tab: Tab) => void }): JSX.Element {
  const onKeyDown = ({ key }: KeyboardEvent): void => {
    const at = TABS.indexOf(current)
    const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % TABS.length, Home: 0, End: -1 }[key]
    if (to === undefined) return
    const tab = TABS.at(to) as Tab
    choose(tab)
    document.getElementById(tab)?.focus()
  }
  return (
    <div role="tablist" aria-label="Tasks" onKeyDown={onKeyDown}>
      {TABS.map((tab) => (
        <button
          type="button"
          role="tab"
          id={tab}
          aria-selected={tab === current}
          tabIndex={tab === current ? 0 : -1}
          onClick={() => choose(tab)}
        >
          {tab}
        </button>
      ))}
    </div>
  )
}

/** The tabs of one file, and what they remember between visits. */
export function Workbench({ job }: { job: Job }): JSX.Element {
  const [tab, setTab] = useState<Tab>('Overview')
  const [search, setSearch] = useState(NO_SEARCH)
  const [rules, setRules] = useState('')
  const [focus, setFocus] = useState<{ id: string }>()
  useLayoutEffect(() => focus && document.getElementById(focus.id)?.focus(), [focus])

  const go = (to: Tab, id: string = to): void => {
    setTab(to)
    setFocus({ id })
  }
  const lead = (to: Tab) => (filter: Filter) => {
    setSearch({ ...NO_SEARCH, filter })
    go(to)
  }
  useKeys({ '/': () => go('Records', 'search') })

  const panels: Record<Tab, JSX.Element> = {
    Overview: <OverviewTab job={job} show={lead('Records')} />,
    Records: <SearchTab job={job} search={search} setSearch={setSearch} download={() => go('Download')} />,
    Findings: <FindingsTab key={job.version} job={job} download={lead('Download')} />,
    Edit: <EditTab job={job} rules={rules} setRules={setRules} />,
    Duplicates: <DuplicatesTab job={job} />,
    Download: <DownloadTab job={job} filter={filterOf(search)} />,
  }
  return (
    <>
      <Tabs current={tab} choose={setTab} />
      <div key={tab} role="tabpanel" aria-labelledby={tab}>
        <ProblemList problems={job.problems} />
        {job.opened || tab === 'Records' ? (
          panels[tab]
        ) : (
          <p class="empty">Reading the file. You can already look through the Records tab.</p>
        )}
      </div>
    </>
  )
}
