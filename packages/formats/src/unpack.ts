import type { Container, Member, Unpack } from '@mrrc/core/node/internal'
import { decodeLatin1 } from '@mrrc/core/tools'
import { folderMembers } from './containers/folder.js'
import { isNamedAsPaper, noteOnClutter } from './containers/not-data.js'
import { isTar, tarMembers } from './containers/tar.js'
import { zipMembers } from './containers/zip.js'
import { detectFormat } from './detect.js'
import { foreignFormatOf } from './foreign.js'

const ZIP = /^PK(?:\x03\x04|\x05\x06)/

/** For the option `unpack`: reads folders, and zip and tar archives, member by member. */
export const unpack: Unpack = (container) => {
  const { name = '', bytes, isMember } = container
  if (!bytes) return withoutClutter(folderMembers(name))
  // Beside each shard of a data set.
  if (isMember && /[/\\]_rejects$/.test(name))
    return { note: bytes.head.length > 0 ? 'skipped records that were rejected when this was written' : '' }
  const start = decodeLatin1(bytes.head, 0, Math.min(bytes.head.length, 512))
  if (isTar(start)) return withoutClutter(tarMembers(bytes.chunks))
  if (!isMember && !ZIP.test(start)) return undefined
  // A workbook is a zip archive too. One that comes with records is as a rule a list of titles.
  if (ZIP.test(start) && detectFormat(bytes.head).name === 'xlsx')
    return isMember
      ? { note: 'skipped an Excel workbook; if it holds records, name it as an input' }
      : undefined
  const foreign = foreignFormatOf(bytes.head)
  if (foreign) return isMember && foreign.isDocument ? { note: `skipped ${foreign.name}` } : undefined
  if (ZIP.test(start)) return withoutClutter(zipMembers(bytes, container.limits))
  return isPaper(container) ? { note: 'skipped a file that is not records' } : undefined
}

/** The name alone is not enough, since a file of records may be called changes.txt. */
function isPaper({ name = '', bytes }: Container): boolean {
  if (!isNamedAsPaper(name)) return false
  // Detection falls back on ISO 2709, and takes any XML for MARCXML.
  const { head } = bytes!
  return /\.(?:xsd|xslt?|dtd|md)$/i.test(name) || (detectFormat(head).name === 'marc' && !head.includes(0x1e))
}

async function* withoutClutter(members: AsyncIterable<Member>): AsyncGenerator<Member> {
  for await (const member of members) {
    // The folders that lead to a glob's matches may be hidden ones.
    const note = noteOnClutter(member.isPath ? member.name.replace(/(?<=^|\/)\.(?=.*\/)/g, '') : member.name)
    yield note === undefined ? member : { ...member, content: { note } }
  }
}
