// The reference material lies outside the repository: in ../shared, or where MRRC_SHARED says.
import { readdirSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { ROOT } from './process.js'

export const sharedPath = (path) => resolve(process.env.MRRC_SHARED ?? resolve(ROOT, '../shared'), path)
export const sharedFile = (path) => new Uint8Array(readFileSync(sharedPath(path)))

export function sharedFiles(folder, pattern) {
  const names = readdirSync(sharedPath(folder)).filter((name) => pattern.test(name))
  if (names.length === 0) throw new Error(`no file in ${folder} matches ${pattern}`)
  return names.map((name) => `${folder}/${name}`)
}

export const GPO_FILES = sharedFiles('corpus/gpo', /\.utf8\.mrc$/)
export const allGpoRecords = () => Buffer.concat(GPO_FILES.map(sharedFile))
