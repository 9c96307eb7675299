// better-auth, as the wiki sets it up.
import { AsyncLocalStorage } from 'node:async_hooks';
import { type Auth as AnyAuth, APIError, betterAuth } from 'better-auth';
import { admin } from 'better-auth/plugins/admin';
import { WidgetError } from 'widget-runtime';
import type { Db } from '../database/schema.js';
import { passwords } from './passwords.js';

export const SHORTEST_PASSWORD = 8;
export const LONGEST_PASSWORD = 128;
export const COOKIE_PREFIX = 'pickled-wiki';

const SESSION_SECONDS = 30 * 24 * 60 * 60;

const TAKEN = 'There is an account with that address already.';
const MESSAGES: Record<string, string> = {
  INVALID_EMAIL: 'That is not an email address.',
  INVALID_EMAIL_OR_PASSWORD: 'The email address or the password is wrong.',
  INVALID_PASSWORD: 'The current password is wrong.',
  USER_NOT_FOUND: 'There is no such account.',
  USER_ALREADY_EXISTS_USE_ANOTHER_EMAIL: TAKEN,
};

/** The errors that better-auth has caught and only logged, during one call. */
const swallowed = new AsyncLocalStorage<Error[]>();

function hear(_level: string, _message: string, ...details: unknown[]): void {
  swallowed.getStore()?.push(...details.filter((detail) => detail instanceof Error));
}

export type Auth = AnyAuth<{ plugins: [ReturnType<typeof admin<{ bannedUserMessage: string }>>] }>;

/** By the `role` that the admin plugin keeps for an account. */
export function isAdministrator(role: unknown): boolean {
  return role === 'admin';
}

/** `db` may be a transaction, which better-auth then joins. */
export function configure(db: Db, secret: string, basePath: string): Auth {
  return betterAuth({
    // Told that it is SQLite, it stores dates as text and flags as numbers, which suits both engines.
    database: { db, type: 'sqlite', transaction: !db.isTransaction },
    secret,
    // Its own routes are not mounted, so this is never called or linked to.
    baseURL: 'http://localhost',
    emailAndPassword: {
      enabled: true,
      password: passwords,
      minPasswordLength: SHORTEST_PASSWORD,
      maxPasswordLength: LONGEST_PASSWORD,
    },
    user: { modelName: 'auth_users' },
    account: { modelName: 'auth_accounts' },
    verification: { modelName: 'auth_verifications' },
    // Refreshing a session, or dropping one that has expired, would make a GET write.
    session: {
      modelName: 'auth_sessions',
      expiresIn: SESSION_SECONDS,
      disableSessionRefresh: true,
      deferSessionRefresh: true,
    },
    advanced: {
      cookiePrefix: COOKIE_PREFIX,
      useSecureCookies: false,
      defaultCookieAttributes: { path: basePath || '/' },
    },
    plugins: [admin({ bannedUserMessage: 'This account has been deactivated. Ask an administrator.' })],
    telemetry: { enabled: false },
    logger: { level: 'error', log: hear },
  }) as unknown as Auth;
}

/** better-auth's refusals are fit for users. */
function restate(error: unknown): unknown {
  // PostgreSQL's unique_violation: of two sign-ups at once, neither saw the other's address.
  if ((error as { code?: unknown }).code === '23505') return new WidgetError(422, TAKEN);
  if (!(error instanceof APIError)) return error;
  if (error.statusCode >= 500)
    return new WidgetError(503, 'Accounts cannot be reached just now. Try again shortly.');
  return new WidgetError(
    error.statusCode,
    MESSAGES[error.body?.code ?? ''] ?? (error.message || 'Sign in again').replace(/\.?$/, '.'),
  );
}

/**
 * Makes a call of better-auth's API, and rejects with any fault that it met. Left alone, it takes a failed
 * database for a missing session, a bad form or a success.
 */
export async function strictly<T>(call: () => Promise<T>): Promise<T> {
  const faults: Error[] = [];
  try {
    const result = await swallowed.run(faults, call);
    if (faults.length > 0) throw faults[0];
    return result;
  } catch (error) {
    throw restate(faults[0] ?? error);
  }
}
