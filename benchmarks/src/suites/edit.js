import { readFileSync } from 'node:fs'
import { mrrcCommand, peerPython, peerScript, timeCommand } from '../commands.js'
import { printTable } from '../harness.js'
import { temporaryPath } from '../input.js'

const RULES = [
  'delete 9XX',
  'replace 856$u ^http https://proxy.example.org/login?url=http',
  "add '=590  \\\\$aLicensed for campus use.'",
].flatMap((rule) => ['-e', rule])

/**
 * A vendor load, as records a second. pymarc gets a smaller file, on which the outputs must have the same bytes.
 * @param {ReturnType<typeof import('../input.js').loadInput>} input
 */
export function edit(input) {
  const [ours, theirs] = [temporaryPath('ours.mrc'), temporaryPath('theirs.mrc')]
  const small = input.toFile(20)
  const peer = timeCommand([peerPython(), peerScript('pymarc_edit.py'), small.path], theirs)
  timeCommand(mrrcCommand('edit', small.path, ...RULES), ours)
  if (!readFileSync(ours).equals(readFileSync(theirs)))
    throw new Error('mrrc edit and pymarc wrote different bytes')

  const large = input.toFile(240)
  const rate = large.count / timeCommand(mrrcCommand('edit', large.path, ...RULES), ours).seconds
  const peerRate = small.count / peer.seconds
  printTable(
    `edit: ${input.name}`,
    ['Program', 'Records', 'Records a second', 'Times pymarc'],
    [
      ['pymarc', small.count, Math.round(peerRate), 1],
      ['mrrc edit', large.count, Math.round(rate), (rate / peerRate).toFixed(0)],
    ],
  )
}
