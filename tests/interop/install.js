import { ensurePython } from '../../scripts/python.js'

export function setup() {
  ensurePython()
}
