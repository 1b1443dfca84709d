import type { ShareOptions } from '@mrrc/core/node'
import { quote } from '@mrrc/core/tools'
import type { Arguments, Flag } from './arguments.js'
import { UsageError } from './failure.js'

export const SHARD_FLAG: Flag = {
  name: 'shard',
  value: 'I/N',
  help: 'read only share I of N, from 1, of an ISO 2709 or JSON Lines file',
}

const RECORD_IDS = 2 ** 32 - 1

export function shardOf(args: Arguments): ShareOptions['shard'] {
  const text = args.text('shard')
  if (text === undefined) return undefined
  const [index = 0, count = 0] = /^\d{1,9}\/\d{1,9}$/.test(text) ? text.split('/').map(Number) : []
  if (index < 1 || index > count)
    throw new UsageError(`--shard takes I/N, with I from 1 to N, as in 1/8; not ${quote(text)}`)
  return { index, count }
}

/** A share cannot know how many records come before it, so each gets its own part of the range of `record_id`. */
export function recordIdsOf({ index, count }: NonNullable<ShareOptions['shard']>): {
  firstRecordId: number
  lastRecordId: number
} {
  const size = Math.floor(RECORD_IDS / count)
  return { firstRecordId: (index - 1) * size + 1, lastRecordId: index * size }
}
