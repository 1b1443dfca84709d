// The same records as several programs write them. A slow writer writes them once, and they are then repeated.
import { appendFileSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { iso2709 } from '@mrrc/core'
import { jsonl } from '@mrrc/json'
import { marcxml } from '@mrrc/xml'
import { mrrcCommand, peerPython, peerScript, timeCommand } from './commands.js'
import { temporaryPath, withEntryMap } from './input.js'

/**
 * @typedef {object} Dialect
 * @property {string} name
 * @property {typeof marcxml | typeof jsonl} codec
 * @property {(path: string) => string[]} command Writes an ISO 2709 file in this dialect, on standard output.
 * @property {string} [entryMap] The end of each leader that the writer is given.
 */

/** @type {(dialect: string) => Dialect['command']} */
const byPython = (dialect) => (path) => [peerPython(), peerScript('write_dialects.py'), dialect, path]
/** @type {(format: string) => Dialect['command']} */
const byUs = (format) => (path) => mrrcCommand('convert', path, '--to', format)

/** @satisfies {Record<string, Dialect>} */
export const DIALECTS = {
  ourXml: { name: 'MARCXML, ours', codec: marcxml, command: byUs('marcxml') },
  pymarcXml: { name: "MARCXML, pymarc's", codec: marcxml, command: byPython('pymarc-xml') },
  yazXml: {
    name: "MARCXML, yaz's with comments",
    codec: marcxml,
    command: (path) => ['yaz-marcdump', '-o', 'marcxml', path],
    // yaz mends such a leader, and says so in a comment inside the record.
    entryMap: '45e0',
  },
  prefixedXml: {
    name: 'MARCXML, prefix, CRLF, references',
    codec: marcxml,
    command: byPython('prefixed-xml'),
  },
  ourJson: { name: 'JSON Lines, ours', codec: jsonl, command: byUs('jsonl') },
  pythonJson: { name: "JSON Lines, Python's", codec: jsonl, command: byPython('json-lines') },
}

/**
 * @param {Dialect} dialect
 * @param {{ bytes: Uint8Array, count: number }} input
 * @returns {{ size: number, repeat(copies: number): { path: string, count: number, size: number } }}
 */
export function writeSample({ name, codec, command, entryMap = '4500' }, input) {
  const [source, sample] = ['sample.mrc', 'sample'].map(temporaryPath)
  writeFileSync(source, withEntryMap(withoutControls(input.bytes), entryMap))
  timeCommand(command(source), sample)
  const bytes = readFileSync(sample)
  const [start, end] = codec === marcxml ? findRecords(bytes) : [0, bytes.length]
  return {
    size: bytes.length,
    repeat(copies) {
      const path = temporaryPath(`${name.replace(/\W+/g, '-')}-${copies}${codec.extensions[0]}`)
      writeFileSync(path, bytes.subarray(0, start))
      for (let copy = 0; copy < copies; copy++) appendFileSync(path, bytes.subarray(start, end))
      appendFileSync(path, bytes.subarray(end))
      return { path, count: input.count * copies, size: statSync(path).size }
    },
  }
}

/** @param {Buffer} xml @returns {[number, number]} From the first record to the collection's end tag. */
function findRecords(xml) {
  return [xml.toString('latin1', 0, 4096).search(/<(\w+:)?record[\s>]/), xml.lastIndexOf('</')]
}

/**
 * XML cannot hold most control characters, and each writer has its own way with them, so they become spaces.
 * @param {Uint8Array} bytes
 */
function withoutControls(bytes) {
  return iso2709.encode(iso2709.decode(bytes)).map((byte) => (byte < 0x1d ? 0x20 : byte))
}
