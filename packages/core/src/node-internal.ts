// As internal.ts, for what needs Node.
export { openNamelessFile } from './node/nameless-file.js'
export type { SiftingStep } from './node/station.js'
export type { Container, Member, Unpack } from './node/unpacking.js'
