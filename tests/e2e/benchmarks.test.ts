import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { root } from '../../scripts/lib/run.js'

test('every benchmark still runs', () => {
  const report = execFileSync(process.execPath, ['--expose-gc', 'bench/run.js', '--quick'], {
    cwd: root,
    encoding: 'utf8',
  })
  expect(report.match(/^### /gm)).toHaveLength(11)
  expect(report).toMatch(/\| Redis \| 50 loads/)
}, 600_000)

test('and so does each of those that are asked for by name', () => {
  const args = ['--expose-gc', 'bench/run.js', '--quick', 'details']
  const report = execFileSync(process.execPath, args, { cwd: root, encoding: 'utf8' })
  expect(report.match(/^### /gm)).toHaveLength(22)
}, 600_000)
