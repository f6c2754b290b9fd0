import { useDeferredRead } from '@larder/react'
import { expect, test } from 'vitest'
import { createApp, pass, run } from './helpers'

test('a value that is kept is selected from as it was for its own key', async () => {
  const app = createApp()
  const texts = app.store((lang) => ({ [lang]: { title: `in ${lang}` } }), { delay: 100 })
  function Title({ lang }) {
    const { value, pending } = useDeferredRead(texts, lang, { select: (all) => all[lang].title })
    return <p>{value + (pending ? '…' : '')}</p>
  }
  await app.show(<Title lang="en" />)
  await pass(500)
  for (const lang of ['de', 'fr']) {
    await app.show(<Title lang={lang} />)
    expect(app.text()).toBe('in en…')
  }
  await run(() => texts.set('en', { en: { title: 'edited' } }))
  expect(app.text()).toBe('edited…')
  await pass(200)
  expect(app.text()).toBe('in fr')
})
