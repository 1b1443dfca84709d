// MARCXML and JSON Lines, as several programs write them, to ISO 2709. Both sides must write the same bytes.
import { rmSync } from 'node:fs'
import { commandSide, mrrcCommand } from '../commands.js'
import { DIALECTS, writeSample } from '../dialects.js'
import { compare } from '../harness.js'
import { copiesFor } from '../input.js'
import { digestOf, plainShareOf } from '../tally.js'

const XML_MEGABYTES = 300

/**
 * @param {import('../dialects.js').Dialect[]} dialects
 * @param {{ bytes: Uint8Array, count: number }} input
 */
async function* versusYaz(dialects, input) {
  const ourXml = writeSample(DIALECTS.ourXml, input)
  const copies = copiesFor(XML_MEGABYTES, ourXml.size)
  for (const dialect of dialects) {
    const isXml = dialect.codec === DIALECTS.ourXml.codec
    const { path, count, size } = (dialect === DIALECTS.ourXml ? ourXml : writeSample(dialect, input)).repeat(
      copies,
    )
    // yaz reads no file of many JSON records, so it gets the same records as XML.
    const xml = isXml ? path : ourXml.repeat(copies).path
    const result = await compare({
      work: `${dialect.name}, to ISO 2709`,
      peerName: isXml ? 'yaz-marcdump' : 'yaz-marcdump on XML',
      ours: commandSide('ours', mrrcCommand('convert', path, '--to', 'marc'), digestOf),
      peer: commandSide('peer', ['yaz-marcdump', '-i', 'marcxml', '-o', 'marc', xml], digestOf),
      threads: 'default',
      count,
      size,
      rounds: 3,
      warmUp: false,
    })
    yield { ...result, plainShare: await plainShareOf(path, dialect.codec, count) }
    for (const each of [path, xml]) rmSync(each, { force: true })
  }
}

/** @param {{ bytes: Uint8Array, count: number }} input */
export const xmlReading = (input) =>
  versusYaz([DIALECTS.ourXml, DIALECTS.pymarcXml, DIALECTS.yazXml, DIALECTS.prefixedXml], input)

/** @param {{ bytes: Uint8Array, count: number }} input */
export const jsonReading = (input) => versusYaz([DIALECTS.ourJson, DIALECTS.pythonJson], input)
