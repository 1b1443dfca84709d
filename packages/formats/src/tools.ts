// What only the @mrrc packages use. It is no promise: any release may change it.
export { expandGlob } from './containers/glob.js'
export { extensionOf } from './extension.js'
