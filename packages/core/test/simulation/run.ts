import { checkLeaks } from './checks/leaks'
import { checkLost } from './checks/lost'
import { checkScreen } from './checks/screen'
import { checkStuck } from './checks/stuck'
import { checkWasted } from './checks/wasted'
import { Runaway } from './clock'
import { end } from './ending'
import { drawApp, MUTATIONS } from './features'
import { createRandom } from './random'
import { drawSteps, STEPS } from './steps'
import { openTab } from './tab'
import { createWorld } from './world'

const CHECKS = [checkLost, checkStuck, checkScreen, checkLeaks, checkWasted]
const LONGEST_WAIT_FOR_AN_ANSWER = 5000

export function drawScript(seed) {
  const app = drawApp(createRandom(seed, 'app'))
  return { seed, app, steps: drawSteps(createRandom(seed, 'steps'), app) }
}

/** Gives the failures, one of each kind, and the features that came into play. */
export async function runScript(script, startCore, trace?) {
  const world = createWorld(script, startCore, trace)
  const onRejection = (error) =>
    world.fail('stuck', 'a promise is rejected for nobody', String(error?.stack ?? error))
  const { stackTraceLimit } = Error
  // Stacks are dear, and errors are many.
  if (!trace) Error.stackTraceLimit = 0
  process.on('unhandledRejection', onRejection)
  for (const check of CHECKS) check(world)
  try {
    await play(world, script.steps)
    await end(world)
  } catch (error) {
    if (error instanceof Runaway) world.fail('stuck', error.message, '')
    else world.fail('stuck', 'a step throws', String(error?.stack ?? error))
  } finally {
    for (const tab of world.tabs) tab.isOpen = false
    await new Promise(setImmediate)
    process.off('unhandledRejection', onRejection)
    Error.stackTraceLimit = stackTraceLimit
  }
  // A mutation's options count only once it has been run.
  for (const [owner, option = owner] of Object.keys(script.app).map((name) => name.split('.')))
    if (!MUTATIONS[owner]) world.used.add(option)
  return { failures: world.failures, used: world.used }
}

async function play(world, steps) {
  const { clock } = world
  let answers = 0
  let lastTab = openTab(world)
  world.on({ attemptEnded: () => answers++ })
  await clock.endTask()

  for (const step of steps) {
    const { take, needsUser, needsSession } = STEPS[step.do]
    const tab = world.tabs[(step.tab ?? 0) % world.tabs.length]
    // Nobody acts in two tabs in the same ms.
    if (tab !== lastTab) await clock.run(1)
    lastTab = tab
    if (needsUser && !tab.user && world.server.cookie)
      await clock.run(LONGEST_WAIT_FOR_AN_ANSWER, () => tab.user)

    if ((tab.user || !needsUser) && (world.app.session || !needsSession)) {
      world.log?.({ name: 'STEP' }, `${describeStep(step)} (${tab.name})`)
      world.emit('disturbed')
      if (take(world, tab, step) !== false) world.used.add(step.do)
      await clock.endTask()
    }
    const before = answers
    if (step.wait === 'answer') await clock.run(LONGEST_WAIT_FOR_AN_ANSWER, () => answers > before)
    else if (step.wait) await clock.run(step.wait)
  }
}

export function describeStep({ do: kind, wait, ...details }) {
  const parts = Object.entries(details)
    .filter(([name, value]) => value !== false && !(name === 'tab' && !value))
    .map(([name, value]) => (value === true ? name : `${name}: ${value}`))
  const then =
    wait === 'answer' ? ', then wait for an answer' : wait ? `, then wait ${wait} ms` : ''
  return `${kind}${parts.length ? ` { ${parts.join(', ')} }` : ''}${then}`
}
