import { expect, test } from 'vitest'
import { estimateSize } from '../src/size'

test('a sparse array counts for what it holds, wherever that stands', () => {
  const array = new Array(2 ** 24)
  for (let index = 0; index < array.length; index += 2 ** 20) array[index] = 1
  expect(estimateSize(array)).toBeLessThan(1000)
})

test('a part that stands in many places counts once', () => {
  let value = []
  for (let level = 0; level < 100; level++) value = [value, value]
  expect(estimateSize(value)).toBeLessThan(3000)
})

test('a very deep value is measured to its end', () => {
  let value = ['x'.repeat(5_000_000)]
  for (let level = 0; level < 100_000; level++) value = [value]
  expect(estimateSize(value)).toBeGreaterThan(5_000_000)
})

test('past a gigabyte, text is taken to be wide without being searched', () => {
  const value = Array(100_000).fill('x'.repeat(1_000_000))
  expect(estimateSize(value)).toBeGreaterThan(1.9e11)
})
