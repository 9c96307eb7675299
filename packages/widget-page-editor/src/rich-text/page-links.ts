// `[[` links a page. The link is made at once from what was typed, and corrected when the search answers.
import { closeHistory } from 'prosemirror-history';
import { InputRule, inputRules } from 'prosemirror-inputrules';
import { type Command, type EditorState, Plugin, PluginKey, type Transaction } from 'prosemirror-state';
import type { EditorView } from 'prosemirror-view';
import type { CaretMenu, Choice } from './caret-menu.js';
import { isLiteral, lineBefore } from './commands.js';
import { type FindPages, MAX_PAGES, type PageLink, SEARCH_DELAY_MS } from './link-popover.js';
import { schema } from './schema.js';
import { type Query, queryPlugin } from './typed-query.js';

const { link } = schema.marks;

/** What a link that awaits its page was typed as. */
interface Wanted {
  title: string;
  label: string;
  /** Whether the title may be only the start of one, so that the best match will do. */
  isPartial: boolean;
}

interface Awaited {
  wanted: Wanted;
  from: number;
  to: number;
}

const queryKey = new PluginKey<Query | undefined>('page-menu');
const awaitedKey = new PluginKey<Awaited[]>('awaited-links');

/** The address, relative to this page, that a page of this title would have. */
function addressFor(title: string): string {
  const words = title
    .replace(/['’]/g, '')
    .toLowerCase()
    .normalize('NFC')
    .match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu);
  const characters = [...(words ?? []).join('-')].slice(0, 80);
  while (new TextEncoder().encode(characters.join('')).length > 240) characters.pop();
  return characters.join('').replace(/-$/, '');
}

function parse(typed: string): { title: string; label: string } {
  const [title = '', ...label] = typed.replace(/\]$/, '').split('|');
  return { title: title.trim(), label: label.join('|').trim() };
}

function pageTitled(pages: PageLink[], title: string): PageLink | undefined {
  return (
    pages.find((page) => page.title.toLowerCase() === title.toLowerCase()) ??
    pages.find((page) => addressFor(page.title) === addressFor(title))
  );
}

function writeLink(state: EditorState, from: number, to: number, text: string, href: string): Transaction {
  const marks = link.create({ href }).addToSet(state.doc.nodeAt(from)?.marks ?? []);
  return state.tr.replaceWith(from, to, schema.text(text, marks));
}

function awaitLink(state: EditorState, from: number, to: number, wanted: Wanted): Transaction | null {
  const [text, href] = [wanted.label || wanted.title, addressFor(wanted.title)];
  if (!href) return null;
  const awaited: Awaited = { wanted, from, to: from + text.length };
  return closeHistory(writeLink(state, from, to, text, href)).setMeta(awaitedKey, { awaited });
}

/** Leaves alone whatever of the link has been changed meanwhile. */
function correctLink(state: EditorState, { wanted, from, to }: Awaited, page: PageLink): Transaction {
  const guess = link.create({ href: addressFor(wanted.title) });
  const isAsTyped =
    state.doc.textBetween(from, to, '\n') === wanted.title && state.doc.rangeHasMark(from, to, guess);
  if (wanted.isPartial && !wanted.label && isAsTyped)
    return writeLink(state, from, to, page.title || wanted.title, page.url);
  const { tr } = state;
  state.doc.nodesBetween(from, to, (node, position) => {
    if (guess.isInSet(node.marks))
      tr.addMark(position, position + node.nodeSize, link.create({ href: page.url }));
  });
  return tr;
}

function awaitedLinks(findPages: FindPages): Plugin {
  const asked = new WeakSet<Wanted>();

  async function resolve(view: EditorView, wanted: Wanted): Promise<void> {
    asked.add(wanted);
    const pages = await findPages(wanted.title).catch(() => []);
    const awaited = awaitedKey.getState(view.state)?.find((each) => each.wanted === wanted);
    if (view.isDestroyed || !awaited) return;
    const page = pageTitled(pages, wanted.title) ?? (wanted.isPartial ? pages[0] : undefined);
    const tr = page ? correctLink(view.state, awaited, page) : view.state.tr;
    // Undo takes back the link as a whole, and never only the correction.
    view.dispatch(tr.setMeta(awaitedKey, { answered: wanted }).setMeta('addToHistory', false));
  }

  return new Plugin<Awaited[]>({
    key: awaitedKey,
    state: {
      init: () => [],
      apply(tr, links) {
        const { awaited, answered } = tr.getMeta(awaitedKey) ?? {};
        const mapped = links
          .map(({ wanted, from, to }) => ({ wanted, from: tr.mapping.map(from), to: tr.mapping.map(to, -1) }))
          .filter(({ wanted, from, to }) => wanted !== answered && from < to);
        return awaited ? [...mapped, awaited] : mapped;
      },
    },
    view: () => ({
      update(view): void {
        for (const { wanted } of awaitedKey.getState(view.state) ?? [])
          if (!asked.has(wanted)) void resolve(view, wanted);
      },
    }),
  });
}

function pageMenu(menu: CaretMenu, findPages: FindPages): Plugin {
  let search: { title: string; timer: number } | undefined;
  let answer: { title: string; pages: PageLink[] } | undefined;

  function ask(title: string, refresh: () => void): void {
    if (search?.title === title) return;
    window.clearTimeout(search?.timer);
    const timer = window.setTimeout(async () => {
      const pages = await findPages(title).catch(() => []);
      if (search?.timer !== timer) return;
      const exact = pageTitled(pages, title);
      answer = { title, pages: [...new Set(exact ? [exact, ...pages] : pages)].slice(0, MAX_PAGES) };
      refresh();
    }, SEARCH_DELAY_MS);
    search = { title, timer };
  }

  return queryPlugin(menu, {
    key: queryKey,
    trigger: '[[',
    pattern: /(?<![\w\][])\[\[([^\s[\]\ufffc][^[\]\ufffc]{0,200}\]?)?$/,
    offer(view, { from, to, text }, refresh) {
      const { title, label } = parse(text);
      ask(title, refresh);
      const choice = (page: PageLink, description = page.url): Choice => ({
        label: page.title,
        description,
        choose: () =>
          view.dispatch(
            closeHistory(writeLink(view.state, from, to, label || page.title || page.url, page.url)),
          ),
      });
      // The last answer stays in sight, but Enter must not take a page that no longer matches.
      const pages = answer?.pages ?? [];
      const isFresh = answer?.title === title;
      const choices = pages.map((page) => choice(page));
      const url = addressFor(title);
      if (isFresh && url && !pageTitled(pages, title))
        choices.push(choice({ title, url }, 'A page yet to be written'));
      const takesFirst = isFresh && title !== '' && choices.length > 0;
      if (choices.length === 0)
        choices.push({ label: title && !isFresh ? 'Searching…' : 'Type the title of a page' });
      return { label: 'Pages', choices, takesFirst };
    },
    chooseUnseen(view, { from, to, text }): boolean {
      const tr = awaitLink(view.state, from, to, { ...parse(text), isPartial: true });
      if (tr) view.dispatch(tr);
      return !!tr;
    },
    onEnd(): void {
      window.clearTimeout(search?.timer);
      search = undefined;
      answer = undefined;
    },
  });
}

export function pageLinks(menu: CaretMenu, findPages: FindPages): Plugin[] {
  const closed = new InputRule(
    /(?<![\w\][])\[\[([^\s[\]\ufffc][^[\]\ufffc]*)\]\]$/,
    (state, [, typed = ''], start, end) =>
      isLiteral(state) ? null : awaitLink(state, start, end, { ...parse(typed), isPartial: false }),
    // Otherwise what Backspace does next would depend on whether the answer has come.
    { undoable: false },
  );
  return [pageMenu(menu, findPages), inputRules({ rules: [closed] }), awaitedLinks(findPages)];
}

/** Types `[[` and opens its menu. */
export const startPageLink: Command = (state, dispatch) => {
  if (isLiteral(state)) return false;
  dispatch?.(state.tr.insertText(/[\w\][]$/.test(lineBefore(state)) ? ' [[' : '[[').setMeta(queryKey, true));
  return true;
};
