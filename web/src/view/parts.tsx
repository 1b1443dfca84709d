// Small parts that several tabs use.
import type { ComponentChildren, JSX } from 'preact'
import { useId } from 'preact/hooks'
import type { Problems, Progress } from '../protocol.js'
import type { Answer } from './hooks.js'
import { number, plural, Text } from './text.js'

export function Meter({ progress }: { progress: Progress | undefined }): JSX.Element {
  return progress?.share ? (
    <progress key="known" aria-label="Progress" value={progress.share} />
  ) : (
    <progress aria-label="Progress" />
  )
}

/** Stands in for an answer that has not come. */
export function Waiting({ answer, doing }: { answer: Answer<unknown>; doing: string }): JSX.Element {
  if (answer.error) return <p role="alert">{answer.error}</p>
  return (
    <p class="empty">
      {doing}…<br />
      <Meter progress={answer.progress} />
    </p>
  )
}

interface ChoiceProps<Value extends string> {
  label: string
  options: Record<Value, string>
  value: Value
  choose: (value: Value) => void
}

export function Choice<Value extends string>({
  label,
  options,
  value,
  choose,
}: ChoiceProps<Value>): JSX.Element {
  const id = useId()
  return (
    <div class="row">
      <label for={id}>{label}</label>
      <select id={id} value={value} onChange={({ currentTarget }) => choose(currentTarget.value as Value)}>
        {Object.entries<string>(options).map(([option, text]) => (
          <option value={option}>{text}</option>
        ))}
      </select>
    </div>
  )
}

/** A main button. It keeps the focus while it cannot be used. */
export function Action({
  isReady,
  act,
  children,
}: {
  isReady: boolean
  act: () => void
  children: ComponentChildren
}): JSX.Element {
  return (
    <button type="button" class="primary" aria-disabled={!isReady} onClick={() => isReady && act()}>
      {children}
    </button>
  )
}

interface PagerProps {
  name: string
  start: number
  size: number
  total: number
  go: (start: number) => void
}

export function Pager({ name, start, size, total, go }: PagerProps): JSX.Element {
  const step = (label: string, to: number): JSX.Element => {
    const isThere = to >= 0 && to < total
    return (
      <button type="button" aria-disabled={!isThere} onClick={() => isThere && go(to)}>
        {label}
      </button>
    )
  }
  return (
    <nav class="pager" aria-label={name}>
      {step('Previous', start - size)}
      <span aria-live="polite">
        {number(start + 1)}–{number(Math.min(start + size, total))} of {number(total)}
      </span>
      {step('Next', start + size)}
    </nav>
  )
}

export function ProblemList({ problems }: { problems: Problems | undefined }): JSX.Element | undefined {
  if (!problems) return undefined
  const { warnings, rejected, listed, leftOut } = problems
  const counts = [
    rejected && plural(rejected, 'rejected record'),
    warnings && plural(warnings, 'warning'),
    leftOut.length && `${plural(leftOut.length, 'kind')} of data left out`,
  ].filter(Boolean)
  if (counts.length === 0) return undefined
  return (
    <details class="problems">
      <summary class={rejected ? 'error' : 'warning'}>{counts.join(', ')}</summary>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <ul class="messages" aria-label="Problems" tabIndex={0}>
        {listed.map(({ isError, message }) => (
          <li class={isError ? 'error' : ''}>
            <Text of={message} />
          </li>
        ))}
        {listed.length < warnings + rejected && (
          <li>And {number(warnings + rejected - listed.length)} more.</li>
        )}
        {leftOut.map(({ name, records }) => (
          <li>
            Left out: <Text of={name} />, in {plural(records, 'record')}
          </li>
        ))}
      </ul>
    </details>
  )
}

interface ChecksProps {
  legend: string
  options: Record<string, string>
  chosen: string[]
  choose: (chosen: string[]) => void
}

export function Checks({ legend, options, chosen, choose }: ChecksProps): JSX.Element {
  const toggle = (key: string): void =>
    choose(Object.keys(options).filter((each) => chosen.includes(each) !== (each === key)))
  return (
    <fieldset class="checks">
      <legend>{legend}</legend>
      {Object.entries(options).map(([key, label]) => (
        <label>
          <input type="checkbox" checked={chosen.includes(key)} onChange={() => toggle(key)} /> {label}
        </label>
      ))}
    </fieldset>
  )
}
