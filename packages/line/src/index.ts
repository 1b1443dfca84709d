export { type AlephReadOptions, aleph } from './aleph/codec.js'
export { line } from './line/codec.js'
