const NOT_PLAIN = Symbol()

/** As `structuredClone`, which is many times slower for the trees of plain data that are usual. */
export function clone(value) {
  try {
    return copyTree(value, new Set())
  } catch (thrown) {
    if (thrown !== NOT_PLAIN) throw thrown
    return structuredClone(value)
  }
}

function copyTree(value, met) {
  if (typeof value === 'function' || typeof value === 'symbol') throw NOT_PLAIN
  if (typeof value !== 'object' || value === null) return value
  if (met.has(value)) throw NOT_PLAIN
  met.add(value)
  if (Array.isArray(value)) return value.map((part) => copyTree(part, met))
  if (Object.getPrototypeOf(value) !== Object.prototype) throw NOT_PLAIN
  const copy = {}
  for (const name in value) copy[name] = copyTree(value[name], met)
  return copy
}
