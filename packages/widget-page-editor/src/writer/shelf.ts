import type { Owner } from '../editor/unsaved-texts.js';

/** Browsers hold text under these names, so they stay. */
const PREFIX = 'pickled-widgets:writing:';
const IN_HISTORY = 'pickledWidgetsWriting';
/** An editor renews its unsaved text more often than this, unless its tab is hidden, has crashed or has gone. */
const ABANDONED_MS = 5000;

interface Label {
  /** The id of the draft that it is for, or ''. */
  draft: string;
  /** When it was last renewed, or 0 if its editor has left. */
  time: number;
}

/** Where storage is full or barred, writing goes on without. */
function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** What this browser remembers of one user's writing on one page. Each tab has unsaved text of its own. */
export class Shelf {
  readonly #prefix: string;
  readonly #opened: string;
  readonly #page: string;

  constructor({ page = '', user, draft = '' }: Owner) {
    this.#prefix = `${PREFIX}${JSON.stringify([page, user])}:`;
    this.#opened = draft;
    this.#page = page;
  }

  /** The editor that this entry of the tab's history has open, or false if it has been closed. */
  get session(): string | false | undefined {
    return history.state?.[IN_HISTORY]?.[this.#page];
  }

  set session(id: string | false) {
    const sessions = { ...history.state?.[IN_HISTORY], [this.#page]: id };
    history.replaceState({ ...history.state, [IN_HISTORY]: sessions }, '');
  }

  /** The URL of the draft that "Edit page" has started, and goes on with. */
  get draft(): string | undefined {
    return attempt(() => localStorage.getItem(`${this.#prefix}draft`)) ?? undefined;
  }

  set draft(url: string | undefined) {
    const name = `${this.#prefix}draft`;
    attempt(() => (url ? localStorage.setItem(name, url) : localStorage.removeItem(name)));
  }

  /** Returns whether the text is now safe. */
  keep(id: string, label: Label, text: string): boolean {
    const keep = (): boolean =>
      localStorage.setItem(`${this.#prefix}text:${id}`, `${JSON.stringify(label)}\n${text}`) ?? true;
    return attempt(keep) ?? false;
  }

  drop(id: string): void {
    attempt(() => localStorage.removeItem(`${this.#prefix}text:${id}`));
  }

  /** This tab's unsaved text, or else one that no other tab looks after. A page takes that of any of its drafts. */
  find(): (Label & { id: string; text: string }) | undefined {
    const start = `${this.#prefix}text:`;
    const found = attempt(() =>
      Object.keys(localStorage)
        .filter((name) => name.startsWith(start))
        .map((name) => {
          const [label = '', text = ''] = (localStorage.getItem(name) as string).split('\n');
          return { id: name.slice(start.length), text, ...(JSON.parse(label) as Label) };
        }),
    );
    const isFree = ({ draft, time }: Label): boolean =>
      ['', draft].includes(this.#opened) && Date.now() - time > ABANDONED_MS;
    return found?.find(({ id }) => id === this.session) ?? found?.find(isFree);
  }
}
