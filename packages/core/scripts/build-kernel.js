// Assembles src/iso2709/kernel.wat into kernel.generated.ts. Usage: node scripts/build-kernel.js
import { readFileSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import loadWabt from 'wabt'

const folder = new URL('../src/iso2709/', import.meta.url)

export async function assembleKernel() {
  const module = (await loadWabt()).parseWat(
    'kernel.wat',
    readFileSync(new URL('kernel.wat', folder), 'utf8'),
  )
  module.validate()
  return Buffer.from(module.toBinary({}).buffer).toString('base64')
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const source = `// Generated from kernel.wat by scripts/build-kernel.js.\n\nexport const KERNEL: string = '${await assembleKernel()}'\n`
  writeFileSync(new URL('kernel.generated.ts', folder), source)
}
