import { randomBytes } from 'node:crypto';
import type { Auth } from 'better-auth';
import { type User, WidgetError } from 'widget-runtime';
import type { Db } from '../database/schema.js';
import { readSetting, settleSetting, writeSetting } from '../database/settings.js';
import { countAttempt, forgiveAttempt } from './attempts.js';
import { COOKIE_PREFIX, configure, LONGEST_PASSWORD, restate, SHORTEST_PASSWORD } from './auth.js';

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
  private constructor(
    private readonly db: Db,
    private readonly auth: Auth,
  ) {}

  static async open(db: Db, basePath = ''): Promise<Accounts> {
    const secret = await settleSetting(db, 'secret', randomBytes(32).toString('base64url'));
    return new Accounts(db, configure(db, secret, basePath));
  }

  /** Whose session a Cookie header names. */
  async identify(cookie: string | undefined): Promise<Account | undefined> {
    if (!cookie?.includes(COOKIE_PREFIX)) return undefined;
    const session = await this.auth.api.getSession({ headers: new Headers({ cookie }) }).catch(restate);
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
    const { headers, response } = await this.auth.api
      .signUpEmail({ body, returnHeaders: true })
      .catch(restate);
    await settleSetting(this.db, 'administrator', response.user.id);
    return headers.getSetCookie();
  }

  /** Failures are limited per client and per account, the account so loosely that nobody is locked out cheaply. */
  async signIn(body: Credentials, client: string): Promise<string[]> {
    const email = body.email.toLowerCase();
    const allowances = { [`${client} as ${email}`]: 10, [`from ${client}`]: 50, [`as ${email}`]: 200 };
    await countAttempt(this.db, allowances);
    const { headers } = await this.auth.api.signInEmail({ body, returnHeaders: true }).catch(restate);
    await forgiveAttempt(this.db, Object.keys(allowances));
    await this.db.deleteFrom('auth_sessions').where('expiresAt', '<', new Date().toISOString()).execute();
    return headers.getSetCookie();
  }

  async signOut(cookie = ''): Promise<string[]> {
    const { headers } = await this.auth.api
      .signOut({ headers: new Headers({ cookie }), returnHeaders: true })
      .catch(restate);
    return headers.getSetCookie();
  }

  /** Ends the account's other sessions. */
  async changePassword(user: User, cookie: string, body: PasswordChange): Promise<string[]> {
    const subject = `password of ${user.id}`;
    await countAttempt(this.db, { [subject]: 10 });
    const { headers } = await this.auth.api
      .changePassword({
        body: { ...body, revokeOtherSessions: true },
        headers: new Headers({ cookie }),
        returnHeaders: true,
      })
      .catch(restate);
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
    await internalAdapter.updatePassword(found.user.id, await passwords.hash(password));
    await internalAdapter.deleteUserSessions(found.user.id);
  }
}
