// What has become of a draft is told on the page that its viewer is taken to.
import { toast } from '../page/toast.js';

const NAME = 'pickled-widgets:farewell';
/** An older one was meant for a page that never showed it. */
const FRESH_MS = 60_000;

interface Farewell {
  message: string;
  /** The URL of a draft that was discarded. */
  undo?: string;
}

/** Returns whether it could be kept for the next page. */
export function keepFarewell(farewell: Farewell): boolean {
  try {
    sessionStorage.setItem(NAME, JSON.stringify({ ...farewell, time: Date.now() }));
    return true;
  } catch {
    return false;
  }
}

/** `reopen` is given the URL of a draft to bring back. */
export function showFarewell(reopen: (url: string) => void): void {
  try {
    const { message, undo, time } = JSON.parse(sessionStorage.getItem(NAME) ?? '{}');
    sessionStorage.removeItem(NAME);
    if (Date.now() - time < FRESH_MS) toast(message, undo && { label: 'Undo', run: () => reopen(undo) });
  } catch {
    // Then none was kept either.
  }
}
