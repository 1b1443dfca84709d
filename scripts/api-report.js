// Writes each package's api.txt from its built type declarations. A test fails when one is out of date.
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { listPackages } from './toolchain.js'

const printer = ts.createPrinter({ removeComments: true })
const parse = (path) => ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true)

function exportedNames(path) {
  return parse(path)
    .statements.filter(ts.isExportDeclaration)
    .flatMap(({ exportClause }) => exportClause.elements.map(({ name }) => name.text))
}

/** The build keeps only what the exports reach, so these are the whole public surface. */
function declarations(folder) {
  const files = readdirSync(folder)
    .filter((name) => name.endsWith('.d.ts'))
    .map((name) => parse(join(folder, name)))
  return files.flatMap((file) =>
    file.statements
      .filter((statement) => !ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement))
      .map((statement) =>
        printer.printNode(ts.EmitHint.Unspecified, statement, file).replace(/^declare /, ''),
      ),
  )
}

/** The declarations of what an entry passes on from another of our packages. */
function borrowed(path) {
  return parse(path)
    .statements.filter(ts.isExportDeclaration)
    .flatMap(({ moduleSpecifier, exportClause }) => {
      const owner = listPackages().find(({ manifest }) => manifest.name === moduleSpecifier?.text)
      if (!owner) return []
      const names = exportClause.elements.map(({ name, propertyName }) => (propertyName ?? name).text)
      return declarations(join(owner.folder, 'dist')).filter((text) => names.includes(text.split(/\W/)[1]))
    })
}

function commandLine(folder) {
  const help = (...args) =>
    execFileSync(process.execPath, [join(folder, 'dist/bin.js'), ...args, '--help'], { encoding: 'utf8' })
  const commands = /Commands:\n(.*?)\n\n/s
    .exec(help())[1]
    .match(/^ {2}\w+/gm)
    .map((name) => name.trim())
  return [help(), ...commands.map((name) => /Usage:.*?(?=\n\nFormats:)/s.exec(help(name))[0])]
}

export function apiReport({ name, folder, manifest }) {
  const entries = Object.entries(manifest.exports).map(([entry, { types }]) => {
    const names = types ? exportedNames(join(folder, types)).sort() : []
    return [`// ${manifest.name}${entry.slice(1)}`, ...names.map((each) => `//   ${each}`)].join('\n')
  })
  const parts = [
    ...entries,
    ...declarations(join(folder, 'dist')).sort(),
    ...(name === 'cli' ? borrowed(join(folder, 'dist/formats.d.ts')).sort() : []),
    ...(name === 'cli' ? commandLine(folder) : []),
  ]
  return `// The public API. To update it: npm run api\n\n${parts.join('\n\n')}\n`
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const each of listPackages()) writeFileSync(join(each.folder, 'api.txt'), apiReport(each))
}
