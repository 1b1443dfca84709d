import { showControls } from '@mrrc/core/tools'
import type { ConformanceReport } from './types.js'

export function formatTable(name: string, { results, checks }: ConformanceReport): string {
  const all = [...results, ...checks]
  const width = Math.max(...all.map((result) => result.name.length))
  const rows = all.map(({ id, name, status, detail }) =>
    `  ${id.padEnd(8)}  ${status === 'fail' ? 'FAIL' : status}  ${name.padEnd(width)}  ${showControls(detail)}`.trimEnd(),
  )
  const count = (status: string): number => all.filter((result) => result.status === status).length
  return [name, ...rows, `${count('pass')} passed, ${count('fail')} failed, ${count('skip')} skipped`].join(
    '\n',
  )
}
