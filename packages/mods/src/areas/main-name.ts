import type { Draft } from '../draft.js'
import type { Source } from '../source.js'

const mainNames = new WeakMap<Draft, Source | undefined>()

/** The name that becomes the main entry. */
export function mainNameOf(draft: Draft): Source | undefined {
  if (!mainNames.has(draft))
    mainNames.set(
      draft,
      draft.root
        .all('name')
        .find(({ attributes }) => attributes.usage === 'primary' || attributes.nameTitleGroup),
    )
  return mainNames.get(draft)
}
