// Usage: npm run bench -- [PACKAGE...] [--input FILE] [--short]
//        npm run bench:peers -- [SUITE...] [--input FILE] [--short]
import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { install, pnpm } from './toolchain.js'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { input: { type: 'string' }, short: { type: 'boolean' }, peers: { type: 'boolean' } },
})
const env = {
  BENCH_INPUT: values.input ? resolve(process.env.INIT_CWD ?? '.', values.input) : '',
  BENCH_SHORT: values.short ? '1' : '',
}
const filters = positionals.map((name) => `--filter=@mrrc/${name}`)

install()
pnpm(['exec', 'turbo', 'run', 'build'])
if (values.peers) pnpm(['exec', 'node', 'benchmarks/src/run-peers.js', ...positionals], { env })
// One at a time, so that no benchmark takes a core from another.
else
  pnpm(['exec', 'turbo', 'run', 'bench', '--only', '--concurrency=1', '--log-prefix=none', ...filters], {
    env,
  })
