import { startControls } from '../controls/index.js';
import { parse, provide, provided } from '../page/frames.js';
import type { LivePage } from './live-page.js';
import { applySnapshot, isRestored, retype, type Snapshot, takeSnapshot, textsBeyond } from './snapshot.js';
import type { UnsavedText } from './unsaved-texts.js';

/** All that can be kept of an editor. */
export type Typed = Pick<UnsavedText, 'values' | 'own'>;

const HOOKS = ['keepUnsaved', 'restoreUnsaved'];

/** What a widget has put into its editor: the markup, its controls and its scripts. */
export class EditorContents {
  #stopControls = (): void => {};
  #stopped = false;

  constructor(
    private readonly element: HTMLElement,
    private readonly frame: HTMLElement,
    private readonly page: LivePage,
  ) {}

  get #namespace(): string {
    return this.frame.dataset.namespace as string;
  }

  /**
   * Starts afresh from `markup`, filled from `unsaved` if given. `show` puts the element into the page.
   * Resolves to what it holds as the server has it, or to undefined if `unsaved` could not be put back whole.
   */
  async open(markup: unknown, show: () => void, unsaved?: Typed): Promise<Typed | undefined> {
    const { element } = this;
    this.#clear();
    element.replaceChildren(parse(markup));
    const served = { values: takeSnapshot(element, this.#namespace) };
    if (unsaved) applySnapshot(element, this.#namespace, unsaved.values);
    this.#stopControls = await startControls(element, this.page.element);
    if (this.#stopped) {
      this.#clear();
      return served;
    }
    let touched = false;
    const listening = new AbortController();
    element.addEventListener('input', ({ isTrusted }) => (touched ||= isTrusted), listening);
    show();
    await this.page.runScripts();
    listening.abort();
    // A script may build controls, which are no change of the user's.
    if (!unsaved) return touched ? served : this.typed();
    return (await this.#restore(unsaved, served.values)) ? served : undefined;
  }

  async #restore({ values, own }: Typed, served: Snapshot): Promise<boolean> {
    try {
      if (own !== undefined) await (provided(this.frame, 'restoreUnsaved') as (own: unknown) => unknown)(own);
      retype(this.element, this.#namespace, values, served);
    } catch (error) {
      reportError(error);
      return false;
    }
    const ownIsBack = own === undefined || JSON.stringify(own) === JSON.stringify(this.#own());
    return ownIsBack && isRestored(this.element, this.#namespace, values);
  }

  typed(): Typed {
    return { values: takeSnapshot(this.element, this.#namespace), own: this.#own() };
  }

  #own(): unknown {
    const [keep, restore] = HOOKS.map((name) => provided(this.frame, name));
    if (typeof keep !== 'function' || typeof restore !== 'function') return undefined;
    try {
      return JSON.parse(JSON.stringify(keep()) ?? 'null');
    } catch (error) {
      reportError(error);
      return undefined;
    }
  }

  /** The text in `unsaved` that is not here. */
  lacking({ values, own }: Typed): string[] {
    return textsBeyond([values, own], this.typed());
  }

  stop(): void {
    this.#stopped = true;
    this.#clear();
  }

  #clear(): void {
    this.#stopControls();
    this.#stopControls = () => {};
    for (const name of HOOKS) provide(this.frame, name, undefined);
  }
}
