import type { Owner, UnsavedText } from './unsaved-texts.js';

export interface CancelledText extends UnsavedText {
  page: string | undefined;
  /** When it was cancelled, which with its key tells it from any other. */
  time: number;
}

const PREFIX = 'pickled-widgets:cancelled:';

/** For each user, over all pages. The characters leave most of the storage to unsaved text. */
const MOST = { texts: 20, characters: 1_000_000, ms: 7 * 24 * 60 * 60 * 1000 };

function read(name: string): CancelledText[] {
  try {
    const texts: CancelledText[] = JSON.parse(localStorage.getItem(name) ?? '[]');
    return texts.filter(({ time }) => time > Date.now() - MOST.ms);
  } catch {
    return [];
  }
}

/** The oldest go first where there is no room. */
function write(name: string, texts: CancelledText[]): void {
  for (let count = Math.min(texts.length, MOST.texts); count >= 0; count--) {
    const json = JSON.stringify(texts.slice(0, count));
    if (count > 1 && json.length > MOST.characters) continue;
    try {
      if (count > 0) localStorage.setItem(name, json);
      else localStorage.removeItem(name);
      return;
    } catch {
      // A text that finds no room even alone must not cost the others theirs.
      if (count === 1) return;
    }
  }
}

/** What one user has cancelled in a page or its drafts, newest first, in localStorage. */
export class CancelledTexts {
  constructor(private readonly element: { dataset: Owner }) {}

  get #name(): string {
    return PREFIX + (this.element.dataset.user ?? '');
  }

  /** Removes what is too old, also of users who have not come back. */
  sweep(): void {
    try {
      for (const name of Object.keys(localStorage)) if (name.startsWith(PREFIX)) write(name, read(name));
    } catch {
      // Then nothing was kept either.
    }
  }

  all(): CancelledText[] {
    return read(this.#name).filter(({ page }) => page === this.element.dataset.page);
  }

  keep(text: UnsavedText): CancelledText {
    const cancelled = { ...text, page: this.element.dataset.page, time: Date.now() };
    write(this.#name, [cancelled, ...read(this.#name)]);
    return cancelled;
  }

  drop({ key, time }: CancelledText): void {
    const others = read(this.#name).filter((each) => each.key !== key || each.time !== time);
    write(this.#name, others);
  }
}
