// What holds for a call whatever happens to it, in whichever order.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { step } from '../src/mutations/machine'
import { newRow } from '../src/mutations/row'

const CHANGES = [
  { status: 'done', answer: { stamp: 1 } },
  { status: 'failed' },
  { status: 'waiting', pause: 500 },
  { status: 'waiting', pause: undefined },
]
const simple = ['turn', 'begun', 'discard', 'withdrawn', 'woken', 'deserted', 'stored', 'gone']

const event = fc.oneof(
  fc.constantFrom(...simple).map((type) => () => ({ type, sender: 'me' })),
  fc.boolean().map((isSaved) => (life) => ({ type: 'written', life, isSaved })),
  fc.constant((life) => ({
    type: { waiting: 'turn', claimed: 'begun' }[life.phase] ?? 'written',
    life,
    isSaved: true,
  })),
  fc.constantFrom(...CHANGES).map((change) => (life) => ({
    type: life.phase === 'sending' ? 'change' : 'woken',
    change,
  })),
  fc.constantFrom(...CHANGES, { status: 'sending' }).map((change) => ({ row }) => ({
    type: 'heard',
    isMine: false,
    row: { ...row, answer: undefined, sender: 'other', revision: row.revision + 1, ...change },
  })),
)

test('a call is sent only on a claim, never forgets a success, and stays ended', () => {
  const seen = new Set()
  const holds = (events) => {
    let life = {
      phase: 'storing',
      disk: 'missing',
      row: newRow({ id: 'a', name: 'a', position: 1 }),
    }
    for (const next of events) {
      const before = structuredClone(life)
      const [after, ...effects] = step(life, next(life))
      expect(life).toEqual(before)
      expect(after.row.revision).toBeGreaterThanOrEqual(before.row.revision)
      if (before.phase === 'ended') expect([after, effects]).toEqual([life, []])
      if (before.row.answer) expect([!!after.row.answer, after.next]).toEqual([true, undefined])
      if (effects.includes('send'))
        expect([before.phase, after.row.attempts]).toEqual(['claiming', before.row.attempts + 1])
      if (after.next && after.next !== life.next) expect(effects).toEqual(['write'])
      seen.add((life = after).phase)
    }
  }
  fc.assert(fc.property(fc.array(event, { minLength: 20, maxLength: 40 }), holds), {
    seed: 1,
    numRuns: 500,
  })
  // All but `merging`, which takes two calls.
  expect(seen.size).toBe(12)
})
