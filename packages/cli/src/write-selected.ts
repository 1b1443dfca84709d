import type { RecordSource } from '@mrrc/core'
import { writeRecords } from '@mrrc/core/node'
import type { OutputPlan } from './output.js'
import type { Report } from './report.js'

/** Writes records that a command has picked. Their numbers are the output's, so each problem names it. */
export async function writeSelected(
  { output, format, options, omissions }: OutputPlan,
  records: RecordSource,
  report: Report,
): Promise<void> {
  report.omissions.add(omissions)
  await writeRecords(output, records, {
    ...options,
    ...report.handlersFor(`writing ${typeof output === 'string' ? output : 'standard output'}`),
    codec: await format.load(),
  })
}
