import type { Node } from 'prosemirror-model';
import { Selection } from 'prosemirror-state';
import type { EditorView } from 'prosemirror-view';
import { create } from './elements.js';
import type { FindPages } from './link-popover.js';
import { fromHtml, toHtml } from './schema.js';
import { createTextView } from './text-view.js';

export interface RichTextOptions {
  /** Sanitised rich text. */
  html: string;
  /** Names the text for screen readers. */
  label: string;
  /** Called after each change that the user makes. */
  onInput(): void;
  findPages?: FindPages;
}

export interface RichTextEditor {
  view: EditorView;
  /** While the text is as it was given, this is the very HTML that was given. */
  getHtml(): string;
  /** Replaces the text and forgets the undo history, without calling `onInput`. */
  setHtml(html: string): void;
  focus(): void;
  destroy(): void;
}

function load(html: string): { html: string; doc: Node; selection: Selection | undefined } {
  const doc = fromHtml(html);
  // A cursor, never a selected node, which the first key would replace.
  return { html, doc, selection: Selection.findFrom(doc.resolve(doc.content.size), -1, true) ?? undefined };
}

/** Appends the editor of one text to `place`. */
export function createRichTextEditor(place: HTMLElement, options: RichTextOptions): RichTextEditor {
  let given = load(options.html);
  const frame = create('div', { class: 'pw-rich' });
  const { view, toolbar, reset, destroy } = createTextView(frame, {
    ...given,
    label: options.label,
    findPages: options.findPages,
    attributes: { class: 'pw-prose', dir: 'auto' },
    onChange: () => options.onInput(),
  });
  frame.prepend(toolbar);
  place.append(frame);

  return {
    view,
    getHtml: () => (view.state.doc.eq(given.doc) ? given.html : toHtml(view.state.doc)),
    setHtml(html): void {
      given = load(html);
      reset(given.doc, given.selection);
    },
    focus: () => view.focus(),
    destroy(): void {
      destroy();
      frame.remove();
    },
  };
}
