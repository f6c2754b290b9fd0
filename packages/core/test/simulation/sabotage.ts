// A fault for each check to find. They wrap core's exports, so they outlive changes to its insides.

const withMutations = (change) => (core) => ({
  createMutation: (options) => core.createMutation({ ...options, ...change(options) }),
})

const withStores = (change) => (core) => ({
  createStore: (options) => core.createStore({ ...options, ...change(options) }),
})

export const SABOTAGES = [
  {
    does: 'sends each attempt under a new key',
    title: 'lost: a call is sent under two keys',
    alter: withMutations(({ commit }) => {
      let attempts = 0
      return {
        commit: (input, call) =>
          commit(input, { ...call, idempotencyKey: `${call.idempotencyKey} ${attempts++}` }),
      }
    }),
  },
  {
    does: 'forgets its calls at a reload',
    title: 'lost: a queued call neither arrives nor is listed as failed',
    alter: (core) => ({
      createOutbox: ({ storage, ...limits }) =>
        core.createOutbox({ ...limits, storage: { ...storage, write: async () => true } }),
    }),
  },
  {
    does: 'never hears that a load has failed',
    title: 'stuck: a reader shows neither a value nor an error',
    alter: withStores(({ load, name }) => ({
      load: (...given) =>
        name === 'me' ? load(...given) : load(...given).catch(() => new Promise(() => {})),
    })),
  },
  {
    does: 'drops what a success should write',
    title: 'screen: a value lacks a change that was confirmed',
    alter: withMutations(() => ({
      optimistic: undefined,
      confirm: undefined,
      invalidates: undefined,
    })),
  },
  {
    does: 'deletes no record at a logout',
    title: 'leaks: a logout leaves a record in the cache',
    alter: (core) => ({
      storageAdapter: ({ storage }) =>
        core.storageAdapter({
          storage: {
            ...storage,
            write: async (change) => change.type === 'delete' || storage.write(change),
          },
        }),
    }),
  },
  {
    does: 'retries a load too often',
    title: 'wasted: an entry is loaded over and over',
    alter: withStores(() => ({ retry: (attempt) => attempt < 30 && 10 })),
  },
]
