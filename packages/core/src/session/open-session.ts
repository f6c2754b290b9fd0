// A session keeps its scope's partition in step with the store that says who is logged in.
import { entryIn } from '../asking/open'
import { withDefaults } from '../cache/defaults'
import { report, type Definition } from '../cache/definition'
import type { Entry } from '../cache/entry'
import { batch } from '../cache/notify'
import type { SessionLink } from '../cache/plugs'
import type { EntryEvent, ScopeState } from '../cache/scope'
import { LarderError } from '../pure/errors'
import { onFocus, onOnline } from '../pure/platform'
import { handled, ignore } from '../pure/promises'
import type { Session, SessionOptions } from '../types/session'
import { createChecks } from './checks'
import { followOtherTab, hear } from './following'
import { recall } from './opening'
import { openRemembered } from './remembered'
import { partitionFor, type SessionState } from './state'
import { enter, exit, forget, leave } from './switching'

export function openSession(
  scope: ScopeState,
  me: Definition,
  options: SessionOptions<unknown>,
): Session<unknown> {
  const openMe = (): Entry => entryIn(scope, me, undefined)
  const reportStorage = (error: unknown): void =>
    report(withDefaults(me, scope), error, { during: 'storage' })
  const session: SessionState = {
    scope,
    me,
    options,
    openMe,
    reportStorage,
    checks: createChecks(scope, openMe),
    remembered: openRemembered(options.storage, reportStorage),
    writing: Promise.resolve(),
  }

  // A hot reload makes the session again.
  scope.session?.end()
  scope.session = plugIn(session)
  if (scope.partition === undefined) recall(session)

  return {
    logIn(user) {
      const partition = partitionFor(session, user)
      if (partition === undefined) throw new LarderError('invalid-argument', 'logIn needs a user')
      batch(() => enter(session, user, partition))
      return Promise.all([session.writing, openMe().table.link?.flush()]).then(ignore, ignore)
    },
    logOut(given?: { discardUnsent?: unknown }) {
      batch(() => exit(session, given?.discardUnsent === true))
      const written = session.reading?.done.then(() => session.writing) ?? session.writing
      return handled(written.then(ignore))
    },
  }
}

function plugIn(session: SessionState): SessionLink {
  const { scope, me, checks, remembered } = session
  const observer = (event: EntryEvent): void => hear(session, event)
  const stops = [
    onFocus(comeBack),
    onOnline(comeBack),
    remembered.listen((partition, before) => followOtherTab(session, partition, before)),
  ]

  function comeBack(): void {
    session.hasGivenWay = false
    if (scope.tables.size) checks.checkAnew()
  }

  function end(): void {
    for (const stop of stops) stop()
    scope.observers.delete(observer)
    scope.onEmptied?.delete(checks.doubt)
  }

  scope.observers.add(observer)
  ;(scope.onEmptied ??= new Set()).add(checks.doubt)
  scope.onDispose.add(() => scope.disposed && end())
  return {
    get opening() {
      return session.opening
    },
    maySend: checks.maySend,
    callHeard: checks.callHeard,
    resumed: checks.checkIfInDoubt,
    callFailed: checks.callFailed,
    owns: ({ table }) => table === scope.tables.get(me),
    forget: () => forget(session),
    leave: () => leave(session),
    end,
  }
}
