import type { CodecOptions } from '@mrrc/core'
import type { CodecChoice, ConvertOptions } from '@mrrc/core/node'
import type { Tables } from './combine.js'
import type { WorkspaceOptions } from './workspace.js'

export interface LoadOptions
  extends CodecOptions,
    WorkspaceOptions,
    Pick<ConvertOptions, 'onProgress' | 'unpack'> {
  /** For inputs that are not Parquet. Default: `iso2709`. */
  codec?: CodecChoice
  /** Passed to the codec. */
  encoding?: string
  /** Whether files that share ids are parts of `one` table or `separate` dumps. Default: told from their rows. */
  tables?: Tables
  /** The one query that will be run. Only the columns and tags that it needs are loaded. */
  onlyFor?: string
}
