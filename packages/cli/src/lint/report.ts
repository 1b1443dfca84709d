// The calling thread's part: it puts the batches, and the records that could not be read, into one report.
import { readFile } from 'node:fs/promises'
import type { MarcWarning } from '@mrrc/core'
import type { ThreadModule } from '@mrrc/core/node'
import type { AvramSchema, Severity } from '@mrrc/lint'
import { expectSchema } from '@mrrc/lint/tools'
import type { Job } from '../job.js'
import { plural } from '../text.js'
import type { Batch, Settings } from './collector.js'
import { COLUMNS, createLayout, type Shown } from './layouts.js'
import { type Fault, faultOf, faultOfRejection, ignoring, isNews } from './structure.js'
import { Totals } from './totals.js'

export class LintReport {
  readonly #totals = new Totals()
  #records = 0

  private constructor(
    private readonly job: Job,
    private readonly work: ThreadModule,
    private readonly settings: Settings,
  ) {}

  static async open(
    job: Job,
    workFor: (settings: Settings) => ThreadModule,
    { schemaPaths, ...choices }: Omit<Settings, 'schemas'> & { schemaPaths: string[] },
  ): Promise<LintReport> {
    const [first, ...others] = job.input.inputs
    const onlyFile = others.length > 0 ? '' : typeof first === 'string' ? first : undefined
    const settings = { ...choices, onlyFile, schemas: await Promise.all(schemaPaths.map(readSchema)) }
    return new LintReport(job, workFor(settings), settings)
  }

  get columns(): string[] {
    return this.settings.isSummary ? ['rule', 'severity', 'tag', 'count'] : COLUMNS
  }

  count(severity: Severity): number {
    return this.#totals.count(severity)
  }

  async *text(): AsyncGenerator<Uint8Array> {
    for await (const shown of this.#batches()) yield Buffer.from(shown.join(''))
    const counts = `${plural(this.count('error'), 'error')} and ${plural(this.count('warning'), 'warning')}`
    const table = String(this.#totals)
    yield Buffer.from(`${counts} in ${plural(this.#records, 'record')}${table && ':'}\n${table}`)
  }

  async *json(): AsyncGenerator<Uint8Array> {
    // The opening waits for the first finding, so that an input that cannot be read prints nothing.
    let opening = '{"problems":['
    for await (const shown of this.#batches()) {
      const text = shown.join('')
      if (!text) continue
      yield Buffer.from(opening ? opening + text.slice(','.length) : text)
      opening = ''
    }
    yield Buffer.from(`${opening}\n],"records":${this.#records},"totals":${JSON.stringify(this.#totals)}}\n`)
  }

  async *rows(): AsyncGenerator<unknown[][]> {
    const { isSummary } = this.settings
    for await (const shown of this.#batches()) if (!isSummary) yield (shown as unknown[][][]).flat()
    if (isSummary)
      yield this.#totals.list().map(({ rule, severity, tag, count }) => [rule, severity, tag, count])
  }

  async *#batches(): AsyncGenerator<Shown[]> {
    const show = createLayout(this.settings)
    const isIgnored = ignoring(this.settings.ignore)
    /** The problems that belong to no record that the threads saw. */
    const strays: Batch['parts'] = []
    const note = (problem: MarcWarning, fault: Fault): void => {
      if (isIgnored(fault)) return
      this.#totals.add(fault)
      if (!this.settings.isSummary) strays.push([problem.recordNumber ?? 0, show(problem, [fault])])
    }
    const batches = this.job.stream<Batch>(this.work, {
      onWarning: (warning) =>
        isNews(warning) ? this.job.report.handlers.onWarning(warning) : note(warning, faultOf(warning)),
      onError: (error) => note(error, faultOfRejection(error)),
      onProgress: ({ records, rejected }) => {
        this.#records = records + rejected
      },
    })
    for await (const { parts, totals } of batches) {
      for (const total of totals) this.#totals.add(total, total.count)
      const merged = [...strays.splice(0), ...parts].sort(([left], [right]) => left - right)
      yield merged.map(([, shown]) => shown)
    }
    yield strays.map(([, shown]) => shown)
  }
}

async function readSchema(path: string): Promise<AvramSchema> {
  const text = await readFile(path, 'utf8')
  try {
    return expectSchema(JSON.parse(text.replace(/^\ufeff/, '')))
  } catch (error) {
    throw new Error(`${path}: ${(error as Error).message}`)
  }
}
