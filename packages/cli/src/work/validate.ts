import { type Collector, validateRecord } from '@mrrc/core'

/** Departures travel as warnings, which get their record's place and keep their order on any thread. */
export default function validating(): Collector<void> {
  return {
    add(record, context) {
      for (const departure of validateRecord(record))
        context.warn(departure.code, departure.reason, departure)
    },
    take() {},
  }
}
