import { byId, element, plural } from './dom.js'
import { BROWSER_FORMATS } from './formats.js'
import type { Reply, Request } from './protocol.js'
import { RecordBrowser } from './record-browser.js'

const picker = byId<HTMLInputElement>('file')
const encoding = byId<HTMLSelectElement>('encoding')
const lenient = byId<HTMLInputElement>('lenient')
const format = byId<HTMLSelectElement>('format')
const download = byId<HTMLButtonElement>('download')
const progress = byId<HTMLProgressElement>('progress')

let worker: Worker | undefined
let file: File | undefined
let activity: 'Reading' | 'Converting' | undefined
let downloadUrl = ''

const send = (request: Request): void => worker?.postMessage(request)
const browser = new RecordBrowser((query, start) => send({ kind: 'page', query, start }))

function setStatus(text: string, now: typeof activity, hasFailed = false): void {
  activity = now
  byId('status').textContent = text
  byId('status').classList.toggle('failed', hasFailed)
  download.ariaDisabled = String(now !== undefined || hasFailed)
  progress.hidden = now === undefined
}

/** A new worker for each file: ending the old one cancels its work and frees its records. */
function open(chosen: File | undefined): void {
  if (!chosen) return
  file = chosen
  worker?.terminate()
  worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' })
  worker.addEventListener('message', ({ data }) => receive(data))
  worker.addEventListener('error', () =>
    setStatus(`${chosen.name} could not be read: it may be too large for this browser.`, undefined, true),
  )
  browser.reset()
  byId('problem-list').replaceChildren()
  byId('problems').hidden = byId('workspace').hidden = true
  progress.removeAttribute('value')
  setStatus(`Reading ${file.name}…`, 'Reading')
  send({ kind: 'open', file, encoding: encoding.value || undefined, lenient: lenient.checked })
}

function receive(reply: Reply): void {
  switch (reply.kind) {
    case 'progress':
      if (!Number.isNaN(reply.share)) progress.value = reply.share
      setStatus(`${activity} ${file?.name}: ${plural(reply.records, 'record')}…`, activity)
      if (activity === 'Reading' && browser.isEmpty) browser.refresh()
      break
    case 'opened':
      showOpened(reply)
      break
    case 'page':
      byId('workspace').hidden = false
      browser.show(reply)
      break
    case 'problems':
      showProblems(reply)
      break
    case 'converted':
      save(reply)
      break
    case 'failed':
      setStatus(`${file?.name}: ${reply.message}`, undefined, true)
  }
}

function showOpened({ records, format, leftOut }: Extract<Reply, { kind: 'opened' }>): void {
  const losses = leftOut.length > 0 ? `. Left out in reading: ${leftOut.join(', ')}.` : ''
  setStatus(`${file?.name}: ${plural(records, 'record')} (${format})${losses}`, undefined)
  browser.refresh()
}

function showProblems({ listed, warnings, errors }: Extract<Reply, { kind: 'problems' }>): void {
  const list = byId('problem-list')
  for (const { isError, message } of listed) {
    list.append(
      element(
        'li',
        isError ? 'error' : 'warning',
        element('strong', '', isError ? 'Rejected: ' : 'Warning: '),
        message,
      ),
    )
  }
  const unlisted = warnings + errors > list.children.length ? ` (${list.children.length} are listed)` : ''
  byId('problem-summary').textContent =
    `${plural(errors, 'rejected record')}, ${plural(warnings, 'warning')}${unlisted}`
  byId('problems').hidden = warnings + errors === 0
}

function save({ blob, extension, leftOut }: Extract<Reply, { kind: 'converted' }>): void {
  const name = file!.name.replace(/(?:\.\w+)?(?:\.gz)?$/, extension)
  URL.revokeObjectURL(downloadUrl)
  downloadUrl = URL.createObjectURL(blob)
  Object.assign(element('a', ''), { href: downloadUrl, download: name }).click()
  setStatus(
    `Saved ${name}.${leftOut.length > 0 ? ` This format has no place for the tags ${leftOut.join(', ')}.` : ''}`,
    undefined,
  )
}

format.append(...BROWSER_FORMATS.map(({ name, summary }) => new Option(`${name}: ${summary}`, name)))
format.value = 'marcxml'
byId('formats').textContent =
  `Formats, gzipped or not: ${BROWSER_FORMATS.map(({ name }) => name).join(', ')}.`

picker.addEventListener('change', () => open(picker.files?.[0]))
for (const setting of [encoding, lenient]) setting.addEventListener('change', () => open(file))
download.addEventListener('click', () => {
  if (download.ariaDisabled === 'true') return
  progress.removeAttribute('value')
  setStatus(`Converting ${file?.name}…`, 'Converting')
  send({ kind: 'convert', format: format.value })
})
for (const type of ['dragover', 'dragleave', 'drop'] as const) {
  addEventListener(type, (event) => {
    event.preventDefault()
    document.body.classList.toggle('dragging', type === 'dragover')
    if (type !== 'drop' || !event.dataTransfer?.files[0]) return
    picker.value = ''
    open(event.dataTransfer.files[0])
  })
}
