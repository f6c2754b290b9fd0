// What fixtures/larder-0.2.0.js.txt exports, from the current build.
import { indexedDbAdapter, indexedDbOutbox } from '@larder/adapter-indexeddb'
import { createMutation, createStore, defaultScope, draftId, realId } from '@larder/core'

Object.assign(window, {
  lib: {
    createMutation,
    createStore,
    defaultScope,
    draftId,
    realId,
    indexedDbAdapter,
    indexedDbOutbox,
  },
})
