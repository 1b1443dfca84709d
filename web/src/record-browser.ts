// The list of records, its pages and search, and the selected record.
import { type Field, isDataField, type RecordData } from '@mrrc/core'
import { showControls } from '@mrrc/core/tools'
import { byId, element } from './dom.js'
import { PAGE_SIZE, type Page } from './protocol.js'

const TYPING_PAUSE_MS = 200

export class RecordBrowser {
  readonly #list = byId('list')
  readonly #search = byId<HTMLInputElement>('search')
  #page: Page = { start: 0, total: 0, records: [] }
  #selected: number | undefined
  /** Which row to focus once a page that a key asked for has come. */
  #focusAfter: number | undefined

  constructor(private readonly ask: (query: string, start: number) => void) {
    let typing: ReturnType<typeof setTimeout>
    this.#search.addEventListener('input', () => {
      clearTimeout(typing)
      typing = setTimeout(() => ask(this.#search.value, 0), TYPING_PAUSE_MS)
    })
    byId('previous').addEventListener('click', () => this.#turn(-1))
    byId('next').addEventListener('click', () => this.#turn(1))
    this.#list.addEventListener('keydown', (event) => this.#onKey(event))
    addEventListener('keydown', (event) => {
      if (event.key !== '/' || event.target === this.#search) return
      event.preventDefault()
      this.#search.focus()
    })
  }

  get isEmpty(): boolean {
    return this.#page.records.length === 0
  }

  reset(): void {
    this.#search.value = ''
    this.#selected = undefined
    this.show({ start: 0, total: 0, records: [] })
  }

  refresh(): void {
    this.ask(this.#search.value, this.#page.start)
  }

  show(page: Page): void {
    const { start, total, records } = page
    const hadFocus = this.#list.contains(document.activeElement)
    this.#page = page
    const buttons = records.map(({ number, title }, index) => {
      const button = element(
        'button',
        '',
        element('span', 'number', number.toLocaleString('en')),
        element('bdi', 'title', showControls(title)),
      )
      button.addEventListener('click', () => this.#select(index, true))
      return button
    })
    this.#list.replaceChildren(...buttons.map((button) => element('li', '', button)))
    const [first, last, all] = [start + 1, start + records.length, total].map((count) =>
      count.toLocaleString('en'),
    )
    byId('position').textContent = total === 0 ? 'No records' : `${first}–${last} of ${all}`
    // Not `disabled`, which would take the focus away from a keyboard user.
    byId('previous').ariaDisabled = String(start === 0)
    byId('next').ariaDisabled = String(start + PAGE_SIZE >= total)
    this.#select(
      this.#focusAfter ??
        Math.max(
          0,
          records.findIndex(({ number }) => number === this.#selected),
        ),
      hadFocus,
    )
    this.#focusAfter = undefined
  }

  #turn(step: number, focusAfter?: number): void {
    const start = this.#page.start + step * PAGE_SIZE
    if (start < 0 || start >= this.#page.total) return
    this.#focusAfter = focusAfter
    this.ask(this.#search.value, start)
  }

  #select(index: number, withFocus: boolean): void {
    const shown = this.#page.records[index]
    this.#selected = shown?.number
    for (const [position, button] of this.#list.querySelectorAll('button').entries()) {
      button.ariaCurrent = String(position === index)
      button.tabIndex = position === index ? 0 : -1
      if (withFocus && position === index) button.focus()
    }
    byId('fields').replaceChildren(shown ? recordRows(shown.record) : '')
  }

  #onKey(event: KeyboardEvent): void {
    const { records } = this.#page
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: PAGE_SIZE, PageUp: -PAGE_SIZE }[event.key]
    if (step === undefined) return
    event.preventDefault()
    const index = records.findIndex(({ number }) => number === this.#selected) + step
    if (records[index]) this.#select(index, true)
    else this.#turn(Math.sign(step), step === -1 ? PAGE_SIZE - 1 : 0)
  }
}

function recordRows({ leader, fields }: RecordData): DocumentFragment {
  const rows = new DocumentFragment()
  for (const field of [{ tag: 'LDR', value: leader }, ...fields]) rows.append(fieldRow(field))
  return rows
}

function fieldRow(field: Field): HTMLElement {
  const tag = element('th', '', showControls(field.tag))
  tag.scope = 'row'
  if (!isDataField(field))
    return element(
      'tr',
      '',
      tag,
      element('td', ''),
      element('td', 'content fixed', showControls(field.value)),
    )
  const subfields = field.subfields.flatMap(({ code, value }) => [
    element('b', 'code', `$${showControls(code)} `),
    element('bdi', '', showControls(value)),
    ' ',
  ])
  const indicators = showControls(field.ind1 + field.ind2).replaceAll(' ', '_')
  return element(
    'tr',
    '',
    tag,
    element('td', 'indicators', indicators),
    element('td', 'content', ...subfields),
  )
}
