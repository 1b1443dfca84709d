import { ADMIN } from './areas/admin.js'
import { CARTOGRAPHY } from './areas/cartography.js'
import { CATEGORIES } from './areas/categories.js'
import { CHARACTERISTICS } from './areas/characteristics.js'
import { CLASSIFICATION } from './areas/classification.js'
import { CONTRIBUTORS } from './areas/contributors.js'
import { EVENTS_AND_DATES } from './areas/events.js'
import { FIXED_DATA } from './areas/fixed-data.js'
import { IDENTIFIERS } from './areas/identifiers.js'
import { ITEMS } from './areas/items.js'
import { LANGUAGES } from './areas/languages.js'
import { MATERIAL_CODES } from './areas/material-codes.js'
import { MUSIC } from './areas/music.js'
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
  CATEGORIES,
  MATERIAL_CODES,
  CARTOGRAPHY,
  TITLES,
  CONTRIBUTORS,
  SUBJECTS,
  IDENTIFIERS,
  CLASSIFICATION,
  PUBLICATION,
  LANGUAGES,
  PHYSICAL,
  CHARACTERISTICS,
  MUSIC,
  EVENTS_AND_DATES,
  NOTES,
  RELATIONS,
  ITEMS,
].flat()
