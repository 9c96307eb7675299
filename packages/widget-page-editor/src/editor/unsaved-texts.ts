import type { Snapshot } from './snapshot.js';

/** What was typed, and enough about its widget to open the same editor again. */
export interface UnsavedText {
  key: string;
  type: string;
  values: Snapshot;
  /** What the editor's own `__keepUnsaved` gave. */
  own?: unknown;
  /** Earlier text that could not be put back, and is on show beside the editor. */
  stranded?: string | undefined;
  /** The state that editing began from. Missing for a widget that was never saved. */
  base: string | undefined;
  /** The keys of its parent and of the widget after it. */
  parent: string;
  before: string;
  /** Its place in the page, which orders unsaved widgets that lie next to each other. */
  position: number;
}

/** One user's unsaved texts in one page, in localStorage. Where that is full or barred, editing goes on without. */
export class UnsavedTexts {
  readonly #prefix: string;

  constructor({ dataset }: HTMLElement) {
    // Browsers hold text under this name, so it stays.
    this.#prefix = `pickled-widgets:draft:${JSON.stringify([dataset.page, dataset.user])}:`;
  }

  all(): UnsavedText[] {
    try {
      return Object.keys(localStorage)
        .filter((name) => name.startsWith(this.#prefix))
        .map((name) => JSON.parse(localStorage.getItem(name) as string) as UnsavedText)
        .sort((a, b) => a.position - b.position);
    } catch {
      return [];
    }
  }

  find(key: string): UnsavedText | undefined {
    return this.all().find((unsaved) => unsaved.key === key);
  }

  /** Returns whether the text is now safe. */
  keep(unsaved: UnsavedText): boolean {
    try {
      localStorage.setItem(this.#prefix + unsaved.key, JSON.stringify(unsaved));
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
