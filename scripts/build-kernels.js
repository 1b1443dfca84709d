// @ts-check
// Compiles each kernels/NAME.ts of the package in the working folder, which is AssemblyScript, into
// generated/NAME.ts, whose default export is the WebAssembly in base64. Shared code lies in kernels/lib/.
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const FLAGS = ['-O3', '--runtime', 'stub', '--enable', 'simd', '--noAssert', '--use', 'abort=']
const SHARED = fileURLToPath(new URL('../packages/core/kernels/lib', import.meta.url))

/** @param {string} folder */
const sourcesIn = (folder) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .sort()
    .map((name) => readFileSync(join(folder, name), 'utf8'))

/**
 * @param {string} path
 * @returns {Promise<string>}
 */
async function compile(path) {
  const asc = await import('assemblyscript/asc')
  let binary = ''
  const { error } = await asc.main([path, '--outFile', 'kernel.wasm', ...FLAGS], {
    stderr: process.stderr,
    writeFile(_name, contents) {
      binary = Buffer.from(contents).toString('base64')
    },
  })
  if (error) throw error
  return binary
}

// The compiler takes seconds to load, so a kernel is built only when a source has changed.
const inputs = [readFileSync(new URL(import.meta.url), 'utf8'), ...sourcesIn('kernels'), ...sourcesIn(SHARED)]
const heading = `// Generated from kernels/, at ${createHash('sha256').update(inputs.join()).digest('hex')}.\n`
mkdirSync('generated', { recursive: true })
for (const name of readdirSync('kernels').filter((each) => each.endsWith('.ts'))) {
  const target = join('generated', name)
  if (existsSync(target) && readFileSync(target, 'utf8').startsWith(heading)) continue
  writeFileSync(target, `${heading}export default '${await compile(join('kernels', name))}' as string\n`)
}
