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
  /** Its first words, once it has been cancelled. */
  excerpt?: string;
  /** The state that editing began from. Missing for a widget that was never saved. */
  base: string | undefined;
  /** The keys of its parent and of the widget after it. */
  parent: string;
  before: string;
  /** Its place in the page, which orders unsaved widgets that lie next to each other. */
  position: number;
}

/** Whose texts these are, as the element of a page says. */
export interface Owner {
  page?: string | undefined;
  user?: string | undefined;
  draft?: string | undefined;
}

/** Browsers hold text under this name, so it stays. */
const PREFIX = 'pickled-widgets:draft:';

/** The ids of the page's drafts in which the user has unsaved text. */
export function draftsWithUnsavedText({ page, user }: Owner): string[] {
  const start = `${PREFIX}${JSON.stringify([page, user]).slice(0, -1)},"`;
  try {
    const names = Object.keys(localStorage).filter((name) => name.startsWith(start));
    return [...new Set(names.map((name) => name.slice(start.length, name.indexOf('"', start.length))))];
  } catch {
    return [];
  }
}

/** One user's unsaved texts in one page or draft, in localStorage. Where that is full or barred, editing goes on without. */
export class UnsavedTexts {
  constructor(private readonly element: { dataset: Owner }) {}

  /** It follows the element, whose text may be handed to another draft while its editors are open. */
  get #prefix(): string {
    const { page, user, draft } = this.element.dataset;
    return `${PREFIX}${JSON.stringify(draft ? [page, user, draft] : [page, user])}:`;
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

  moveTo(draft: string): void {
    const heir = new UnsavedTexts({ dataset: { ...this.element.dataset, draft } });
    for (const unsaved of this.all()) if (heir.keep(unsaved)) this.drop(unsaved.key);
  }

  drop(key: string): void {
    try {
      localStorage.removeItem(this.#prefix + key);
    } catch {
      // Then nothing was kept either.
    }
  }
}
