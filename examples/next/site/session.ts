// One editor, whose password is in the environment. The cookie is a signed time of expiry.
import { createHmac, timingSafeEqual } from 'node:crypto';
import { cookies, headers } from 'next/headers';
import type { User } from 'widget-runtime';

const COOKIE = 'editor';
const LIFETIME_MS = 8 * 60 * 60 * 1000;

const password = (): string => process.env.EDITOR_PASSWORD ?? '';
const sign = (text: string): string => createHmac('sha256', password()).update(text).digest('hex');
const tokenFor = (expires: number): string => `${expires}.${sign(`expires ${expires}`)}`;

/** In constant time. Without a password nothing matches, so nobody can edit. */
function matches(given: string, expected: string): boolean {
  return password() !== '' && timingSafeEqual(Buffer.from(sign(given)), Buffer.from(sign(expected)));
}

export async function currentUser(): Promise<User | undefined> {
  const token = (await cookies()).get(COOKIE)?.value ?? '';
  const expires = Number.parseInt(token, 10);
  return expires > Date.now() && matches(token, tokenFor(expires))
    ? { id: 'editor', name: 'Editor' }
    : undefined;
}

/** Resolves to whether the password was right. */
export async function startSession(given: string): Promise<boolean> {
  if (!matches(given, password())) return false;
  const expires = Date.now() + LIFETIME_MS;
  const secure = (await headers()).get('origin')?.startsWith('https:');
  (await cookies()).set(COOKIE, tokenFor(expires), { expires, secure, httpOnly: true, sameSite: 'lax' });
  return true;
}

export async function endSession(): Promise<void> {
  (await cookies()).delete(COOKIE);
}
