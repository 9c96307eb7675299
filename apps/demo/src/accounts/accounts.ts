import { randomBytes } from 'node:crypto';
import type { Auth } from 'better-auth';
import { type User, WidgetError } from 'widget-runtime';
import type { Db } from '../database/schema.js';
import { readSetting, settleSetting, writeSetting } from '../database/settings.js';
import { countAttempt, forgiveAttempt } from './attempts.js';
import { COOKIE_PREFIX, configure, LONGEST_PASSWORD, SHORTEST_PASSWORD, strictly } from './auth.js';

export interface Account extends User {
  administrator: boolean;
}

export interface Credentials {
  email: string;
  password: string;
}

export interface PasswordChange {
  currentPassword: string;
  newPassword: string;
}

/** The people who can sign in. Methods that start or end a session return its Set-Cookie values. */
export class Accounts {
  private readonly auth: Auth;

  private constructor(
    private readonly db: Db,
    private readonly authOn: (db: Db) => Auth,
  ) {
    this.auth = authOn(db);
  }

  /** Writes only the first time, so that a server can start while its database is read-only. */
  static async open(db: Db, basePath = ''): Promise<Accounts> {
    const secret =
      (await readSetting(db, 'secret')) ??
      (await settleSetting(db, 'secret', randomBytes(32).toString('base64url')));
    return new Accounts(db, (connection) => configure(connection, secret, basePath));
  }

  /** Whose session a Cookie header names. */
  async identify(cookie: string | undefined): Promise<Account | undefined> {
    if (!cookie?.includes(COOKIE_PREFIX)) return undefined;
    const session = await strictly(() => this.auth.api.getSession({ headers: new Headers({ cookie }) }));
    if (!session) return undefined;
    const { id, name } = session.user;
    return { id, name, administrator: (await readSetting(this.db, 'administrator')) === id };
  }

  /** `first` while the next account would be the administrator's. */
  async signUpState(): Promise<'first' | 'open' | 'closed'> {
    if (!(await readSetting(this.db, 'administrator'))) return 'first';
    return (await readSetting(this.db, 'sign-up')) === 'closed' ? 'closed' : 'open';
  }

  setSignUp(state: 'open' | 'closed'): Promise<void> {
    return writeSetting(this.db, 'sign-up', state);
  }

  async signUp(body: Credentials & { name: string }): Promise<string[]> {
    if ((await this.signUpState()) === 'closed') throw new WidgetError(403, 'Sign-up is closed.');
    return this.#atomically(async ({ api }, db) => {
      const { headers, response } = await strictly(() => api.signUpEmail({ body, returnHeaders: true }));
      await settleSetting(db, 'administrator', response.user.id);
      return headers.getSetCookie();
    });
  }

  /** Failures are limited per client and per account, the account so loosely that nobody is locked out cheaply. */
  async signIn(body: Credentials, client: string): Promise<string[]> {
    const email = body.email.toLowerCase();
    const allowances = { [`${client} as ${email}`]: 10, [`from ${client}`]: 50, [`as ${email}`]: 200 };
    await countAttempt(this.db, allowances);
    await this.db.deleteFrom('auth_sessions').where('expiresAt', '<', new Date().toISOString()).execute();
    const { headers } = await strictly(() => this.auth.api.signInEmail({ body, returnHeaders: true }));
    await forgiveAttempt(this.db, Object.keys(allowances));
    return headers.getSetCookie();
  }

  async signOut(cookie = ''): Promise<string[]> {
    if (!cookie.includes(COOKIE_PREFIX)) return [];
    const request = { headers: new Headers({ cookie }), returnHeaders: true } as const;
    const { headers } = await this.#atomically(({ api }) => strictly(() => api.signOut(request))).catch(
      (error) => {
        if (!(error instanceof WidgetError)) throw error;
        throw new WidgetError(
          error.status,
          `You are still signed in. ${error.message}`,
          {},
          { cause: error },
        );
      },
    );
    return headers.getSetCookie();
  }

  /** Ends the account's other sessions. */
  async changePassword(user: User, cookie: string, body: PasswordChange): Promise<string[]> {
    const subject = `password of ${user.id}`;
    await countAttempt(this.db, { [subject]: 10 });
    const { headers } = await strictly(() =>
      this.auth.api.changePassword({
        body: { ...body, revokeOtherSessions: true },
        headers: new Headers({ cookie }),
        returnHeaders: true,
      }),
    );
    await forgiveAttempt(this.db, [subject]);
    return headers.getSetCookie();
  }

  /** Ends all the account's sessions. */
  async resetPassword({ email, password }: Credentials): Promise<void> {
    if (password.length < SHORTEST_PASSWORD || password.length > LONGEST_PASSWORD) {
      throw new WidgetError(400, `A password has ${SHORTEST_PASSWORD} to ${LONGEST_PASSWORD} characters.`);
    }
    const { internalAdapter, password: passwords } = await this.auth.$context;
    const found = await internalAdapter.findUserByEmail(email.toLowerCase());
    if (!found) throw new WidgetError(404, `No account has the address ${email}.`);
    const hash = await passwords.hash(password);
    await this.#atomically(async (auth) => {
      const { internalAdapter } = await auth.$context;
      await internalAdapter.updatePassword(found.user.id, hash);
      await internalAdapter.deleteUserSessions(found.user.id);
    });
  }

  #atomically<T>(work: (auth: Auth, db: Db) => Promise<T>): Promise<T> {
    return this.db.transaction().execute((db) => work(this.authOn(db), db));
  }
}
