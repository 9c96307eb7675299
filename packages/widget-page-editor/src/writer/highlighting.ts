// Colours code as the server has, so that no browser needs the grammars. New code gets its colours with its save.
import type { Node } from 'prosemirror-model';
import { Plugin, PluginKey } from 'prosemirror-state';
import { Decoration, DecorationSet, type EditorView } from 'prosemirror-view';
import { inertBody } from '../rich-text/schema.js';
import { kindOf, signatureOf } from './canonical.js';

type Span = [from: number, to: number, classes: string];

const key = new PluginKey<DecorationSet>();

/** Each piece of text has the classes of the innermost element around it. */
function spansIn(html: string): Span[] {
  const code = inertBody(html).querySelector('code');
  const spans: Span[] = [];
  const walker = document.createTreeWalker(code ?? inertBody(''), NodeFilter.SHOW_TEXT);
  for (let at = 0; walker.nextNode(); ) {
    const { length, parentElement } = walker.currentNode as Text;
    if (parentElement !== code) spans.push([at, at + length, parentElement?.className as string]);
    at += length;
  }
  return spans;
}

export class Highlighting {
  readonly plugin = new Plugin<DecorationSet>({
    key,
    state: {
      init: (_config, { doc }) => this.#coloured(doc, DecorationSet.empty),
      apply: (tr, set) => tr.getMeta(key) ?? set.map(tr.mapping, tr.doc),
    },
    props: { decorations: (state) => key.getState(state) },
  });
  /** By the signature of their code, until they are shown. */
  readonly #waiting = new Map<string, Span[]>();

  /** `html` is the Code widget as it is rendered. Without it the code is plain. */
  learn(code: Node | undefined, html = ''): void {
    // The parser reads a carriage return and a line feed as one character.
    if (code) this.#waiting.set(signatureOf(code), code.textContent.includes('\r') ? [] : spansIn(html));
  }

  /** Code that has been typed on meanwhile keeps its old colours until its next save. */
  show(view: EditorView): void {
    if (this.#waiting.size === 0 || view.composing) return;
    const { doc, tr } = view.state;
    view.dispatch(tr.setMeta(key, this.#coloured(doc, key.getState(view.state) as DecorationSet)));
  }

  #coloured(doc: Node, before: DecorationSet): DecorationSet {
    let set = before;
    const added: Decoration[] = [];
    doc.forEach((node, position) => {
      const spans = kindOf(node) === 'code' && this.#waiting.get(signatureOf(node));
      if (!spans) return;
      set = set.remove(set.find(position + 1, position + node.nodeSize - 1));
      for (const [from, to, classes] of spans)
        added.push(Decoration.inline(position + 1 + from, position + 1 + to, { class: classes }));
    });
    this.#waiting.clear();
    return set.add(doc, added);
  }
}
