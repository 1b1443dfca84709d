// Answers the page's calls, and cancels those whose answer would no longer be true or wanted.
import type { Call, Input, Output, Reply, Request } from '../protocol.js'
import { Desk } from './desk.js'
import { download, downloadColumns, downloadRejects, downloadRules } from './download.js'
import { dedupe, duplicates } from './duplicates.js'
import { edit, preview, undo } from './edit.js'
import { lint } from './lint.js'
import { open } from './open.js'
import { overview } from './overview.js'
import { list } from './select.js'
import { show } from './show.js'
import { Task } from './task.js'

const JOBS: {
  [Name in Call]: (input: Input<Name>, desk: Desk, task: Task) => Output<Name> | Promise<Output<Name>>
} = {
  open,
  overview,
  list,
  show,
  lint,
  preview,
  edit,
  duplicates,
  dedupe,
  undo,
  download,
  downloadColumns,
  downloadRejects,
  downloadRules,
}

const CHANGES: Call[] = ['edit', 'dedupe', 'undo']

const running = new Map<Task, Call>()
let desk = new Desk('')
/** Settles when the file has been read and the changes asked for so far have been made, in their order. */
let settled: Promise<unknown> = Promise.resolve()

const send = (reply: Reply): void => postMessage(reply)

function cancel(test: (name: Call) => boolean): void {
  for (const [task, name] of running) if (test(name)) task.isCancelled = true
}

async function answer({ id, name, input }: Request, after: Promise<unknown> | undefined): Promise<void> {
  const task = new Task((progress) => send({ id, kind: 'progress', progress }))
  running.set(task, name)
  try {
    await after
    task.throwIfCancelled()
    const { held } = desk
    const output = await JOBS[name](input as never, desk, task)
    task.throwIfCancelled()
    // A download keeps the records that it started with.
    const isStale = desk.held !== held && !CHANGES.includes(name) && !name.startsWith('download')
    send(isStale ? { id, kind: 'cancelled' } : { id, kind: 'done', output })
  } catch (error) {
    send(
      task.isCancelled
        ? { id, kind: 'cancelled' }
        : { id, kind: 'failed', message: (error as Error).message },
    )
  } finally {
    running.delete(task)
  }
}

let isReading = false

addEventListener('message', ({ data: request }: MessageEvent<Request>) => {
  const { name } = request
  if (name === 'open') {
    cancel(() => true)
    const opened = new Desk((request.input as Input<'open'>).file.name)
    desk = opened
    isReading = true
    settled = answer(request, undefined).then(() => {
      if (desk === opened) isReading = false
    })
  } else if (CHANGES.includes(name)) settled = answer(request, settled)
  else {
    cancel((other) => other === name)
    void answer(request, isReading && (name === 'list' || name === 'show') ? undefined : settled)
  }
})
