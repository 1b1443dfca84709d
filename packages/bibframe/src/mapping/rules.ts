import { ADMIN } from './areas/admin.js'
import { CLASSIFICATION } from './areas/classification.js'
import { CONTRIBUTORS } from './areas/contributors.js'
import { FIXED_DATA } from './areas/fixed-data.js'
import { IDENTIFIERS } from './areas/identifiers.js'
import { ITEMS } from './areas/items.js'
import { LANGUAGES } from './areas/languages.js'
import { NOTES } from './areas/notes.js'
import { PHYSICAL } from './areas/physical.js'
import { PUBLICATION } from './areas/publication.js'
import { RELATIONS } from './areas/relations.js'
import { SUBJECTS } from './areas/subjects.js'
import { TITLES } from './areas/titles.js'
import type { Rule } from './rule.js'

/** Where areas read the same predicate, the more particular comes first. */
export const RULES: Rule[] = [
  ADMIN,
  FIXED_DATA,
  TITLES,
  CONTRIBUTORS,
  SUBJECTS,
  IDENTIFIERS,
  CLASSIFICATION,
  PUBLICATION,
  LANGUAGES,
  PHYSICAL,
  NOTES,
  RELATIONS,
  ITEMS,
].flat()
