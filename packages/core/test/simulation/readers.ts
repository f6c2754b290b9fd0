// Each kind of reader mounts on a key, and gives `shown()`, a `Result`, and `leave()`. While
// `holds()` is true it follows its entry, and the checks hold it to the server's value.

const PENDING = { status: 'pending' }

export const READERS = {
  subscribe(tab, store, key) {
    // What the listener was told, so that a missed notification shows.
    let result
    const leave = store.subscribe(key, (next) => (result = next))
    store.preload(key)
    result = store.result(key)
    return { shown: () => result, holds: () => true, leave }
  },

  get(tab, store, key) {
    let result = PENDING
    store.get(key).then(
      (value) => (result = { status: 'resolved', value }),
      (error) => (result = { status: 'rejected', error }),
    )
    return { shown: () => result, holds: () => false, leave() {} }
  },

  /** As a component does: it renders again when what it threw settles, and subscribes once it shows. */
  read(tab, store, key) {
    let result = PENDING
    let unsubscribe
    let hasLeft = false
    function render() {
      if (hasLeft) return
      try {
        store.read(key)
        unsubscribe = store.subscribe(key, (next) => (result = next))
        result = store.result(key)
      } catch (thrown) {
        const again = () => tab.page.after(1, render)
        if (typeof thrown?.then === 'function') thrown.then(again, again)
        else result = { status: 'rejected', error: thrown }
      }
    }
    render()
    return {
      shown: () => result,
      holds: () => !!unsubscribe,
      leave() {
        hasLeft = true
        unsubscribe?.()
      },
    }
  },
}
