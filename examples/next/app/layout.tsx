import Link from 'next/link';
import type { ReactNode } from 'react';
import { currentUser } from '@/site/session';
import { signOut } from './sign-in/actions';
import { Widgets } from './widgets';
import './site.css';

export default async function Layout({ children }: LayoutProps<'/'>): Promise<ReactNode> {
  const user = await currentUser();
  return (
    <html lang="en">
      <body>
        <header className="masthead">
          <Link href="/" className="brand">
            Moonwatch
          </Link>
          <nav>
            <Link href="/phases">Phases</Link>
            <Link href="/observing">Observing</Link>
            {user ? (
              <form action={signOut}>
                <button type="submit">Sign out</button>
              </form>
            ) : (
              <Link href="/sign-in">Sign in</Link>
            )}
          </nav>
        </header>
        <main>{children}</main>
        <footer>
          <Widgets id="footer" />
        </footer>
      </body>
    </html>
  );
}
