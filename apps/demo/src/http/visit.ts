import type { HttpBindings } from '@hono/node-server';
import type { Context, MiddlewareHandler } from 'hono';
import { WidgetError } from 'widget-runtime';
import type { Rights, Role, SiteRules } from '../access/rights.js';
import type { Account, Accounts } from '../accounts/accounts.js';
import type { Pool } from '../pool/pool.js';
import { type Address, slugIn } from '../wiki/address.js';
import type { Entry } from '../wiki/catalog.js';
import type { Wiki } from '../wiki/wiki.js';

export interface ServerSettings extends SiteRules {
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

/** The address that a path begins with, and the page that has it or once had it. */
export interface Location {
  address: Address;
  entry: Entry | undefined;
}

/** What is known of a request once it has passed the guards. */
export interface Visit extends Services {
  /** The client's IP address. */
  client: string;
  /** The scheme and host by which the client reached the site. */
  origin: string;
  user: Account | undefined;
  rights: Rights;
  location?: Location | undefined;
  /** A fault in code or in the database, for the request's log line. */
  fault?: unknown;
}

export interface Env {
  Bindings: HttpBindings;
  Variables: { visit: Visit };
}

export type Exchange = Context<Env>;

const REFUSALS = {
  suggest: 'You may only read in this space.',
  edit: 'You may not edit in this space.',
  manage: 'Only a manager of this space may do this.',
};

/** Refuses a viewer who lacks a role in a space. Of a private space it tells nothing but that it is one. */
export function demand({ rights, user }: Visit, role: Role, space?: string): void {
  if (rights.may(role, space)) return;
  if (!rights.may('read')) throw new WidgetError(401, 'Sign in to read this wiki.');
  if (!rights.may('read', space)) {
    const advice = user ? 'Ask one of its managers to add you.' : 'Sign in if you are one.';
    throw new WidgetError(user ? 403 : 401, `This space is private to its members. ${advice}`);
  }
  if (!user) throw new WidgetError(401, 'Sign in to change this wiki.');
  throw new WidgetError(403, REFUSALS[role as keyof typeof REFUSALS]);
}

/** Goes before each route that is for administrators. */
export const administrator: MiddlewareHandler<Env> = (c, next) => {
  const { user } = c.var.visit;
  if (!user?.administrator) throw new WidgetError(user ? 403 : 401, 'Only the administrator may do this.');
  return next();
};

export function isReading(c: Exchange): boolean {
  return c.req.method === 'GET' || c.req.method === 'HEAD';
}

export function nothingHere(): never {
  throw new WidgetError(404, 'There is nothing at this address.');
}

/** The space that a route's `:space` names. */
export function spaceIn(c: Exchange): string {
  return slugIn(encodeURIComponent(c.req.param('space') ?? '')) ?? nothingHere();
}
