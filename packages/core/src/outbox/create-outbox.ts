import { outboxes } from '../cache/outboxes'
import { liveScopes, type ScopeState } from '../cache/scope'
import { refresh } from '../mutations/call'
import { changing, inOrder } from '../mutations/calls'
import { KEEP, type Keeper } from '../mutations/journal'
import { isServer, realm } from '../pure/environment'
import { checkOption, isAtLeast } from '../pure/errors'
import { ignore, notForLong } from '../pure/promises'
import { startTimer } from '../pure/time'
import type { Outbox, OutboxLimits, OutboxStorage } from '../types/outbox'
import { startTrackingDrafts } from './drafts'
import { inTurn, Mirror, type Box } from './journal'
import { addCall, isDrained } from './queue'
import { catchUp } from './reader'
import { confirmUser, logOutOf, offerAgain, resumeSending } from './users'

/** What `createOutbox` takes. */
export interface OutboxOptions extends OutboxLimits {
  storage: OutboxStorage
}

/** An app that reads nothing still has its calls sent, in the scope that it has made by then, if any. */
const SCOPES_ARE_MADE = 100

/** Makes an outbox from a storage. Core does the rest: order, tabs, attempts, users and draft ids. */
export function createOutbox(options: OutboxOptions): Outbox {
  const { storage, maxCalls = 10_000, maxBytes = 200 * 2 ** 20 } = options ?? {}
  const methods = ['read', 'list', 'write', 'sizeOf', 'listen'] as const
  checkOption(
    methods.every((method) => typeof storage?.[method] === 'function'),
    'storage',
    `an object with ${methods.join(', ')}`,
  )
  checkOption(isAtLeast(maxCalls, 1), 'maxCalls', 'a number from 1 up')
  checkOption(isAtLeast(maxBytes, 1), 'maxBytes', 'a number from 1 up')
  const box: Box = { storage, maxCalls, maxBytes, recipes: new Map() }
  const mirrors = new Map<ScopeState, Mirror>()
  const checks = new WeakMap<Mirror, Promise<unknown>>()

  /** A server has no user to keep calls for, and the other two kinds of scope are parts of a third. */
  const canHave = (scope: ScopeState): boolean =>
    !realm.serving && !!scope.sharedState && !scope.parent && !scope.disposed

  function mirrorOf(scope: ScopeState): Mirror {
    if (scope.parent) return mirrorOf(scope.parent)
    if (!mirrors.has(scope)) {
      mirrors.set(scope, new Mirror(box, scope))
      scope.onDispose.add(() => scope.disposed && mirrors.delete(scope))
    }
    return mirrors.get(scope)!
  }

  function allMirrors(): Mirror[] {
    if (!mirrors.size) {
      const scopes = liveScopes.members().filter(canHave)
      const made = scopes.filter(({ isBuiltIn }) => !isBuiltIn)
      for (const scope of made.length ? made : scopes) mirrorOf(scope)
    }
    return [...mirrors.values()]
  }

  /** One check serves the records that were read before it began. */
  function check(mirror: Mirror): Promise<unknown> {
    if (!checks.has(mirror)) {
      const checked = inTurn(mirror, () => (checks.delete(mirror), catchUp(mirror)))
      checks.set(mirror, notForLong(checked))
    }
    return checks.get(mirror)!
  }

  startTrackingDrafts()
  outboxes.push({
    opened: (scope) => void (canHave(scope) && mirrorOf(scope)),
    awaited(table, isRecord) {
      const waits = [...mirrors.values()].flatMap(
        (mirror) =>
          mirror.opening ?? (isRecord && table.calls && mirror.kept.size ? check(mirror) : []),
      )
      return waits.length ? Promise.all(waits) : undefined
    },
    named: (scope) => void (canHave(scope) && confirmUser(mirrorOf(scope))),
    confirmed: (scope) => void (canHave(scope) && offerAgain(mirrorOf(scope))),
    clear: (scope, discardUnsent) =>
      canHave(scope) ? logOutOf(mirrorOf(scope), discardUnsent) : Promise.resolve(),
  })
  for (const scope of liveScopes.members()) if (canHave(scope) && scope.tables.size) mirrorOf(scope)
  if (!isServer()) startTimer(allMirrors, SCOPES_ARE_MADE)

  const outbox: Outbox & Keeper = {
    drain: () => Promise.all(allMirrors().map(whenDrained)).then(ignore),
    resume: () => allMirrors().forEach(resumeSending),
    [KEEP]: {
      define(recipe) {
        box.recipes.set(recipe.name!, recipe)
        // Not now: a module may define its stores after its mutations, and React may be rendering.
        queueMicrotask(() => mirrors.forEach(readAgain))
      },
      add: (subject, ...call) => addCall(mirrorOf(subject.scope), subject, ...call),
    },
  }
  return outbox
}

/** A mutation has been defined, or defined anew. */
function readAgain({ box, calls, kept }: Mirror): void {
  changing(calls, () => {
    for (const call of inOrder(kept.values())) {
      if (call.reading?.subject.recipe === box.recipes.get(call.life.row.name)) continue
      call.reading = undefined
      refresh(call)
    }
  })
}

function whenDrained(mirror: Mirror): Promise<void> {
  return new Promise((resolve) => {
    function look(): void {
      if (!mirror.scope.disposed && !isDrained(mirror)) return
      mirror.onChanged.delete(look)
      resolve()
    }
    mirror.onChanged.add(look)
    look()
  })
}
