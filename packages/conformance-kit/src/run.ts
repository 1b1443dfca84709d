import type { Case } from './case.js'
import { checks } from './cases/checks.js'
import { edgeCases } from './cases/edge-cases.js'
import { failureModes } from './cases/failure-modes.js'
import { describeError, Failure, show } from './failure.js'
import { Subject } from './subject.js'
import type { CodecUnderTest, ConformanceOptions, ConformanceReport, ConformanceResult } from './types.js'

/** Holds a codec to the 15 edge cases, the 7 failure modes and the further checks. */
export async function runConformance(
  codec: CodecUnderTest,
  options: ConformanceOptions = {},
): Promise<ConformanceReport> {
  const plan = planRun(codec, options)
  const runAll = async (cases: readonly Case[]): Promise<ConformanceResult[]> => {
    const results: ConformanceResult[] = []
    for (const each of cases) results.push(await runCase(plan.subject, each))
    return results
  }
  const results = await runAll(plan.cases)
  const checks = await runAll(plan.checks)
  return { passed: [...results, ...checks].every(({ status }) => status !== 'fail'), results, checks }
}

export function isCodec(candidate: unknown): candidate is CodecUnderTest {
  const { name, encode, decode } = Object(candidate)
  return typeof name === 'string' && typeof encode === 'function' && typeof decode === 'function'
}

export function planRun(
  codec: CodecUnderTest,
  options: ConformanceOptions,
): { subject: Subject; cases: Case[]; checks: Case[] } {
  if (!isCodec(codec))
    throw new TypeError(`expected a codec with a name, encode and decode, found ${show(codec)}`)
  if (options.seed !== undefined && !Number.isInteger(options.seed)) {
    throw new TypeError(`expected a whole number as the seed, found ${show(options.seed)}`)
  }
  const cases = [...edgeCases, ...failureModes]
  for (const [id, reason] of Object.entries(options.skip ?? {})) {
    if (![...cases, ...checks].some((each) => each.id === id)) {
      throw new TypeError(`expected the id of a case to skip, such as "FM-01", found ${show(id)}`)
    }
    if (typeof reason !== 'string' || !reason.trim())
      throw new TypeError(`expected a reason to skip ${id}, found ${show(reason)}`)
  }
  return {
    subject: new Subject(codec, options),
    cases,
    checks: checks.filter(({ needs }) => !needs || codec[needs]),
  }
}

export async function runCase(subject: Subject, { id, name, run }: Case): Promise<ConformanceResult> {
  const reason = subject.options.skip?.[id]
  if (reason) return { id, name, status: 'skip', detail: reason }
  try {
    const remark = await run(subject)
    return { id, name, status: 'pass', detail: typeof remark === 'string' ? remark : '' }
  } catch (error) {
    // A lazy record or the damage hook can throw outside the calls that the subject guards.
    const detail = error instanceof Failure ? error.message : `stopped by ${describeError(error)}`
    return { id, name, status: 'fail', detail }
  }
}
