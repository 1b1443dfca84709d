import { FORMATS } from '@mrrc/formats/node'
import { type Flag, HELP_FLAG } from './arguments.js'
import type { Command, CommandEntry } from './command.js'
import { columns } from './text.js'

const EXIT_STATUS =
  'Exit status: 0, all went well; 1, records were rejected or a check found something; 2, the job failed.'

function formatTable(): string {
  return columns(
    FORMATS.map(({ name, extensions, summary }) => [
      name,
      [summary, ...extensions.slice(0, 1).map((extension) => `(${extension})`)].join(' '),
    ]),
  )
}

export function generalHelp(commands: readonly CommandEntry[]): string {
  return `mrrc converts and inspects MARC records.

Usage: mrrc COMMAND [OPTIONS] [INPUT...]
       mrrc COMMAND --help
       mrrc --version

Commands:
${columns(commands.map(({ name, summary }) => [name, summary]))}

Formats:
${formatTable()}

Examples:
  mrrc convert books.mrc -o books.xml
  mrrc print books.mrc | less
  mrrc select 001 '245$a' books.mrc
  mrrc diff books.mrc books.xml

${EXIT_STATUS}
`
}

export function commandHelp({ name, summary }: CommandEntry, { usage, flags, examples }: Command): string {
  const label = ({ name, short, value }: Flag): string =>
    `${short ? `-${short},` : '   '} --${name}${value ? ` ${value}` : ''}`
  return `mrrc ${name}: ${summary}

Usage: mrrc ${name} ${usage}

Options:
${columns([...flags, HELP_FLAG].map((flag) => [label(flag), flag.help]))}

Formats: ${FORMATS.map((format) => format.name).join(', ')}

Examples:
${examples.map((example) => `  ${example}`).join('\n')}

${EXIT_STATUS}
`
}
