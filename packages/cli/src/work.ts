// What worker threads load, since bin.ts would run the command again.
export { printing } from './commands/print.js'
export { selecting } from './commands/select.js'
export { validating } from './commands/validate.js'
