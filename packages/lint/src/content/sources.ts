import type { RecordKind } from '@mrrc/core'
import { quote } from '@mrrc/core/tools'
import type { Checks, FieldCheck } from './cursor.js'

/** The value of an indicator that says "source in $2" needs a $2. */
function needsSource(which: 1 | 2, value = '7'): FieldCheck {
  const check: FieldCheck = (field) => {
    if (field.indicator(which) !== value || field.find('2') >= 0) return
    const message = `indicator ${which} is ${quote(value)}, so $2 must name the source; found no $2`
    field.report('missingSource', message, '2')
  }
  check.source = { which, value, isPaired: false }
  return check
}

/** And where every other value names a source itself, $2 needs a 7. */
function pairedWithSource(which: 1 | 2): FieldCheck {
  const checkSeven = needsSource(which)
  const check: FieldCheck = (field) => {
    const indicator = field.indicator(which)
    if (indicator === '7') checkSeven(field)
    else if (field.find('2') >= 0)
      field.report(
        'unexpectedSource',
        `$2 goes with "7" as indicator ${which}, found ${quote(indicator)}`,
        '2',
      )
  }
  check.source = { which, value: '7', isPaired: true }
  return check
}

export function sourceChecks(kind: RecordKind): Checks {
  if (kind === 'holdings')
    return [
      ['016 024 852 856 857', pairedWithSource(1)],
      ['866 867 868', pairedWithSource(2)],
    ]
  // Dewey numbers give their edition in $2 whatever the indicator.
  const shared: Checks = [
    ['082 083', needsSource(1)],
    ['086', needsSource(1, ' ')],
  ]
  if (kind === 'authority')
    return [
      ...shared,
      ['016 024 052 856 857', pairedWithSource(1)],
      ['072 377 700 710 711 730 747 748 750 751 755 762 780 781 782 785 788', pairedWithSource(2)],
    ]
  return [
    ...shared,
    ['016 024 052 852 856 857', pairedWithSource(1)],
    ['041 047 048 072 377 600 610 611 630 647 648 650 651 655 688 866 867 868', pairedWithSource(2)],
    ['656 657', needsSource(2)],
  ]
}
