import type { Material } from '@mrrc/core'

/** A record's leader and control fields. */
export interface Coded {
  leader: string
  material: Material | undefined
  /** 008, or ''. */
  fixed: string
  /** The value of the first field with a tag, which then counts as converted. */
  take(tag: string): string | undefined
  /** Gives the MODS of each field with a tag. One that has none counts as left out. */
  each(tag: string, rule: (value: string) => string): string
}
