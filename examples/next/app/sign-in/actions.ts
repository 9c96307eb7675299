'use server';

import { redirect } from 'next/navigation';
import { endSession, startSession } from '@/site/session';

export async function signIn(form: FormData): Promise<void> {
  redirect((await startSession(String(form.get('password')))) ? '/' : '/sign-in?wrong');
}

export async function signOut(): Promise<void> {
  await endSession();
}
