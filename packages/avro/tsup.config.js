import { readFileSync } from 'node:fs'
import { packageBuild } from '../../tsup.base.js'

const schema = JSON.stringify(JSON.parse(readFileSync('marc.avsc', 'utf8')))

export default packageBuild(undefined, { define: { MARC_AVSC: JSON.stringify(schema) } })
