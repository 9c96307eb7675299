import { closeHistory } from 'prosemirror-history';
import { Plugin, PluginKey, type Selection } from 'prosemirror-state';
import { isLiteral, lineBefore } from './commands.js';
import { schema } from './schema.js';

const { link, code } = schema.marks;

interface Address {
  from: number;
  to: number;
  href: string;
  /** False while the space or Enter that ends it is under way. */
  isLinked: boolean;
}

const key = new PluginKey<Address | undefined>('typed-address');

const OPENING: Record<string, string> = { ')': '(', ']': '[', '}': '{' };

/** Without the punctuation of the sentence around it. */
function trimmed(address: string): string {
  const count = (character: string, end: number): number => address.slice(0, end).split(character).length;
  let end = address.length;
  for (; end > 0; end--) {
    const last = address.charAt(end - 1);
    const opening = OPENING[last];
    if (opening ? count(last, end) <= count(opening, end) : !/[.,;:!?'*_~’”»…。，、！？）]/.test(last)) break;
  }
  return address.slice(0, end);
}

/** The address that ends `skipped` characters before the caret, unless it is a link or code already. */
function addressBefore(at: { selection: Selection }, skipped: number): Address | undefined {
  const { $from } = at.selection;
  const line = lineBefore(at).slice(0, $from.parentOffset - skipped);
  const match = /(?<![\w@./-])((?:https?:\/\/|www\.)[^\s<>"\ufffc]+)[>"]?[.,;:!?)]*$/i.exec(line);
  const text = trimmed(match?.[1] ?? '');
  const href = /^www\..+\../i.test(text) ? `https://${text}` : text;
  if (!match || !/^https?:\/\//i.test(href) || !URL.canParse(href)) return undefined;
  const from = $from.start() + match.index;
  const to = from + text.length;
  const isMarked = [link, code].some((mark) => $from.doc.rangeHasMark(from, to, mark));
  return isMarked ? undefined : { from, to, href, isLinked: false };
}

/** Links an address when a space or Enter follows it. Backspace or undo right after takes only the link back. */
export function typedAddresses(): Plugin {
  return new Plugin<Address | undefined>({
    key,
    state: {
      init: () => undefined,
      apply(tr, address) {
        if (tr.getMeta(key)) return tr.getMeta(key);
        if (!address || !(tr.docChanged || tr.selectionSet)) return address;
        const isUsers = tr.getMeta('addToHistory') !== false && !tr.getMeta('appendedTransaction');
        if (isUsers && (address.isLinked || !tr.docChanged)) return undefined;
        return { ...address, from: tr.mapping.map(address.from), to: tr.mapping.map(address.to, -1) };
      },
    },
    appendTransaction(transactions, _before, state) {
      const address = key.getState(state);
      if (!address || address.isLinked || !transactions.some(({ docChanged }) => docChanged)) return null;
      const tr = state.tr.addMark(address.from, address.to, link.create({ href: address.href }));
      return closeHistory(tr).setMeta(key, { ...address, isLinked: true });
    },
    props: {
      handleTextInput(view, _from, _to, text, typed): boolean {
        if (!text.endsWith(' ') || !/:\/\/|www\./i.test(lineBefore(view.state) + text)) return false;
        if (isLiteral(view.state)) return false;
        const tr = typed();
        const address = addressBefore(tr, 1);
        if (address) view.dispatch(tr.setMeta(key, address));
        return !!address;
      },
      handleKeyDown({ state, dispatch }, event): boolean {
        const last = key.getState(state);
        if (event.key === 'Backspace' && last?.isLinked) {
          dispatch(state.tr.removeMark(last.from, last.to, link));
          return true;
        }
        const address = event.key === 'Enter' && !isLiteral(state) && addressBefore(state, 0);
        if (address) dispatch(state.tr.setMeta(key, address));
        return false;
      },
    },
  });
}
