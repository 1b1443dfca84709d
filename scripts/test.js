// @ts-check
// Usage: npm test -- [ARGUMENTS FOR VITEST...]
import { buildWithoutTypes, install, pnpm } from './toolchain.js'

/** The conformance kit's three largest sweeps take most of a minute. `npm run test:node24` has them. */
const ALL_BUT_LARGE_SWEEPS = '^(?!.*conformance of .* (?:unicode|sizes|files) [A-Z])'

install()
buildWithoutTypes()
pnpm(['exec', 'vitest', 'run', ...process.argv.slice(2)], { env: { MRRC_TESTS: ALL_BUT_LARGE_SWEEPS } })
