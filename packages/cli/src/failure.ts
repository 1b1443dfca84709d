import { MarcError } from '@mrrc/core'
import { showControls } from '@mrrc/core/tools'

export const Exit = {
  /** Every record was handled. */
  done: 0,
  /** Some records were rejected, or a check found something. */
  found: 1,
  /** The job could not be done. */
  failed: 2,
} as const

export type Exit = (typeof Exit)[keyof typeof Exit]

/** The command was wrong, not the data. */
export class UsageError extends Error {}

const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: 'no such file or directory',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EISDIR: 'it is a directory',
  ENOTDIR: 'part of the path is not a directory',
  ENOSPC: 'no space left on the disk',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file is too large for this disk',
  EROFS: 'the disk is read-only',
}

/** One line, without a stack trace. */
export function explainFailure(error: unknown): string {
  if (error instanceof MarcError)
    return `${error.file ? `${showControls(error.file)}: ` : ''}${error.message}`
  if (!(error instanceof Error)) return showControls(String(error))
  const { code, path } = error as NodeJS.ErrnoException
  const cause = code && SYSTEM_CAUSES[code]
  const message = cause ? `${path ?? 'standard output'}: ${cause}` : error.message
  return message.split('\n').map(showControls).join('\n')
}
