// A visit begins as the user whom the device remembers.
import { batch } from '../cache/notify'
import { partitionOf } from '../cache/scope'
import { notForLong } from '../pure/promises'
import { nextStamp } from '../pure/stamps'
import { clearStored, namePartition, setPartition } from '../writing/partition'
import { adoptPartition } from './entries'
import { nameInOutboxes, type SessionState } from './state'
import { exit } from './switching'

export function recall(session: SessionState): void {
  session.isUnknown = session.scope.memoryOnly = true
  const partition = session.remembered.read()
  if (typeof partition === 'object') beginAfter(session, partition)
  else begin(session, partition)
}

function beginAfter(session: SessionState, partition: Promise<string | undefined>): void {
  const done = partition.then((read) => {
    batch(() => begin(session, read))
    session.reading = session.opening = undefined
  })
  session.reading = { done }
  session.opening = notForLong(done).then(() => (session.opening = undefined))
}

function begin(session: SessionState, partition: string | undefined): void {
  const { scope } = session
  if (partition === undefined || partition === partitionOf(scope) || scope.disposed) return
  if (session.isTold || partitionOf(scope) !== undefined) return removeLate(session, partition)
  session.isUnknown = false
  // Loads have stopped waiting, so memory has what they got without storage.
  if (session.reading && !session.opening) return setPartition(scope, partition)
  adoptPartition(scope, partition)
  nameInOutboxes(session)
}

/** The remembered user had left before storage said who that was. */
function removeLate(session: SessionState, partition: string): void {
  const { scope, reportStorage } = session
  if (partitionOf(scope) === undefined) {
    namePartition(scope, partition)
    exit(session, !!session.reading?.discardUnsent)
  } else session.writing = Promise.all([session.writing, ...clearStored(partition, nextStamp())])
  session.writing.catch(reportStorage)
}
