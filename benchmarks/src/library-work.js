// Three jobs that programs do with records, for this library and for marcjs.
// `check` counts values, so that no work can be skipped.
import { createReadStream } from 'node:fs'
import { iso2709 } from '@mrrc/core'
import { readRecords } from '@mrrc/core/node'
import marcjs from 'marcjs'

const { Marc } = marcjs

export const WORK = {
  fields: {
    name: 'Read every field',
    ours(record) {
      let values = 0
      for (const field of record.fields) values += field.subfields?.length ?? 1
      return values
    },
    marcjs: (record) =>
      record.fields.reduce((values, field) => values + Math.max(1, (field.length - 2) / 2), 0),
  },
  title: {
    name: 'Read the title only',
    ours: (record) => record.get('245')?.subfields.length ?? 0,
    marcjs: (record) => ((record.fields.find(([tag]) => tag === '245')?.length ?? 2) - 2) / 2,
  },
  edit: {
    name: 'Edit one field and write',
    ours(record) {
      record.get('245')?.subfields.push({ code: 'h', value: '[edited]' })
      return record
    },
    marcjs(record) {
      record.fields.find(([tag]) => tag === '245')?.push('h', '[edited]')
      return Buffer.byteLength(Marc.format(record, 'iso2709'))
    },
  },
}

export async function runOurs(work, path) {
  let check = 0
  for await (const batch of readRecords(path).batches()) {
    if (work === WORK.edit) check += iso2709.encode(batch.map(work.ours)).length
    else for (const record of batch) check += work.ours(record)
  }
  return { check }
}

export function runMarcjsStream(work, path) {
  let check = 0
  return new Promise((resolve, reject) => {
    createReadStream(path)
      .pipe(Marc.createStream('Iso2709', 'Parser'))
      .on('data', (record) => {
        check += work.marcjs(record)
      })
      .on('end', () => resolve({ check }))
      .on('error', reject)
  })
}

/** marcjs at its fastest: the file is in memory already, and is cut into records for it. */
export function runMarcjsInMemory(work, buffer) {
  let check = 0
  for (
    let start = 0, end = buffer.indexOf(0x1d) + 1;
    end > 0;
    start = end, end = buffer.indexOf(0x1d, end) + 1
  ) {
    check += work.marcjs(Marc.parse(buffer.subarray(start, end), 'iso2709'))
  }
  return { check }
}
