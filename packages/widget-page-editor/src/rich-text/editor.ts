import { gapCursor } from 'prosemirror-gapcursor';
import { history } from 'prosemirror-history';
import { type Command, EditorState, type Plugin, Selection } from 'prosemirror-state';
import { tableEditing } from 'prosemirror-tables';
import { EditorView } from 'prosemirror-view';
import { create } from './elements.js';
import { type FindPages, LinkPopover } from './link-popover.js';
import { nodeViews } from './node-views.js';
import { holdsOnlyPictures, pastePlugin } from './paste.js';
import { fromHtml, toHtml } from './schema.js';
import { createToolbars } from './toolbar.js';
import { typingPlugins } from './typing.js';

/** The pixels at the window's edges that toolbars and buttons may cover. The caret is kept out of them. */
const STICKY_BARS = { top: 90, bottom: 110, left: 5, right: 5 };

export interface RichTextOptions {
  /** Sanitised rich text. */
  html: string;
  /** Names the text for screen readers. */
  label: string;
  /** Called after each change that the user makes. */
  onInput(): void;
  /** Suggests pages to link to. The query is '' until something is typed. */
  findPages?: FindPages;
}

export interface RichTextEditor {
  /** While the text is as it was given, this is the very HTML that was given. */
  getHtml(): string;
  /** Replaces the text and forgets the undo history, without calling `onInput`. */
  setHtml(html: string): void;
  focus(): void;
  destroy(): void;
}

/**
 * Appends an editor to `place`. Mod-Enter, Escape, and pasted or dropped picture files bubble to the page with
 * their default not prevented. Alt-F10 moves the focus to the toolbar.
 */
export function createRichTextEditor(place: HTMLElement, options: RichTextOptions): RichTextEditor {
  const editLink: Command = (state, dispatch) => {
    if (!state.selection.$from.parent.inlineContent && state.selection.empty) return false;
    if (dispatch) popover.open();
    return true;
  };
  const plugins = [...typingPlugins(editLink), pastePlugin(), history(), gapCursor(), tableEditing()];
  let given = load(options.html, plugins);

  const view: EditorView = new EditorView(null, {
    state: given.state,
    nodeViews,
    scrollThreshold: STICKY_BARS,
    scrollMargin: STICKY_BARS,
    attributes: {
      class: 'pw-prose',
      role: 'textbox',
      'aria-multiline': 'true',
      'aria-label': options.label,
      dir: 'auto',
    },
    // Claiming an event here keeps ProseMirror from it, which would prevent its default even when it is unbound.
    handleDOMEvents: {
      keydown: (_view, event) => belongsToPage(event),
      paste: (_view, event) => holdsOnlyPictures(event.clipboardData),
      drop: ({ dragging }, event) => !dragging && holdsOnlyPictures(event.dataTransfer),
    },
    dispatchTransaction(transaction): void {
      const before = view.state.doc;
      view.updateState(view.state.apply(transaction));
      toolbars.update();
      if (view.state.doc !== before) options.onInput();
    },
  });
  const popover = new LinkPopover(view, options.findPages);
  const toolbars = createToolbars(view, editLink);
  const frame = create(
    'div',
    { class: 'pw-rich' },
    toolbars.above,
    view.dom,
    toolbars.below,
    popover.element,
  );
  frame.addEventListener('keydown', (event) => {
    // Enter and Escape confirm and abandon a composition. Safari ends it first, and then tells by the code alone.
    if (event.isComposing || event.keyCode === 229) event.stopPropagation();
    else if (event.altKey && event.key === 'F10')
      toolbars.above.querySelector<HTMLElement>('[tabindex="0"]')?.focus();
  });
  place.append(frame);

  return {
    getHtml: () => (view.state.doc.eq(given.state.doc) ? given.html : toHtml(view.state.doc)),
    setHtml(html): void {
      given = load(html, plugins);
      popover.close();
      view.updateState(given.state);
      toolbars.update();
    },
    focus: () => view.focus(),
    destroy(): void {
      popover.close();
      view.destroy();
      frame.remove();
    },
  };
}

function load(html: string, plugins: Plugin[]): { html: string; state: EditorState } {
  const doc = fromHtml(html);
  // A cursor, never a selected node, which the first key would replace.
  const selection = Selection.findFrom(doc.resolve(doc.content.size), -1, true) ?? undefined;
  return { html, state: EditorState.create({ doc, selection, plugins }) };
}

function belongsToPage({ key, ctrlKey, metaKey }: KeyboardEvent): boolean {
  return key === 'Escape' || (key === 'Enter' && (ctrlKey || metaKey));
}
