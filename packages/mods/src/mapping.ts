import { classification } from './areas/classification.js'
import { codedDates } from './areas/dates.js'
import { genres } from './areas/genres.js'
import { identifiers } from './areas/identifiers.js'
import { languages } from './areas/languages.js'
import { locations } from './areas/locations.js'
import { names } from './areas/names.js'
import { notes } from './areas/notes.js'
import { origin } from './areas/origin.js'
import { physical } from './areas/physical.js'
import { recordInfo } from './areas/record-info.js'
import { related } from './areas/related.js'
import { resourceType } from './areas/resource-type.js'
import { subjects } from './areas/subjects.js'
import { titles } from './areas/titles.js'
import type { Area } from './rules.js'

/** In the order in which their elements are written. */
export const AREAS: Area[] = [
  titles,
  names,
  resourceType,
  genres,
  origin,
  codedDates,
  languages,
  physical,
  notes,
  subjects,
  classification,
  related,
  identifiers,
  locations,
  recordInfo,
]
