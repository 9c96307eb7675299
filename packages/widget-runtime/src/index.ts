export type { Review } from './drafts/combination.js';
export type { Draft } from './drafts/draft.js';
export type { Drafts } from './drafts/drafts.js';
export type { PublishOptions } from './drafts/publish.js';
export type { DraftInfo } from './drafts/record.js';
export type { EraseOptions, Erasure } from './erasure/erase.js';
export { WidgetError } from './errors.js';
export { type Conflict, ConflictError } from './history/conflict.js';
export type { Change } from './history/diff.js';
export type { Dispute, Settle } from './history/disputes.js';
export type { FieldChange } from './history/fields.js';
export { mergeOrder } from './history/merge-order.js';
export { declareMerge, type Merged, type MergeRules } from './history/merge-rules.js';
export { Html, html } from './html.js';
export { browserOf } from './http/browser.js';
export { isCrossSite } from './http/cross-site.js';
export { preferred } from './http/negotiation.js';
export { Site, type SiteOptions } from './http/site.js';
export type { Limits } from './limits.js';
export type { CommitEvent, Context, Delegate, Permission, User } from './page/delegate.js';
export type { EditOptions, HistoryQuery, Page } from './page/page.js';
export type { Past, Step } from './page/past.js';
export { Attachment } from './state/attachment.js';
export type { Fields } from './state/state.js';
export { memoryStore } from './store/memory-store.js';
export type {
  Commit,
  DraftQuery,
  DraftRecord,
  HistoryTransaction,
  Presence,
  Receipt,
  Revision,
  RevisionQuery,
  Rewrite,
  Store,
  StoreNews,
  StoreReader,
  StoreTransaction,
} from './store/store.js';
export { type Damage, type Verification, verify } from './store/verify.js';
export { renderFault } from './tree/faults.js';
export { labelOf } from './tree/label.js';
export { ajax, type Route, type RouteDecorator, type RouteOptions, view } from './tree/routes.js';
export { Widget, type WidgetClass } from './tree/widget.js';
