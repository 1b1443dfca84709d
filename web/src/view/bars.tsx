import type { ComponentChildren, JSX } from 'preact'
import { number } from './text.js'

export interface Bar {
  label: ComponentChildren
  records: number
  isCurrent?: boolean
  choose: () => void
}

/** Counts that lead to their records, drawn as shares of `total` if there is one. */
export function Bars({ name, bars, total }: { name: string; bars: Bar[]; total?: number }): JSX.Element {
  return (
    <ul class="bars" aria-label={name}>
      {bars.map(({ label, records, isCurrent = false, choose }) => (
        <li>
          <button type="button" aria-current={isCurrent} onClick={choose}>
            <span>{label}</span> <span class="quiet">{number(records)}</span>
            {total && <span class="bar" style={{ width: `${(100 * records) / total}%` }} />}
          </button>
        </li>
      ))}
    </ul>
  )
}
