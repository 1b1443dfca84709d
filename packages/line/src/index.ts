export { type AlephReadOptions, aleph } from './aleph/codec.js'
