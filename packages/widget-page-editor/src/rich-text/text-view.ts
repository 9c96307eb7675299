// What the editor of one text and that of a whole page have in common.
import { gapCursor } from 'prosemirror-gapcursor';
import { history } from 'prosemirror-history';
import type { Node } from 'prosemirror-model';
import {
  type Command,
  EditorState,
  NodeSelection,
  type Plugin,
  type Selection,
  type Transaction,
} from 'prosemirror-state';
import { tableEditing } from 'prosemirror-tables';
import { EditorView, type NodeViewConstructor } from 'prosemirror-view';
import { CaretMenu } from './caret-menu.js';
import { formulaPlugins } from './formulas.js';
import { type Insert, insertMenu } from './insert-menu.js';
import { type FindPages, LinkPopover } from './link-popover.js';
import { nodeViews } from './node-views.js';
import { pageLinks, startPageLink } from './page-links.js';
import { holdsOnlyFiles, pastePlugin } from './paste.js';
import { schema } from './schema.js';
import { tabHint, tabPlugin } from './tab-key.js';
import { createToolbars } from './toolbar.js';
import { typingPlugins } from './typing.js';

/** The pixels at the window's edges that toolbars and buttons may cover. The caret is kept out of them. */
const STICKY_BARS = { top: 90, bottom: 110, left: 5, right: 5 };

export type { Insert };

export interface TextViewOptions {
  doc: Node;
  selection?: Selection | undefined;
  /** Names the text for screen readers. */
  label: string;
  attributes?: Record<string, string>;
  /** Suggests pages to link to. The query is '' until something is typed. */
  findPages?: FindPages | undefined;
  /** They come before those of any text, and after an open menu. */
  plugins?: Plugin[];
  /** Is given the views of any text, and returns those to use. */
  nodeViews?(usual: Record<string, NodeViewConstructor>): Record<string, NodeViewConstructor>;
  /** They follow the blocks of any text. */
  inserts?: Insert[];
  /** Asks for a picture and puts it at the caret. Without it none is offered. */
  choosePicture?: Command;
  onChange(transaction: Transaction): void;
}

export interface TextView {
  view: EditorView;
  /** To go above the text. */
  toolbar: HTMLElement;
  /** Replaces the text and forgets the undo history, without calling `onChange`. */
  reset(doc: Node, selection?: Selection): void;
  destroy(): void;
}

function belongsToPage({ key, ctrlKey, metaKey }: KeyboardEvent): boolean {
  return key === 'Escape' || (key === 'Enter' && (ctrlKey || metaKey));
}

/**
 * Appends the text and its menus to `frame`. Mod-Enter, Escape, and pasted or dropped files bubble to the
 * page with their default not prevented. Alt-F10 moves the focus to the toolbar, and on to the next.
 */
export function createTextView(frame: HTMLElement, options: TextViewOptions): TextView {
  const editLink: Command = (state, dispatch) => {
    const { $from, empty } = state.selection;
    const { type } = $from.parent;
    const isText = type.inlineContent || (!empty && !(state.selection instanceof NodeSelection));
    if (!isText || type === schema.nodes.title) return false;
    if (dispatch) popover.open();
    return true;
  };
  const { findPages, choosePicture } = options;
  const menu = new CaretMenu();
  const inserts: Insert[] = [
    ...(choosePicture
      ? [{ label: 'Picture', keywords: ['image', 'img', 'photo'], command: choosePicture }]
      : []),
    ...(findPages ? [{ label: 'Link to a page', syntax: '[[', command: startPageLink }] : []),
    ...(options.inserts ?? []),
  ];
  const hint = tabHint();
  const plugins = [
    insertMenu(menu, inserts),
    ...(findPages ? pageLinks(menu, findPages) : []),
    ...(options.plugins ?? []),
    ...formulaPlugins(),
    ...typingPlugins(editLink),
    tabPlugin(hint, frame),
    pastePlugin(),
    history(),
    gapCursor(),
    tableEditing(),
  ];

  const view: EditorView = new EditorView(null, {
    state: EditorState.create({ doc: options.doc, selection: options.selection, plugins }),
    nodeViews: options.nodeViews?.(nodeViews) ?? nodeViews,
    scrollThreshold: STICKY_BARS,
    scrollMargin: STICKY_BARS,
    attributes: {
      role: 'textbox',
      'aria-multiline': 'true',
      'aria-label': options.label,
      ...options.attributes,
    },
    // Claiming an event here keeps ProseMirror from it, which would prevent its default even when it is unbound.
    handleDOMEvents: {
      keydown: (_view, event) => belongsToPage(event) && !(event.key === 'Escape' && menu.isOpen),
      paste: (_view, event) => holdsOnlyFiles(event.clipboardData),
      drop: ({ dragging }, event) => !dragging && holdsOnlyFiles(event.dataTransfer),
    },
    dispatchTransaction(transaction): void {
      const before = view.state.doc;
      view.updateState(view.state.apply(transaction));
      toolbars.update();
      if (view.state.doc === before) return;
      popover.follow();
      options.onChange(transaction);
    },
  });
  const popover = new LinkPopover(view, findPages);
  const toolbars = createToolbars(view, editLink, choosePicture);
  toolbars.below.append(hint);
  frame.append(view.dom, toolbars.below, popover.element, ...menu.elements);
  frame.addEventListener('keydown', (event) => {
    // Enter and Escape confirm and abandon a composition. Safari ends it first, and then tells by the code alone.
    if (event.isComposing || event.keyCode === 229) event.stopPropagation();
    else if (event.altKey && event.key === 'F10' && !event.defaultPrevented) {
      event.preventDefault();
      toolbars.focus();
    }
  });

  return {
    view,
    toolbar: toolbars.above,
    reset(doc, selection): void {
      popover.close();
      view.updateState(EditorState.create({ doc, selection, plugins }));
      toolbars.update();
    },
    destroy(): void {
      popover.close();
      toolbars.destroy();
      view.destroy();
    },
  };
}
