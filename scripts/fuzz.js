// The fuzzer, for longer and with a new seed. Usage: npm run fuzz -- [SEED] [RUNS]
import { install, pnpm } from './toolchain.js'

const [seed = String(Date.now() % 1e9), runs = '3000'] = process.argv.slice(2)

console.error(`seed ${seed}, ${runs} runs`)
install()
pnpm(['exec', 'turbo', 'run', 'build'])
pnpm(['exec', 'vitest', 'run', 'tests/project/fuzz'], { env: { SEED: seed, RUNS: runs } })
