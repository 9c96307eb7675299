import type { EditorState } from 'prosemirror-state';
import { Decoration, DecorationSet, type EditorView } from 'prosemirror-view';
import { hasScheme, LINK_SCHEMES } from 'widget-prose/browser';
import { create, uniqueId } from './elements.js';
import { completeAddress, linkRange, removeLink, setLink } from './links.js';
import { schema } from './schema.js';

export interface PageLink {
  title: string;
  url: string;
}

export type FindPages = (query: string) => Promise<PageLink[]>;

export const SEARCH_DELAY_MS = 120;
export const MAX_PAGES = 6;

function markTarget(state: EditorState): DecorationSet {
  const { from, to } = linkRange(state);
  return DecorationSet.create(state.doc, [Decoration.inline(from, to, { class: 'pw-rich-linking' })]);
}

/** Asks for a link's address, and suggests the site's pages that match what is typed. */
export class LinkPopover {
  readonly element: HTMLElement;
  readonly #view: EditorView;
  readonly #findPages: FindPages | undefined;
  readonly #field = create('input', {
    type: 'text',
    'aria-label': 'Link address',
    autocomplete: 'off',
    dir: 'auto',
  });
  readonly #remove = create('button', { type: 'button', class: 'pw-rich-tool' }, 'Remove link');
  readonly #message = create('p', { class: 'pw-rich-message', role: 'status' });
  readonly #options = create('div', { class: 'pw-rich-pages', role: 'listbox', 'aria-label': 'Pages' });
  #pages: PageLink[] = [];
  #chosen = -1;
  /** The timer of the latest search. An answer to any other is stale. */
  #search: number | undefined;

  constructor(view: EditorView, findPages: FindPages | undefined) {
    this.#view = view;
    this.#findPages = findPages;
    const apply = create('button', { type: 'button', class: 'pw-rich-tool pw-rich-apply' }, 'Apply');
    this.element = create(
      'div',
      { class: 'pw-rich-popover', role: 'dialog', 'aria-label': 'Edit link', hidden: '' },
      create('div', { class: 'pw-rich-address' }, this.#field, apply),
      this.#options,
      this.#message,
      this.#remove,
    );
    this.#options.id = uniqueId('pw-rich-pages');
    this.#field.placeholder = findPages ? 'Paste a link or search pages' : 'Paste a link';
    if (findPages) {
      this.#field.setAttribute('role', 'combobox');
      this.#field.setAttribute('aria-autocomplete', 'list');
      this.#field.setAttribute('aria-controls', this.#options.id);
    }

    apply.addEventListener('click', () => this.#apply(this.#pages[this.#chosen]));
    this.#remove.addEventListener('click', () => this.#unlink());
    this.#field.addEventListener('input', (event) => {
      event.stopPropagation();
      this.#suggest();
    });
    this.element.addEventListener('keydown', (event) => this.#onKey(event));
    this.element.addEventListener('mousedown', (event) => {
      if (event.target !== this.#field) event.preventDefault();
    });
    this.element.addEventListener('focusout', ({ relatedTarget }) => {
      // It stays open while its user fetches an address from another window.
      if (document.hasFocus() && !this.element.contains(relatedTarget as Node | null)) this.close();
    });
  }

  open(): void {
    const { from, to, mark } = linkRange(this.#view.state);
    this.#field.value = mark?.attrs.href ?? '';
    this.#remove.hidden = !this.#view.state.doc.rangeHasMark(from, to, schema.marks.link);
    this.element.hidden = false;
    // The browser hides the selection once the focus is in the field.
    this.#view.setProps({ decorations: markTarget });
    this.#placeUnder(from);
    this.#field.focus();
    this.#field.select();
    this.#suggest();
  }

  /** Stays with its text, which someone else's change may have moved. */
  follow(): void {
    if (!this.element.hidden) this.#placeUnder(linkRange(this.#view.state).from);
  }

  close(): void {
    this.#stopSearch();
    if (this.element.hidden) return;
    this.element.hidden = true;
    this.#view.setProps({ decorations: undefined });
  }

  #placeUnder(position: number): void {
    const text = this.#view.coordsAtPos(position);
    const frame = (this.element.offsetParent ?? document.body).getBoundingClientRect();
    const left = Math.min(text.left - frame.left, frame.width - this.element.offsetWidth);
    this.element.style.left = `${Math.max(0, left)}px`;
    this.element.style.top = `${text.bottom - frame.top}px`;
  }

  #onKey(event: KeyboardEvent): void {
    if (event.isComposing || event.keyCode === 229) return;
    const inField = event.target === this.#field;
    const count = this.#pages.length;
    if (event.key === 'Escape') this.#finish();
    else if (event.key === 'Enter' && (inField || event.ctrlKey || event.metaKey))
      this.#apply(this.#pages[this.#chosen]);
    else if (inField && count && event.key === 'ArrowDown') this.#choose((this.#chosen + 1) % count);
    else if (inField && count && event.key === 'ArrowUp')
      this.#choose((this.#chosen > 0 ? this.#chosen : count) - 1);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  #stopSearch(): void {
    window.clearTimeout(this.#search);
    this.#search = undefined;
  }

  #suggest(): void {
    const query = this.#field.value.trim();
    const findPages = this.#findPages;
    this.#stopSearch();
    if (!findPages || /^([a-z]+:\S|[/#.])/i.test(completeAddress(query))) {
      this.#show([], '');
      return;
    }
    // The last suggestions stay in sight, but Enter must not pick one that no longer matches.
    this.#show(query ? this.#pages : [], '');
    const search = window.setTimeout(async () => {
      const pages = await findPages(query).catch(() => undefined);
      if (search !== this.#search) return;
      if (!pages) this.#show([], 'Pages could not be searched. You can still paste a link.');
      else this.#show(pages.slice(0, MAX_PAGES), query && pages.length === 0 ? 'No page matches.' : '');
      if (query && pages?.length) this.#choose(0);
    }, SEARCH_DELAY_MS);
    this.#search = search;
  }

  #show(pages: PageLink[], message: string): void {
    this.#pages = pages;
    this.#message.textContent = message;
    this.#options.hidden = pages.length === 0;
    if (this.#findPages) this.#field.setAttribute('aria-expanded', String(pages.length > 0));
    this.#options.replaceChildren(
      ...pages.map((page, index) => {
        const option = create(
          'div',
          { role: 'option', id: `${this.#options.id}-${index}` },
          create('span', { dir: 'auto' }, page.title),
          create('small', { dir: 'ltr' }, page.url),
        );
        option.addEventListener('click', () => this.#apply(page));
        return option;
      }),
    );
    this.#choose(-1);
  }

  #choose(index: number): void {
    this.#chosen = index;
    const options = [...this.#options.children];
    for (const option of options) option.setAttribute('aria-selected', String(option === options[index]));
    const id = options[index]?.id;
    if (id) this.#field.setAttribute('aria-activedescendant', id);
    else this.#field.removeAttribute('aria-activedescendant');
  }

  #apply(page: PageLink | undefined): void {
    const typed = this.#field.value.trim();
    const href = page?.url ?? completeAddress(typed);
    if (!href) {
      this.#unlink();
    } else if (hasScheme(href, LINK_SCHEMES)) {
      this.#view.dispatch(setLink(this.#view.state, href, page?.title || typed || href));
      this.#finish();
    } else {
      this.#show([], `A link leads within this site or starts with ${LINK_SCHEMES.join(', ')}.`);
    }
  }

  #unlink(): void {
    this.#view.dispatch(removeLink(this.#view.state));
    this.#finish();
  }

  #finish(): void {
    this.#view.focus();
    this.close();
  }
}
