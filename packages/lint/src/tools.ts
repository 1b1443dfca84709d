// What only the @mrrc packages use. It is no promise: any release may change it.
export { expectSchema } from './avram/expect-schema.js'
export { createLintSieve } from './sieve/index.js'
