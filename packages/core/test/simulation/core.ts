// Each tab runs a copy of core with globals of its own, so a crash only has to drop its timers.
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { compileFunction } from 'node:vm'

const GLOBALS = [
  ...['globalThis', 'window', 'self', 'document', 'navigator', 'localStorage', 'process'],
  ...['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'queueMicrotask'],
  ...['Date', 'performance', 'Math', 'crypto', 'console', 'structuredClone'],
  ...['addEventListener', 'removeEventListener', 'WeakRef', 'FinalizationRegistry'],
]

export function bundleCore(
  entry = process.env.SIMULATION_CORE ??
    fileURLToPath(new URL('../../src/index.ts', import.meta.url)),
) {
  // The bundler that builds the packages.
  const esbuild = createRequire(createRequire(import.meta.url).resolve('tsup'))('esbuild')
  const { outputFiles } = esbuild.buildSync({
    entryPoints: [entry],
    bundle: true,
    write: false,
    format: 'iife',
    globalName: 'core',
    target: 'es2022',
    define: { 'process.env.NODE_ENV': '"production"' },
  })
  return outputFiles[0].text
}

/** Gives a function from a page's globals to the exports of a new copy of core. */
export function compileCore(text) {
  const start = compileFunction(`${text}\nreturn core`, GLOBALS, { filename: 'core.bundle.js' })
  return (page) => start(...GLOBALS.map((name) => page[name]))
}
