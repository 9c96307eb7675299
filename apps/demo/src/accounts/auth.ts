// better-auth, as the wiki sets it up.
import { APIError, type Auth, betterAuth } from 'better-auth';
import { WidgetError } from 'widget-runtime';
import type { Db } from '../database/schema.js';

export const SHORTEST_PASSWORD = 8;
export const LONGEST_PASSWORD = 128;
export const COOKIE_PREFIX = 'pickled-wiki';

const SESSION_SECONDS = 30 * 24 * 60 * 60;

const MESSAGES: Record<string, string> = {
  INVALID_EMAIL: 'That is not an email address.',
  INVALID_EMAIL_OR_PASSWORD: 'The email address or the password is wrong.',
  INVALID_PASSWORD: 'The current password is wrong.',
  USER_ALREADY_EXISTS_USE_ANOTHER_EMAIL: 'There is an account with that address already.',
};

export function configure(db: Db, secret: string, basePath: string): Auth {
  return betterAuth({
    // Told that it is SQLite, it stores dates as text and flags as numbers, which suits both engines.
    database: { db, type: 'sqlite', transaction: true },
    secret,
    // Its own routes are not mounted, so this is never called or linked to.
    baseURL: 'http://localhost',
    emailAndPassword: {
      enabled: true,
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
    telemetry: { enabled: false },
    logger: { disabled: true },
  }) as unknown as Auth;
}

/** better-auth's refusals are fit for users. Its 500 stands for a database that did not answer. */
export function restate(error: unknown): never {
  if (!(error instanceof APIError)) throw error;
  if (error.statusCode >= 500)
    throw new WidgetError(503, 'Accounts cannot be reached just now. Try again shortly.');
  throw new WidgetError(
    error.statusCode,
    MESSAGES[error.body?.code ?? ''] ?? error.message.replace(/\.?$/, '.'),
  );
}
