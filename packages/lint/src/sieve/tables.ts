// Turns what the schema and the rules of content ask of one tag into a table for the kernel.
import { Code, Indicator, Table, Tag } from '../../kernels/lib/layout.js'
import { checksOf } from '../content/index.js'
import { codeList } from '../definitions/index.js'
import type { Profile, Slot } from '../marc/profile.js'
import { CODES } from '../marc/screen.js'

export function writeLanguages(table: Uint8Array): void {
  for (const [code, { deprecated }] of Object.entries(codeList('languages'))) {
    const bits = (at: number): number => (code.charCodeAt(at) & 31) << (5 * at)
    if (!deprecated && /^[a-z]{3}$/.test(code)) table[bits(0) | bits(1) | bits(2)] = 1
  }
}

/** 005 to 008 have rules beside their definitions. */
const isOpen = ({ tag, rule }: Slot): boolean =>
  tag < '005' && !rule?.definition.types && rule?.screensFor([])?.length === 0

/** What it leaves at zero is doubtful. */
export function writeTable(table: Uint8Array, profile: Profile, tag: number): void {
  const slot = profile.numbered(tag)
  const { rule, screen } = slot
  table[Table.flags] = Tag.written
  if (!rule && !slot.isLocal) return
  table[Table.flags] =
    Tag.written |
    Tag.allowed |
    (isOpen(slot) ? Tag.open : 0) |
    (slot.isSingle ? Tag.single : 0) |
    (slot.isMainEntry ? Tag.mainEntry : 0) |
    (profile.required.includes(slot) ? Tag.required : 0)

  const checks = checksOf(profile.kind)[tag]!
  const required = new Set(rule?.requiredCodes)
  if (tag === 245) required.add('a')
  table[Table.requiredCodes] = Math.min(required.size, 255)
  for (const code of CODES) {
    const most = screen.mostOf(code)
    if (most === 0) continue
    const watching = checks
      .filter(({ source, watches }) => !source && (watches?.includes(code) ?? true))
      .reduce((flags, { passes }) => flags | Code[passes ?? 'watched'], code === '6' ? Code.watched : 0)
    table[Table.codes + code.charCodeAt(0)] =
      Code.allowed | (most === 1 ? Code.single : 0) | (required.has(code) ? Code.required : 0) | watching
  }

  for (const which of [1, 2] as const)
    for (const indicator of ` ${CODES}`) {
      let flags: number = screen.allowsIndicator(which, indicator) ? Indicator.allowed : 0
      for (const { source, nonfiling } of checks) {
        if (nonfiling === which && indicator !== '0') flags |= Indicator.skips
        if (source?.which !== which) continue
        if (indicator === source.value) flags |= Indicator.needsSource
        else if (source.isPaired) flags |= Indicator.barsSource
      }
      table[(which === 1 ? Table.indicator1 : Table.indicator2) + indicator.charCodeAt(0)] = flags
    }
}
