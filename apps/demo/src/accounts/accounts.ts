import { randomBytes } from 'node:crypto';
import { type User, WidgetError } from 'widget-runtime';
import type { Db } from '../database/schema.js';
import { announceRights, readSetting, settleSetting, writeSetting } from '../database/settings.js';
import { countAttempt, forgiveAttempt } from './attempts.js';
import {
  type Auth,
  COOKIE_PREFIX,
  configure,
  isAdministrator,
  LONGEST_PASSWORD,
  SHORTEST_PASSWORD,
  strictly,
} from './auth.js';
import { useInvitation, withdraw } from './invitations.js';

export interface Account extends User {
  administrator: boolean;
}

/** An account as administrators see it. */
export interface Person extends Account {
  email: string;
  deactivated: boolean;
}

export type PersonChange = 'promote' | 'demote' | 'deactivate' | 'activate';

/** By what right someone joins. */
export interface Entrance {
  /** The token of an invitation. */
  invitation?: string | undefined;
  /** Whether the site is closed, so that only its first account needs none. */
  isClosed?: boolean;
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
    // A sign-in that was under way may have started a session after the others were ended.
    if (!session || session.user.banned) return undefined;
    const { id, name, role } = session.user;
    return { id, name, administrator: isAdministrator(role) };
  }

  /** `first` while the next account would be the administrator's. */
  async signUpState(isClosed = false): Promise<'first' | 'open' | 'closed'> {
    if (!(await readSetting(this.db, 'administrator'))) return 'first';
    return isClosed || (await readSetting(this.db, 'sign-up')) === 'closed' ? 'closed' : 'open';
  }

  setSignUp(state: 'open' | 'closed'): Promise<void> {
    return this.db.transaction().execute(async (db) => {
      await announceRights(db);
      await writeSetting(db, 'sign-up', state);
    });
  }

  async signUp(
    body: Credentials & { name: string },
    { invitation, isClosed }: Entrance = {},
  ): Promise<string[]> {
    const closed = new WidgetError(403, 'Sign-up is closed. Ask an administrator for an invitation.');
    if (invitation === undefined && (await this.signUpState(isClosed)) === 'closed') throw closed;
    return this.#atomically(async ({ api }, db) => {
      if (invitation !== undefined) await useInvitation(db, invitation);
      const { headers, response } = await strictly(() => api.signUpEmail({ body, returnHeaders: true }));
      const { id } = response.user;
      if ((await settleSetting(db, 'administrator', id)) === id)
        await db.updateTable('auth_users').set({ role: 'admin' }).where('id', '=', id).execute();
      // Of several who each found no account there, only one was the first.
      else if (invitation === undefined && (isClosed || (await readSetting(db, 'sign-up')) === 'closed'))
        throw closed;
      return headers.getSetCookie();
    });
  }

  /** The oldest first. The plugin's own list would be empty, and not an error, while the database is down. */
  async list(skip: number, limit: number): Promise<Person[]> {
    const rows = await this.db
      .selectFrom('auth_users')
      .select(['id', 'name', 'email', 'role', 'banned'])
      .orderBy('createdAt')
      .orderBy('id')
      .offset(skip)
      .limit(limit)
      .execute();
    return rows.map(({ role, banned, ...rest }) => ({
      ...rest,
      administrator: isAdministrator(role),
      deactivated: Boolean(banned),
    }));
  }

  /**
   * What an administrator does to another account. Such changes take turns, and each checks the session of the one
   * who makes it, so an administrator always remains. Whoever stops being one loses their unused invitations.
   */
  async change(by: User, cookie: string, userId: string, change: PersonChange): Promise<void> {
    if (userId === by.id) throw new WidgetError(409, 'Another administrator has to do that to your account.');
    const headers = new Headers({ cookie });
    await this.#atomically(async ({ api }, db) => {
      await announceRights(db);
      const calls = {
        promote: () => api.setRole({ headers, body: { userId, role: 'admin' } }),
        demote: () => api.setRole({ headers, body: { userId, role: 'user' } }),
        deactivate: () => api.banUser({ headers, body: { userId } }),
        activate: () => api.unbanUser({ headers, body: { userId } }),
      };
      await strictly(calls[change]);
      if (change === 'demote' || change === 'deactivate') await withdraw(db, 'inviter', userId);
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
