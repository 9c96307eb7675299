// Which editors have a page open, and on which widget they are.
import { hash } from 'node:crypto';
import type { PageAccess } from '../page/page-access.js';
import type { Presence, Store } from '../store/store.js';

/** A browser runs the timers of a hidden tab once a minute. */
const LIFE_MS = 75_000;
const MOST_KEPT = 200;
const MOST_TOLD = 30;
const LONGEST_NAME = 100;

/** What one editor is told of another. */
export interface Person {
  /** Null for a visitor. */
  name: string | null;
  /** The widget that they are on, if any. The root's key is empty. */
  key: string | null;
  /** Whether they have its editor open. */
  editing: boolean;
}

/** The `details` of a presence. */
export interface Whereabouts extends Person {
  /** A hash that stands for a user, or for a visitor's tab. */
  who: string;
  /** The id of the draft that they are in, or empty. */
  draft: string;
}

export interface Announcement extends Omit<Person, 'name'> {
  tab: string;
  gone: boolean;
}

export type Presences = Required<Pick<Store, 'savePresence' | 'presences'>>;

function digest(...parts: string[]): string {
  return hash('sha256', JSON.stringify(parts)).slice(0, 32);
}

function whoIs({ delegate: { user } }: PageAccess, tab: string): string {
  return user ? digest('user', user.id) : digest('tab', tab);
}

/** Its id depends on the user, so nobody can replace another's. */
export function presenceOf(access: PageAccess, { tab, gone, key, editing }: Announcement): Presence {
  const [who, draft] = [whoIs(access, tab), access.draft?.id ?? ''];
  const { user } = access.delegate;
  const name = user ? [...user.name].slice(0, LONGEST_NAME).join('') : null;
  return {
    page: access.page.id,
    id: digest(who, tab, draft),
    expires: new Date(gone ? 0 : Date.now() + LIFE_MS),
    details: JSON.stringify({ who, draft, name, key, editing } satisfies Whereabouts),
  };
}

/** Those who are editing come first, and then those who are on a widget. */
export function whereaboutsIn(presences: readonly Presence[]): Whereabouts[] {
  const rank = ({ editing, key }: Person): number => Number(editing) + Number(key !== null);
  return [...presences]
    .sort((a, b) => (a.id < b.id ? -1 : 1))
    .map(({ details }): Whereabouts => JSON.parse(details))
    .sort((a, b) => rank(b) - rank(a));
}

/** The others who are where the viewer is, each once. Only editors are told. */
export function peopleFor(access: PageAccess, tab: string, all: readonly Whereabouts[]): Person[] {
  if (!access.delegate.canEdit || all.length === 0) return [];
  const met = new Set([whoIs(access, tab)]);
  const people: Person[] = [];
  for (const { who, draft, name, key, editing } of all) {
    if (draft !== (access.draft?.id ?? '') || met.has(who)) continue;
    met.add(who);
    if (people.push({ name, key, editing }) === MOST_TOLD) break;
  }
  return people;
}

/** For a store that keeps none. They reach no other process. */
export function presencesInMemory(): Presences {
  /** In the order of their last saves. */
  const pages = new Map<string, Presence[]>();
  const unexpired = (page: string): Presence[] =>
    (pages.get(page) ?? []).filter(({ expires }) => +expires > Date.now());
  return {
    presences: async (page) => unexpired(page),
    async savePresence(presence) {
      const { page, id } = presence;
      const others = unexpired(page).filter((each) => each.id !== id);
      pages.delete(page);
      pages.set(page, [...others, presence].slice(-MOST_KEPT));
      for (const oldest of pages.keys()) {
        if (unexpired(oldest).length > 0) break;
        pages.delete(oldest);
      }
    },
  };
}
