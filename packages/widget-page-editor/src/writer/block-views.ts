// Gives each node at the top of the page the elements that its widget is read in, so that the same styles hold.
import { type DOMOutputSpec, DOMSerializer, type Node } from 'prosemirror-model';
import type { NodeView, NodeViewConstructor } from 'prosemirror-view';
import { create } from '../rich-text/elements.js';
import { schema } from '../rich-text/schema.js';
import { kindOf } from './canonical.js';

const CLASSES: Record<string, string> = { heading: 'header', code: 'pw-code', divider: 'pw-divider' };

function plainView(node: Node): NodeView {
  return DOMSerializer.renderSpec(document, node.type.spec.toDOM?.(node) as DOMOutputSpec) as NodeView;
}

const titleView: NodeViewConstructor = () => {
  const contentDOM = create('h1', { dir: 'auto' });
  return { dom: create('div', { class: 'pw-page-header' }, contentDOM), contentDOM };
};

/** Code with a field for its language in the corner. */
const codeView: NodeViewConstructor = (node, view, getPosition) => {
  const field = create('input', {
    class: 'pw-writer-language',
    'aria-label': 'Language of the code',
    title: 'Language (Alt+Enter)',
    placeholder: 'Plain text',
    maxlength: '50',
    tabindex: '-1',
    autocapitalize: 'off',
  });
  field.value = node.attrs.language;
  field.addEventListener('input', () => {
    view.dispatch(view.state.tr.setNodeAttribute(getPosition() as number, 'language', field.value.trim()));
  });
  field.addEventListener('keydown', (event) => {
    if (!['Enter', 'Escape', 'Tab'].includes(event.key) || event.isComposing) return;
    event.preventDefault();
    view.focus();
  });
  const contentDOM = create('code', {});
  const corner = create('div', { contenteditable: 'false' }, field);
  const text = create('pre', { dir: 'ltr', spellcheck: 'false' }, contentDOM);
  return {
    dom: create('div', { class: 'pw-block pw-code' }, text, corner),
    contentDOM,
    update(next): boolean {
      if (kindOf(next) !== 'code') return false;
      if (field.value.trim() !== next.attrs.language) field.value = next.attrs.language;
      return true;
    },
    stopEvent: ({ target }) => target === field,
    ignoreMutation: ({ target }) => corner.contains(target),
  };
};

function atTop(usual: NodeViewConstructor = plainView): NodeViewConstructor {
  return (node, view, getPosition, ...decorations) => {
    const isTop = view.state.doc.resolve(getPosition() as number).depth === 0;
    const kind = kindOf(node);
    if (isTop && kind === 'code') return codeView(node, view, getPosition, ...decorations);
    const own = usual(node, view, getPosition, ...decorations);
    if (!isTop) return own;
    if (kind === 'heading') (own.dom as HTMLElement).dir = 'auto';
    const inner = kind === 'text' ? create('div', { class: 'pw-prose', dir: 'auto' }, own.dom) : own.dom;
    return { ...own, dom: create('div', { class: `pw-block ${CLASSES[kind] ?? 'pw-section'}` }, inner) };
  };
}

export function blockViews(usual: Record<string, NodeViewConstructor>): Record<string, NodeViewConstructor> {
  const blocks = Object.values(schema.nodes).filter((type) => type.isInGroup('block'));
  return {
    ...usual,
    ...Object.fromEntries(blocks.map(({ name }) => [name, atTop(usual[name])])),
    title: titleView,
  };
}
