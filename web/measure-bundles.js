// Prints what each package adds to a page: all of its main entry, minified, without core.
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { listPackages } from '../scripts/toolchain.js'

const NODE_ONLY = ['avro', 'cli', 'sql']

async function measure(label, resolveDir, contents, external) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir },
    external,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  })
  const kilobytes = ({ length }) => Math.round(length / 1000)
  console.log(
    `| ${label} | ${kilobytes(outputFiles[0].contents)} | ${kilobytes(gzipSync(outputFiles[0].contents))} |`,
  )
}

console.log('| Package | Minified, kB | Gzipped, kB |\n|---|---|---|')
for (const { name, folder, manifest } of listPackages().filter(({ name }) => !NODE_ONLY.includes(name))) {
  await measure(
    manifest.name,
    folder,
    "export * from './dist/index.js'",
    // The codecs that @mrrc/formats loads on demand have rows of their own.
    { core: [], formats: ['@mrrc/*'] }[name] ?? ['@mrrc/core'],
  )
}
