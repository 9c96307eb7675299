// The chooser of a conflict: only the passages in dispute, each with its own answer.
import { parse } from '../page/frames.js';

/** Where the markup comes from. An editor and a draft each have their own wording. */
interface Parts {
  part(name: string): HTMLElement;
}

/** Null stands for a visitor. */
export type Authors = (string | null)[];

/** As a 409 has it. */
export interface Passage {
  id: string;
  /** Added where the passages of several widgets are shown together. */
  widget?: string;
  part?: string;
  mine: string;
  theirs: string;
  html?: { mine: string; theirs: string };
  both: boolean;
  authors?: Authors;
}

/** More would not fit into a header that every proxy passes on. */
const MOST_NAMED = 300;

/** Right-to-left words would otherwise change places with what stands beside them. */
function isolated(text: string): HTMLElement {
  return Object.assign(document.createElement('bdi'), { textContent: text });
}

/** Puts the names into the slots for them, unless nobody has one. */
export function nameAuthors(slots: Iterable<Element>, authors: Authors = []): void {
  if (authors.every((author) => author === null)) return;
  const parts = new Intl.ListFormat('en').formatToParts(authors.map((author) => author ?? 'someone else'));
  for (const slot of slots) {
    slot.replaceChildren(...parts.map(({ type, value }) => (type === 'element' ? isolated(value) : value)));
    slot.closest('[hidden]')?.removeAttribute('hidden');
  }
}

function renderVersion(slot: HTMLElement, text: string, markup: string | undefined): void {
  if (!text && !markup) return;
  slot.replaceChildren(markup ? parse(markup) : text);
  // To follow a link would leave the editor. Where it leads may be the very thing in dispute.
  for (const link of slot.querySelectorAll('a')) {
    link.dataset.href = link.getAttribute('href') ?? '';
    link.removeAttribute('href');
  }
  for (const each of slot.querySelectorAll('[id]')) each.removeAttribute('id');
}

function press(passage: Element, choice: string | null): void {
  for (const button of passage.querySelectorAll<HTMLElement>('[data-choice]'))
    button.ariaPressed = String(button.dataset.choice === choice);
}

function renderPassage(
  page: Parts,
  { id, widget, part, both, html, authors, ...texts }: Passage,
  name: string,
): HTMLElement {
  const item = page.part('passage');
  const slot = (name: string): HTMLElement => item.querySelector(`[data-slot="${name}"]`) as HTMLElement;
  item.dataset.passage = id;
  if (name) item.ariaLabel = name;
  const names = [name, widget, part].flatMap((each) => (each ? [' · ', isolated(each)] : []));
  slot('name').append(...names.slice(1));
  for (const side of ['mine', 'theirs'] as const) renderVersion(slot(side), texts[side], html?.[side]);
  nameAuthors(item.querySelectorAll('[data-authors]'), authors);
  if (!both) item.querySelector('[data-choice="both"]')?.remove();
  return item;
}

/** `earlier` are the choices of the last try, as a header has them. */
export function renderPassages(page: Parts, passages: Passage[], earlier: string | undefined): HTMLElement {
  const panel = page.part('passages');
  const choices = new URLSearchParams(earlier);
  const isOne = passages.length === 1;
  for (const other of panel.querySelectorAll(`[data-if="${isOne ? 'several' : 'one'}"]`)) other.remove();
  const list = panel.querySelector('[data-slot="passages"]') as HTMLElement;
  for (const [at, passage] of passages.entries()) {
    const item = renderPassage(page, passage, isOne ? '' : `${at + 1} of ${passages.length}`);
    press(item, choices.get(passage.id));
    list.append(item);
  }
  const ids = new Set(passages.map(({ id }) => id));
  if ([...choices.keys()].every((id) => ids.has(id))) panel.querySelector('[data-if="outdated"]')?.remove();
  return panel;
}

/** Takes a click on one of the panel's choices. Returns whether that is the word to save. */
export function choose(button: HTMLElement): boolean {
  const all = [...(button.closest('.pw-conflict')?.querySelectorAll('[data-passage]') ?? [])];
  const own = button.closest('[data-passage]');
  for (const passage of own ? [own] : all) press(passage, button.dataset.choice as string);
  return !own || all.length === 1;
}

/** The choices that have been made in `panel`, for Widget-Choices. */
export function choicesIn(panel: HTMLElement): string {
  const chosen = [...panel.querySelectorAll<HTMLElement>('[data-passage] [aria-pressed="true"]')].map(
    (button) => [
      button.closest<HTMLElement>('[data-passage]')?.dataset.passage as string,
      button.dataset.choice as string,
    ],
  );
  if (chosen.length <= MOST_NAMED || firstUndecided(panel))
    return String(new URLSearchParams(chosen.slice(0, MOST_NAMED)));
  const usual =
    2 * chosen.filter(([, choice]) => choice === 'theirs').length > chosen.length ? 'theirs' : 'mine';
  return String(new URLSearchParams([['*', usual], ...chosen.filter(([, choice]) => choice !== usual)]));
}

export function firstUndecided(panel: HTMLElement): HTMLElement | null {
  return panel.querySelector('[data-passage]:not(:has([aria-pressed="true"]))');
}
