import { readFileSync, writeFileSync } from 'node:fs'
import { runInNewContext } from 'node:vm'
import { packageBuild } from '../../tsup.base.js'

/** The schemas as files, for tools in other languages. */
async function writeSchemas() {
  for (const kind of ['bibliographic', 'authority', 'holdings']) {
    const source = readFileSync(`src/definitions/${kind}.generated.ts`, 'utf8')
    writeFileSync(`dist/${kind}.avram.json`, runInNewContext(source.slice(source.indexOf("'"))))
  }
}

export default packageBuild(['src/index.ts', 'src/tools.ts'], { onSuccess: writeSchemas })
