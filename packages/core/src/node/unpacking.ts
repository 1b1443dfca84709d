// How an input comes to stand for several. Core knows no kind of archive: @mrrc/formats supplies them.
import type { AsyncInput } from '../codec/async-format.js'
import type { Limits } from '../context/options.js'
import type { FileInput } from './input-bytes.js'

/** A file of a folder or an archive. */
export interface Member {
  /** Within its container. */
  name: string
  /** True if the name stands by itself, as that of a glob's match does. */
  isPath?: boolean
  /** What to read, or else a note on why it is passed over. An empty note is not shown. */
  content: { input: FileInput } | { note: string }
}

export interface Container {
  name: string | undefined
  /** Whether it came out of another container. */
  isMember: boolean
  /** Undefined for a folder or a glob. */
  bytes: (AsyncInput & { head: Uint8Array }) | undefined
  limits: Limits
}

/** Gives the members of a folder or an archive, a note for a member that is not data, or undefined for a file to read. */
export type Unpack = (container: Container) => AsyncIterable<Member> | { note: string } | undefined

export const MOST_NESTED_CONTAINERS = 4
