import type { JSX } from 'preact'
import { useEffect } from 'preact/hooks'
import { useJob } from './job.js'
import { FileButton, Welcome } from './open.js'
import { Meter } from './parts.js'
import { Workbench } from './workbench.js'

export function App(): JSX.Element {
  const job = useJob()
  const open = (file: File | undefined): void => void (file && job.open({ file }))
  const lastStep = job.history?.steps.at(-1)

  useEffect(() => {
    const listening = new AbortController()
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return
      event.preventDefault()
      if (event.type === 'drop') open(event.dataTransfer.files[0])
    }
    for (const type of ['dragover', 'drop'] as const) addEventListener(type, onDrag, listening)
    if (lastStep) addEventListener('beforeunload', (event) => event.preventDefault(), listening)
    return () => listening.abort()
  })

  return (
    <>
      <header>
        <h1>
          mrrc <span>workbench</span>
        </h1>
        <p role="status">{job.status}</p>
        {job.progress && <Meter progress={job.progress} />}
        {lastStep && (
          <button type="button" title={lastStep.summary} onClick={() => job.change('undo', {})}>
            Undo
          </button>
        )}
        {job.source && <FileButton label="Open a file" open={open} />}
      </header>
      <main>
        {job.error && <p role="alert">{job.error}</p>}
        {job.opened || job.progress ? (
          <Workbench key={job.opening} job={job} />
        ) : (
          <Welcome job={job} open={open} />
        )}
      </main>
    </>
  )
}
