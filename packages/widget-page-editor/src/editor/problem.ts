import type { CallFailure } from 'widget-templates/browser';
import { draftPart, endingIn } from '../page/draft-parts.js';
import { parse } from '../page/frames.js';
import type { LivePage } from './live-page.js';
import { type Authors, nameAuthors, type Passage, renderPassages } from './passages.js';

interface Version {
  state: string;
  html?: string;
}

/** A 409 that has the other editor's version, or null if they deleted the widget. */
export interface ConflictDetails {
  current: Version | null;
  yours?: Version | null;
  /** Missing if the server no longer knows the state that editing began from. */
  conflicts?: { fields: string[]; passages?: Passage[] }[];
  authors?: Authors;
}

export function conflictIn({ status, details }: CallFailure): ConflictDetails | undefined {
  return status === 409 && 'current' in details ? (details as unknown as ConflictDetails) : undefined;
}

/** A draft does not admit to a stranger that it exists, so there the status is 404. */
export function isSignedOut({ status, details }: CallFailure): boolean {
  return status === 401 || (status === 404 && details.signIn === true);
}

/** The server has not stored the picture that it refused, so that is shown from its file. */
function showUnsaved(markup: ParentNode, [file, ...others]: File[]): void {
  const pictures = markup.querySelectorAll('img');
  if (!file || others.length > 0 || pictures.length !== 1) return;
  const picture = pictures[0] as HTMLImageElement;
  picture.removeAttribute('srcset');
  picture.src = URL.createObjectURL(file);
  picture.addEventListener('load', () => URL.revokeObjectURL(picture.src));
}

/** A widget is designed for the colours of its page, which in a site need not be the editor's. */
function coloursOf(page: HTMLElement): Pick<CSSStyleDeclaration, 'color' | 'backgroundColor'> {
  const { color } = getComputedStyle(page);
  for (let each: Element | null = page; each; each = each.parentElement) {
    const { backgroundColor } = getComputedStyle(each);
    if (backgroundColor !== 'rgba(0, 0, 0, 0)') return { color, backgroundColor };
  }
  return { color, backgroundColor: '' };
}

function renderConflict(page: LivePage, { current, yours }: ConflictDetails, files: File[]): HTMLElement {
  const panel = page.part('conflict');
  for (const other of panel.querySelectorAll(`[data-if="${current ? 'removed' : 'changed'}"]`))
    other.remove();
  if (!parse(current?.html).querySelector('.pw-children'))
    panel.querySelector('[data-if="container"]')?.remove();
  for (const [slot, version] of Object.entries({ theirs: current, yours })) {
    const place = panel.querySelector<HTMLElement>(`[data-slot="${slot}"]`);
    const markup = parse(version?.html);
    // These are pictures of a widget, which nothing should take for the widget.
    for (const element of markup.querySelectorAll('script, .pw-tools')) element.remove();
    for (const element of markup.querySelectorAll('*')) {
      element.classList.remove('pw-widget', 'pw-children');
      for (const name of ['id', 'data-namespace']) element.removeAttribute(name);
    }
    if (slot === 'yours') showUnsaved(markup, files);
    if (place) Object.assign(place.style, coloursOf(page.element));
    if (version) place?.append(markup);
    else place?.parentElement?.remove();
  }
  return panel;
}

/** Undefined unless a choice for each passage would end the conflict. */
function passagesIn({ conflicts = [] }: ConflictDetails): Passage[] | undefined {
  const all = conflicts.length > 0 && conflicts.every(({ passages }) => passages?.length);
  return all ? conflicts.flatMap(({ passages = [] }) => passages) : undefined;
}

/** What an editor shows when its call has failed. It sent `files`, and `choices` among passages. */
export function renderProblem(
  page: LivePage,
  failure: CallFailure,
  files: File[],
  choices?: string,
): HTMLElement {
  const conflict = conflictIn(failure);
  if (conflict) {
    const passages = passagesIn(conflict);
    const panel = passages ? renderPassages(page, passages, choices) : renderConflict(page, conflict, files);
    nameAuthors(panel.querySelectorAll(':scope > p [data-authors]'), conflict.authors);
    // Text that has come from another draft may have begun from a version that only that one has.
    if (page.element.dataset.draft && conflict.current && !conflict.conflicts)
      panel.firstElementChild?.replaceWith(draftPart(page.element, 'unrelated'));
    return panel;
  }
  const ending = page.element.dataset.draft && endingIn(failure);
  if (ending) return draftPart(page.element, ending === 'discarded' ? 'unsaved-discarded' : 'unsaved');
  const { signIn } = page.element.dataset;
  if (isSignedOut(failure) && signIn) {
    const note = page.part('sign-in');
    (note.querySelector('a') as HTMLAnchorElement).href = signIn;
    return note;
  }
  return Object.assign(document.createElement('p'), { textContent: `Not saved. ${failure.message}` });
}
