import type { Snapshot } from './form-values.js';

/** Unsaved text, and enough about its widget to open the same editor again. */
export interface Draft {
  key: string;
  type: string;
  values: Snapshot;
  /** The state that editing began from. Missing for a widget that was never saved. */
  base: string | undefined;
  /** The keys of its parent and of the widget after it. */
  parent: string;
  before: string;
  /** Its place in the page, which orders unsaved widgets that lie next to each other. */
  position: number;
}

/** One user's drafts of one page, in localStorage. Where that is full or barred, editing goes on without. */
export class Drafts {
  readonly #prefix: string;

  constructor({ dataset }: HTMLElement) {
    this.#prefix = `pickled-widgets:draft:${JSON.stringify([dataset.page, dataset.user])}:`;
  }

  all(): Draft[] {
    try {
      return Object.keys(localStorage)
        .filter((name) => name.startsWith(this.#prefix))
        .map((name) => JSON.parse(localStorage.getItem(name) as string) as Draft)
        .sort((a, b) => a.position - b.position);
    } catch {
      return [];
    }
  }

  find(key: string): Draft | undefined {
    return this.all().find((draft) => draft.key === key);
  }

  /** Returns whether the draft is now safe. */
  keep(draft: Draft): boolean {
    try {
      localStorage.setItem(this.#prefix + draft.key, JSON.stringify(draft));
      return true;
    } catch {
      return false;
    }
  }

  drop(key: string): void {
    try {
      localStorage.removeItem(this.#prefix + key);
    } catch {
      // Then nothing was kept either.
    }
  }
}
