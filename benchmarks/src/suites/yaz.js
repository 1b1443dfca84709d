import { iso2709 } from '@mrrc/core'
import { jsonl } from '@mrrc/json'
import { marcxml } from '@mrrc/xml'
import { compareConversion, QUICK_THREADS } from '../commands.js'
import { generateRecords } from '../generator.js'
import { repeatInput } from '../input.js'

function versusYaz(work, file, to, codec, yazArgs) {
  return compareConversion({
    work,
    file,
    args: ['--to', to],
    codec,
    threads: QUICK_THREADS,
    rounds: 5,
    peerName: 'yaz-marcdump',
    peerCommand: ['yaz-marcdump', ...yazArgs, file.path],
  })
}

export async function* yazWriting(input) {
  const file = input.toFile(240)
  yield versusYaz('ISO 2709 to ISO 2709', file, 'marc', iso2709, ['-o', 'marc'])
  yield versusYaz('To MARCXML', file, 'marcxml', marcxml, ['-o', 'marcxml'])
  yield versusYaz('To JSON Lines', file, 'jsonl', jsonl, ['-o', 'json'])
}

export async function* yazReading(input) {
  const toUtf8 = ['-f', 'marc8', '-t', 'utf8', '-l', '9=97', '-o', 'marc']
  const asMarc8 = (records) =>
    repeatInput('marc8.mrc', iso2709.encode(records, { encoding: 'marc8' }), records.length, 240)
  yield versusYaz('MARC-8 to UTF-8', asMarc8(iso2709.decode(input.bytes)), 'marc', iso2709, toUtf8)
  yield versusYaz(
    'MARC-8 to UTF-8, CJK and Cyrillic',
    asMarc8([...generateRecords(2000, { script: 'mixed' })]),
    'marc',
    iso2709,
    toUtf8,
  )
}
