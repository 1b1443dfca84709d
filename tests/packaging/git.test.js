import { pathToFileURL } from 'node:url'
import { test } from 'vitest'
import { ROOT } from '../support/process.js'
import { expectWorkingCommand, projectWith } from './project.js'

test('the command works when the last commit is installed from git', () => {
  expectWorkingCommand(projectWith(`git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`))
})
