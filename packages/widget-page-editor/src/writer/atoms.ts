// The widgets that are not typed into. Each shows its own frame, which outlasts any node that stands for it.
import type { Node } from 'prosemirror-model';
import { NodeSelection, Selection, TextSelection, type Transaction } from 'prosemirror-state';
import type { EditorView, NodeViewConstructor } from 'prosemirror-view';
import { patchFrame } from '../editor/patch.js';
import { frameAround, isFrame, parse } from '../page/frames.js';
import { create } from '../rich-text/elements.js';
import { schema } from '../rich-text/schema.js';
import { moveBlocks, startLineAt } from './page-keys.js';
import type { ServedBlock } from './version.js';

const { paragraph, widget } = schema.nodes;

/** What a press or a key is meant for, rather than for the page's text. */
const OWN_CONTROLS = '.pw-editor, .pw-tools, .pw-chooser, a, button, input, label, select, summary, textarea';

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
    private readonly edit: (key: string) => void,
  ) {}

  readonly nodeView: NodeViewConstructor = ({ attrs }) => ({
    dom: create('div', { class: 'pw-atom' }, this.#holder(attrs.id, attrs.label)),
    stopEvent: ({ target }) => (target as Element).closest?.(OWN_CONTROLS) !== null,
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

  /** Its own tools would change the page itself. The one that it gets starts a draft first. */
  #disarm(frame: HTMLElement, key: string): void {
    for (const tools of frame.querySelectorAll('.pw-tools')) tools.remove();
    if (!this.#editable.has(key) && !frame.querySelector('.pw-widget')) return;
    const button = create(
      'button',
      { type: 'button', class: 'pw-tool pw-tool-edit pw-icon-edit', tabindex: '-1' },
      'Edit',
    );
    button.addEventListener('click', () => this.edit(key));
    frame.addEventListener('dblclick', () => this.edit(key));
    frame.append(create('div', { class: 'pw-tools' }, button));
  }

  #holder(key: string, label = ''): HTMLElement {
    const known = this.#holders.get(key);
    if (known) return known;
    const holder = create(
      'div',
      { class: 'pw-children' },
      create('p', { class: 'pw-placeholder' }, `${label}…`),
    );
    holder.addEventListener('click', (event) => this.#clicked(event, key));
    let wasOpen = false;
    new MutationObserver(() => {
      const isOpen = Boolean(holder.querySelector(':scope > * > .pw-editor'));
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
    if (holder.contains(document.activeElement) || document.activeElement === document.body) {
      const { doc, tr } = view.state;
      view.dispatch(tr.setSelection(Selection.near(doc.resolve(position + 1))));
      view.focus();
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

  /** The tools that arrange a widget at the top act on the text, so that undo covers them. */
  #clicked(event: MouseEvent, key: string): void {
    const button = (event.target as Element).closest<HTMLElement>('.pw-tools [data-action]');
    const view = this.view();
    const position = positionOf(view.state.doc, key);
    if (!button || frameAround(button) !== this.frame(key) || position === undefined) return;
    const actions: Record<string, () => unknown> = {
      delete: () => view.dispatch(view.state.tr.deleteSelection()),
      'move-up': () => moveBlocks(-1)(view.state, view.dispatch),
      'move-down': () => moveBlocks(1)(view.state, view.dispatch),
      'add-above': () => view.dispatch(startLineAt(view.state.tr, position)),
      'add-below': () => view.dispatch(startLineAt(view.state.tr, position + 1)),
    };
    const action = actions[button.dataset.action as string];
    if (!action) return;
    event.stopPropagation();
    button.closest('details')?.removeAttribute('open');
    view.dispatch(view.state.tr.setSelection(NodeSelection.create(view.state.doc, position)));
    action();
    view.focus();
  }
}
