// @ts-check
// Usage: node scripts/test.js quick|slow|node24 [ARGUMENTS FOR VITEST...]
// `quick` and `slow` together are every test of vitest.config.js. `node24` is `quick` on Node 24.
import { buildWithoutTypes, install, pnpm } from './toolchain.js'

const SLOW_FILES = [
  'tests/project/fuzz',
  'tests/project/hostile-',
  'packages/conformance-kit/test/kit',
  'packages/conformance-kit/test/sweeps',
  'packages/cli/test/guards',
]
const KIT_SWEEPS = 'conformance of .* (?:unicode|text|sizes|files) [A-Z]'

const [part, ...rest] = process.argv.slice(2)
const node = part === 'node24' ? ['npx', '--yes', '--package=node@24', '--', 'node'] : ['node']

/** @param {string[]} args @param {string} names Only tests whose names match run. */
function vitest(args, names = '') {
  // Sharing a process saves each file the time to load and warm up the packages.
  const command = [...node, 'node_modules/vitest/vitest.mjs', 'run', '--no-isolate', ...args, ...rest]
  pnpm(['exec', ...command], { env: { MRRC_TESTS: names } })
}

install()
buildWithoutTypes()
if (part === 'slow') {
  vitest(SLOW_FILES)
  vitest([], KIT_SWEEPS)
} else
  vitest(
    SLOW_FILES.map((start) => `--exclude=${start}*`),
    `^(?!.*${KIT_SWEEPS})`,
  )
