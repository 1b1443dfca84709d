import type { JSX } from 'preact'
import { useLayoutEffect, useRef } from 'preact/hooks'
import type { ShownField, ShownFinding, ShownRecord } from '../protocol.js'
import { number, Text } from './text.js'

const showBlanks = (codes: string): string => codes.replaceAll(' ', '#')

function Finding({ severity, message }: ShownFinding): JSX.Element {
  return (
    <p class={`finding ${severity}`}>
      <b>{severity === 'error' ? 'Error' : 'Warning'}:</b> <Text of={message} />
    </p>
  )
}

function Positions({ positions }: Pick<ShownField, 'positions'>): JSX.Element {
  return (
    <details>
      <summary>What the positions mean</summary>
      <dl class="positions">
        {positions.map(({ place, name, value, meaning }) => (
          <div>
            <dt>
              <code>{place}</code> {name}
            </dt>
            <dd>
              <code>
                <Text of={showBlanks(value)} />
              </code>{' '}
              {meaning}
            </dd>
          </div>
        ))}
      </dl>
    </details>
  )
}

function Field({
  tag,
  name,
  indicators,
  subfields,
  positions,
  findings,
  isHit,
  change,
}: ShownField): JSX.Element {
  const meanings = positions.map(({ name, value, meaning }) => `${name}: ${meaning ?? value}`).join('\n')
  return (
    <tr class={change ?? (isHit ? 'hit' : '')}>
      <th scope="row">
        <code>
          <Text of={tag} />
        </code>
      </th>
      <td class="indicators" title={indicators && meanings}>
        <code>
          <Text of={showBlanks(indicators ?? '')} />
        </code>
      </td>
      <td>
        {subfields.map(({ code, name, spans }) =>
          code === undefined ? (
            <code class="value">
              <Text of={spans} />
            </code>
          ) : (
            <>
              <span class="code" title={name}>
                $<Text of={code} />
              </span>
              &nbsp;
              <span class="value">
                <Text of={spans} />
              </span>{' '}
            </>
          ),
        )}
        {findings.map((finding) => (
          <Finding {...finding} />
        ))}
        {indicators === undefined && positions.length > 0 && <Positions positions={positions} />}
      </td>
      <td class="name">
        {change && <b>{change === 'added' ? 'Added' : 'Removed'} </b>}
        {name}
      </td>
    </tr>
  )
}

/** Puts each new field under the one that it replaces, keeping the order of the old and of the new. */
function pairChanges(fields: ShownField[]): ShownField[] {
  const paired: ShownField[] = []
  const removed: ShownField[] = []
  for (const field of fields) {
    if (field.change === 'removed') removed.push(field)
    else {
      const due = field.change ? removed.findIndex(({ tag }) => tag === field.tag) + 1 : removed.length
      paired.push(...removed.splice(0, due), field)
    }
  }
  return [...paired, ...removed]
}

export function RecordView({ record }: { record: ShownRecord }): JSX.Element {
  const pane = useRef<HTMLElement>(null)
  // Brings the first field of interest into view, without moving the page.
  useLayoutEffect(() => {
    if (!pane.current) return
    const first = pane.current.querySelector('.hit, .added, .removed, mark')?.closest('tr')
    const { clientHeight } = pane.current
    pane.current.scrollTop =
      first && first.offsetTop > clientHeight * 0.7 ? first.offsetTop - clientHeight / 3 : 0
  }, [record])
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <section ref={pane} class="record" aria-label="The selected record" tabIndex={0}>
      <div class="heading">
        <h2 class="title">
          <small>Record {number(record.number)}</small> <Text of={record.title} />
        </h2>
        {record.findings.map((finding) => (
          <Finding {...finding} />
        ))}
      </div>
      <table>
        <thead class="unseen">
          <tr>
            {['Tag', 'Indicators', 'Content', 'Name'].map((heading) => (
              <th scope="col">{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {pairChanges(record.fields).map((field) => (
            <Field {...field} />
          ))}
        </tbody>
      </table>
    </section>
  )
}
