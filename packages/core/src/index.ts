export type { Adapter, AdapterHost, Cache, CacheEntry } from './types/adapter'
export { LarderError, type LarderErrorCode } from './pure/errors'
export { setEnvironment, type Environment } from './pure/platform'
export type { Resolved, Result } from './pure/result'
export { createScope, defaultScope } from './face/create-scope'
export type {
  CacheEvent,
  Scope,
  ScopeContext,
  ScopeDefaults,
  ScopeErrorInfo,
  ScopeOptions,
} from './types/scope'
export type {
  RecordStorage,
  SchemaResult,
  StandardSchema,
  StorageChange,
  StorageListener,
  StorageNotice,
  StorageOptions,
  StoredRecord,
} from './storage/contract'
export { isLaterStamp } from './pure/stamps'
export { storageAdapter, type StorageAdapterOptions } from './storage/storage-adapter'
export { createStore } from './face/create-store'
export { streamed } from './loading/streamed'
export type { ErrorInfo, Live, LoadContext, Store, StoreOptions } from './types/store'
export { createMutation } from './face/create-mutation'
export type {
  Call,
  CallPromise,
  CommitContext,
  Confirm,
  Guess,
  Mutation,
  MutationOptions,
  Run,
} from './types/mutation'
export { createSession } from './face/create-session'
export type { Session, SessionOptions, SessionStorage } from './types/session'
export { createOutbox, type OutboxOptions } from './outbox/create-outbox'
export { draftId, realId } from './outbox/drafts'
export type { Id, Outbox, OutboxLimits, OutboxListener, OutboxStorage } from './types/outbox'
