// The widgets that are not typed into. Each shows its own frame, which outlasts any node that stands for it.
import type { Node } from 'prosemirror-model';
import { Selection, TextSelection, type Transaction } from 'prosemirror-state';
import type { EditorView, NodeViewConstructor } from 'prosemirror-view';
import { patchFrame } from '../editor/patch.js';
import { contentOf, frameAround, isFrame, keyOf, parse } from '../page/frames.js';
import { create } from '../rich-text/elements.js';
import { schema } from '../rich-text/schema.js';
import { startAtomTools } from './atom-tools.js';
import { isHolding } from './held-keys.js';
import { startLineAt } from './page-keys.js';
import { type Spot, spotAt } from './spot.js';
import type { ServedBlock } from './version.js';

const { paragraph, widget } = schema.nodes;

/** What a press or a key is meant for, rather than for the page's text. */
const OWN_CONTROLS = '.pw-editor, .pw-tools, .pw-chooser, a, button, input, label, select, summary, textarea';

/** Text inside a container. A click opens its editor. */
const INNER_TEXT = '.pw-atom .pw-widget .pw-widget:is(.pw-section, .header, .pw-code, .pw-list)';

export function positionOf(page: Node, key: string): number | undefined {
  const index = page.children.findIndex(({ type, attrs }) => type === widget && attrs.id === key);
  return index < 0 ? undefined : page.resolve(0).posAtIndex(index);
}

/** Puts a widget at the caret, or below the list, table or code that the caret is in. The caret goes on after it. */
export function insertAtom(tr: Transaction, key: string, label: string): Transaction {
  if (tr.selection instanceof TextSelection && tr.selection.$from.index(0) > 0) tr.deleteSelection();
  const { $to } = tr.selection;
  const isInLine = $to.depth === 1 && $to.parent.type === paragraph;
  let position = $to.depth > 0 ? $to.after(1) : $to.pos;
  if (isInLine && $to.parentOffset === 0) position = $to.before();
  else if (isInLine && $to.pos < $to.end()) {
    tr.split($to.pos);
    position = $to.pos + 1;
  }
  tr.insert(position, widget.create({ id: key, label }));
  if (!isInLine || position > $to.end()) return startLineAt(tr, position + 1);
  return tr.setSelection(TextSelection.create(tr.doc, position + 2)).scrollIntoView();
}

export class Atoms {
  /** The keys of those that come to the server by a way of their own, such as an upload, and have not yet. */
  readonly awaited = new Set<string>();
  readonly #holders = new Map<string, HTMLElement>();
  readonly #editable = new Set<string>();
  /** The page or the draft that the frames are of. */
  #url: string | undefined;

  constructor(
    private readonly view: () => EditorView,
    private readonly edit: (key: string, spot?: Spot) => void,
  ) {}

  readonly nodeView: NodeViewConstructor = ({ attrs }) => ({
    dom: create('div', { class: 'pw-atom' }, this.#holder(attrs.id, attrs.label)),
    stopEvent: ({ target }) => (target as Element).closest?.(`${OWN_CONTROLS}, ${INNER_TEXT}`) !== null,
    ignoreMutation: () => true,
  });

  frame(key: string): HTMLElement | undefined {
    const frame = this.#holders.get(key)?.firstElementChild ?? null;
    return isFrame(frame) ? frame : undefined;
  }

  hasEditor(key: string): boolean {
    return this.#editable.has(key) || this.frame(key)?.dataset.editor !== undefined;
  }

  isOpen(key: string): boolean {
    return Boolean(this.#holders.get(key)?.querySelector('.pw-editor'));
  }

  /** Shows something of the browser's own in a widget's place. */
  put(key: string, element: Element): void {
    this.#holder(key).replaceChildren(element);
  }

  /** Takes the frames that the page or the draft at `url` has. Only a draft's have their tools. */
  receive(blocks: ServedBlock[], url: string, isDraft: boolean): void {
    for (const { key, frame: markup, hasEditor } of blocks) {
      const next = parse(markup).firstElementChild as HTMLElement | null;
      if (!next) continue;
      const old = this.frame(key);
      if (hasEditor) this.#editable.add(key);
      if (!isDraft) this.#disarm(next, key);
      if (old && url === this.#url && isDraft) patchFrame(old, next);
      else this.put(key, next);
    }
    this.#url = url;
  }

  /** Takes a widget's node away, which no undo brings back. */
  remove(key: string): void {
    const { state, dispatch } = this.view();
    const position = positionOf(state.doc, key);
    if (position !== undefined)
      dispatch(state.tr.delete(position, position + 1).setMeta('addToHistory', false));
  }

  /** Its own tools would change the page itself. Those that it gets go by way of a draft. */
  #disarm(frame: HTMLElement, key: string): void {
    for (const tools of frame.querySelectorAll('.pw-tools')) tools.remove();
    const tool = (look: string, text: string, label?: string): HTMLElement =>
      create(
        'button',
        { type: 'button', class: `pw-tool ${look}`, tabindex: '-1', ...(label && { 'aria-label': label }) },
        text,
      );
    const edit = tool('pw-tool-edit pw-icon-edit', 'Edit');
    edit.addEventListener('click', () => this.edit(key));
    frame.addEventListener('dblclick', ({ target }) => {
      if (!(target as Element).closest(OWN_CONTROLS)) this.edit(keyOf(frameAround(target) as HTMLElement));
    });
    const handle = tool('pw-handle pw-icon-move', '', 'Move: drag, or press the up and down arrows');
    frame.append(create('div', { class: 'pw-tools' }, ...(this.#editable.has(key) ? [edit] : []), handle));
  }

  #holder(key: string, label = ''): HTMLElement {
    const known = this.#holders.get(key);
    if (known) return known;
    const holder = create(
      'div',
      { class: 'pw-children' },
      create('p', { class: 'pw-placeholder' }, `${label}…`),
    );
    startAtomTools(holder, this.view, () => positionOf(this.view().state.doc, key));
    holder.addEventListener('click', (event) => {
      const target = event.target as Element;
      const text = !target.closest(OWN_CONTROLS) && target.closest<HTMLElement>(INNER_TEXT);
      if (text && event.detail <= 1) this.edit(keyOf(text), spotAt(contentOf(text), event));
    });
    let wasOpen = false;
    new MutationObserver(() => {
      const isOpen = Boolean(holder.querySelector('.pw-editor'));
      if (wasOpen && !isOpen) this.#closed(key, holder);
      wasOpen = isOpen;
    }).observe(holder, { childList: true, subtree: true });
    this.#holders.set(key, holder);
    return holder;
  }

  /** The caret goes on after a widget whose editor has closed. A new one that was cancelled has taken its frame away. */
  #closed(key: string, holder: HTMLElement): void {
    const view = this.view();
    const position = positionOf(view.state.doc, key);
    if (position === undefined || view.isDestroyed) return;
    if (isHolding() || holder.contains(document.activeElement) || document.activeElement === document.body) {
      const { doc, tr } = view.state;
      view.dispatch(tr.setSelection(Selection.near(doc.resolve(position + 1))));
      if (!isHolding()) view.focus();
    }
    if (!holder.firstElementChild || holder.dataset.orphan !== undefined) {
      this.awaited.delete(key);
      delete holder.dataset.orphan;
      this.remove(key);
    }
  }

  /** For one that another has deleted. It stays for as long as its editor is open. */
  keepOrphan(key: string): void {
    this.awaited.add(key);
    this.#holder(key).dataset.orphan = '';
  }
}
