import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { signIn } from './actions';

export const metadata: Metadata = { title: 'Sign in · Moonwatch' };

export default async function SignIn({ searchParams }: PageProps<'/sign-in'>): Promise<ReactNode> {
  const wrong = 'wrong' in (await searchParams);
  return (
    <form className="sign-in" action={signIn}>
      <h1>Sign in to edit</h1>
      <label>
        Password
        <input name="password" type="password" autoComplete="current-password" required />
      </label>
      {wrong && <p role="alert">That is not the password which this server has in EDITOR_PASSWORD.</p>}
      <button type="submit">Sign in</button>
    </form>
  );
}
