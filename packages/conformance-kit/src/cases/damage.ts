import type { RecordData } from '@mrrc/core'
import { commonLength, overwriteAll, utf8 } from '../bytes.js'
import { firstDifference } from '../compare.js'
import { Failure } from '../failure.js'
import type { Subject } from '../subject.js'

export interface Damage {
  what: string
  /** A sound record whose encoding should hold the marker. */
  record: RecordData
  marker: string
  /** As many bytes as the marker, so that the format's own lengths stay right. */
  replacement: Uint8Array
  /** What the damaged bytes rightly mean in a format where they are no fault. */
  harmless?: RecordData
}

/** Expects an error or a warning from `decode`. Gives false if the damage could not be done to this format. */
export async function expectDamageNoticed(subject: Subject, damage: Damage): Promise<boolean> {
  const { what, record, marker, replacement, harmless } = damage
  const encoded = await subject.encode(what, [record])
  if (encoded.refused) return false

  let found = false
  const overwrite = (content: Uint8Array): Uint8Array => {
    const changed = overwriteAll(content, utf8(marker), replacement)
    found ||= commonLength(content, changed) < content.length
    return changed
  }
  const bytes = await (subject.options.damage?.(encoded.value, overwrite) ?? overwrite(encoded.value))
  if (!found) return false

  const decoded = await subject.decode(what, new Uint8Array(bytes))
  if (decoded.refused || decoded.warnings.length > 0) return true
  const difference = firstDifference([record], decoded.value)
  // With no difference, the marker lay only in bytes that the reader has no use for.
  if (!difference || (harmless && !firstDifference([harmless], decoded.value))) return false
  throw new Failure(
    `${what}: expected an error or a warning from decode, found a silent change (${difference})`,
  )
}

/** Gives a remark for the report if the case had to rest on the encode side. */
export async function tryDamage(subject: Subject, damage: Damage): Promise<string> {
  return (await expectDamageNoticed(subject, damage)) ? '' : 'tried on encode only'
}
