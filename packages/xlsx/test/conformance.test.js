import { describeConformance } from '@mrrc/conformance-kit/vitest'
import { xlsx } from '@mrrc/xlsx'
import { unzipSync, zipSync } from 'fflate'

const SHEET = 'xl/worksheets/sheet1.xml'

describeConformance(xlsx, {
  damage(bytes, overwrite) {
    const parts = unzipSync(bytes)
    return zipSync({ ...parts, [SHEET]: overwrite(parts[SHEET]) })
  },
})
