import type { HttpBindings } from '@hono/node-server';
import type { Context } from 'hono';
import { WidgetError } from 'widget-runtime';
import type { Account, Accounts } from '../accounts/accounts.js';
import type { Pool } from '../pool/pool.js';
import type { Wiki } from '../wiki/wiki.js';

export interface ServerSettings {
  /** Who may edit. */
  edit: 'anyone' | 'users';
  /** Who else may edit in a draft, and submit it for review. By default nobody. */
  suggest?: 'anyone' | 'nobody' | undefined;
  rateLimit: boolean;
  /** Whether one proxy stands in front, whose X-Forwarded headers can be believed. */
  trustProxy: boolean;
  /** The host names that requests may name, beside loopback's. Undefined allows all. */
  allowedHosts: readonly string[] | undefined;
}

/** What the routes work with. */
export interface Services {
  wiki: Wiki;
  accounts: Accounts;
  settings: ServerSettings;
  /** Takes what the wiki finds too heavy. A worker has none. */
  pool?: Pool | undefined;
}

/** What is known of a request once it has passed the guards. */
export interface Visit extends Services {
  /** The client's IP address. */
  client: string;
  /** The scheme and host by which the client reached the site. */
  origin: string;
  user: Account | undefined;
  canEdit: boolean;
  /** A fault in code or in the database, for the request's log line. */
  fault?: unknown;
}

export interface Env {
  Bindings: HttpBindings;
  Variables: { visit: Visit };
}

export type Exchange = Context<Env>;

/** Whether the visitor may edit in a draft of their own. Every editor may. */
export function canSuggest({ canEdit, settings }: Visit): boolean {
  return canEdit || settings.suggest === 'anyone';
}

export function demandSuggester(visit: Visit): void {
  if (!canSuggest(visit)) throw new WidgetError(401, 'Sign in to change this wiki.');
}

export function demandEditor({ canEdit }: Visit): void {
  if (!canEdit) throw new WidgetError(401, 'Sign in to change this wiki.');
}

export function demandAdministrator({ user }: Visit): void {
  if (!user?.administrator) throw new WidgetError(user ? 403 : 401, 'Only the administrator may do this.');
}

export function isReading(c: Exchange): boolean {
  return c.req.method === 'GET' || c.req.method === 'HEAD';
}

export function nothingHere(): never {
  throw new WidgetError(404, 'There is nothing at this address.');
}
