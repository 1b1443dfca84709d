import { packageBuild } from '../../tsup.base.js'

export default packageBuild(['src/bin.ts'], { dts: false })
