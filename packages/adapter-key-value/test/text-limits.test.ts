import { expect, test } from 'vitest'
import { thrownBy } from '../../core/test/helpers'
import { fromText, toText } from '../src/text'

test('the text of a huge sparse array is as long as what it holds', () => {
  const text = toText(Object.assign(new Array(2 ** 31), { 7: 'seventh' }))
  const { length, 7: seventh } = fromText(text)
  expect([text.length < 100, length, seventh]).toEqual([true, 2 ** 31, 'seventh'])
})

test('a part that stands in many places is written once', () => {
  let value = []
  for (let level = 0; level < 100; level++) value = [value, value]
  expect(toText(value).length).toBeLessThan(2000)
})

test('a value that is too deep is refused by name', () => {
  let value = []
  for (let level = 0; level < 100_000; level++) value = [value]
  expect(thrownBy(() => toText(value)).code).toBe('unserializable-value')
})
