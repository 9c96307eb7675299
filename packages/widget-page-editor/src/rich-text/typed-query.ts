import { type EditorState, Plugin, type PluginKey, type Transaction } from 'prosemirror-state';
import type { EditorView } from 'prosemirror-view';
import type { CaretMenu, Offer } from './caret-menu.js';
import { isLiteral, lineBefore } from './commands.js';

/** What has been typed since a trigger such as `/`. The range has the trigger in it and ends at the caret. */
export interface Query {
  from: number;
  to: number;
  text: string;
}

export interface QueryMenu {
  /** A transaction with this meta looks for a query afresh if it is true, and ends the query if it is false. */
  key: PluginKey<Query | undefined>;
  trigger: string;
  /** Matches the trigger and the query at the end of a line, and captures the query. */
  pattern: RegExp;
  /** Without choices no menu shows. `refresh` has it asked again. */
  offer(view: EditorView, query: Query, refresh: () => void): Offer;
  /** Takes Enter or Tab when no choice is active. Tells whether it did. */
  chooseUnseen?(view: EditorView, query: Query): boolean;
  onEnd?(): void;
}

/** Opens `menu` when the trigger is typed, and keeps it open while the caret is at the end of a query. */
export function queryPlugin(menu: CaretMenu, source: QueryMenu): Plugin {
  const { key, trigger, pattern } = source;

  function queryAt(at: EditorState | Transaction): Query | undefined {
    const { empty, to } = at.selection;
    const match = empty ? pattern.exec(lineBefore(at)) : null;
    return match ? { from: to - match[0].length, to, text: match[1] ?? '' } : undefined;
  }

  function render(view: EditorView, keepsPlace = true): void {
    const query = view.isDestroyed ? undefined : key.getState(view.state);
    const offer = query && view.hasFocus() && source.offer(view, query, () => render(view));
    if (offer && offer.choices.length > 0) menu.show(view, key, query.from, offer, keepsPlace);
    else menu.hide(key);
  }

  return new Plugin<Query | undefined>({
    key,
    state: {
      init: () => undefined,
      apply(tr, before) {
        const opens: boolean | undefined = tr.getMeta(key);
        if (opens !== undefined) return opens ? queryAt(tr) : undefined;
        if (!before || !(tr.docChanged || tr.selectionSet)) return before;
        const query = queryAt(tr);
        // Someone else's change may replace the whole line, and leave the query as it was.
        const isSame = tr.docChanged && query?.text === before.text;
        const isMapped =
          query?.from === tr.mapping.map(before.from) && query.to === tr.mapping.map(before.to);
        return isSame || isMapped ? query : undefined;
      },
    },
    view: (view) => ({
      update(_view, previous): void {
        const [before, query] = [key.getState(previous), key.getState(view.state)];
        if (before !== query) render(view, before?.text === query?.text);
        if (before && !query) source.onEnd?.();
      },
      destroy(): void {
        menu.hide(key);
        source.onEnd?.();
      },
    }),
    props: {
      handleTextInput(view, _from, _to, text, typed): boolean {
        if (!text.endsWith(trigger.slice(-1)) || isLiteral(view.state)) return false;
        const tr = typed();
        if (queryAt(tr)?.text !== '') return false;
        view.dispatch(tr.setMeta(key, true));
        return true;
      },
      handleKeyDown(view, event): boolean {
        const query = key.getState(view.state);
        if (!query || !menu.isOpen || event.shiftKey || event.altKey || event.ctrlKey || event.metaKey)
          return false;
        const end = (): void => view.dispatch(view.state.tr.setMeta(key, false));
        if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
          menu.move(event.key === 'ArrowDown' ? 1 : -1);
        } else if (event.key === 'Escape') {
          event.stopPropagation();
          end();
        } else if (event.key !== 'Enter' && event.key !== 'Tab') {
          return false;
        } else if (menu.active?.choose) {
          menu.active.choose();
        } else if (!source.chooseUnseen?.(view, query)) {
          end();
          return false;
        }
        return true;
      },
      handleDOMEvents: { blur: () => menu.hide(key), focus: (view) => render(view) },
    },
  });
}
