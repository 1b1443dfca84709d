import { quote, showControls } from '@mrrc/core/tools'
import type { Finding } from './finding.js'

/** A test for the findings that any of these `RULE` or `RULE:TAG` names. X in a tag is any digit. */
export function compileIgnore(names: readonly string[], rules: string[]): (finding: Finding) => boolean {
  const tagsByRule = new Map<string, RegExp[]>()
  for (const name of names) {
    const [, rule = '', tag] = /^([^:]*)(?::(.*))?$/s.exec(name) ?? []
    if (!rules.includes(rule))
      throw new TypeError(showControls(`unknown rule ${quote(rule)}; expected one of ${rules.join(', ')}`))
    if (tag !== undefined && !/^[0-9a-z]{3}$/i.test(tag))
      throw new TypeError(
        showControls(`expected a tag such as 245, 6XX or LDR after ${rule}:, found ${quote(tag)}`),
      )
    const pattern = new RegExp(tag === undefined ? '' : `^${tag.replace(/x/gi, '[0-9X]')}$`, 'i')
    tagsByRule.set(rule, [...(tagsByRule.get(rule) ?? []), pattern])
  }
  return ({ rule, tag }) => tagsByRule.get(rule)?.some((pattern) => pattern.test(tag)) ?? false
}
