import type { NodeViewConstructor } from 'prosemirror-view';
import { create } from './elements.js';
import { formulaBlockView } from './formula-views.js';

/** Always open while editing, so that its content can be reached. The stored `open` is left as it was. */
const details: NodeViewConstructor = ({ attrs }) => {
  const dom = create('details', { open: '', ...(attrs.dir && { dir: attrs.dir }) });
  dom.addEventListener('click', (event) => {
    if (!(event.target instanceof HTMLInputElement)) event.preventDefault();
  });
  return { dom, contentDOM: dom };
};

/** A task's box, which can be ticked here though not by readers. */
const checkbox: NodeViewConstructor = ({ attrs }, view, getPosition) => {
  const dom = create('input', { type: 'checkbox', 'aria-label': 'Done' });
  dom.checked = attrs.checked;
  dom.addEventListener('change', () => {
    const position = getPosition();
    if (position !== undefined)
      view.dispatch(view.state.tr.setNodeAttribute(position, 'checked', dom.checked));
    view.focus();
  });
  return { dom, stopEvent: () => true };
};

/** A table that is wider than the text scrolls by itself. */
const table: NodeViewConstructor = ({ attrs }) => {
  const contentDOM = create('tbody', {});
  const dom = create(
    'div',
    { class: 'pw-rich-table' },
    create('table', attrs.dir ? { dir: attrs.dir } : {}, contentDOM),
  );
  return { dom, contentDOM };
};

/** Runs the way of its own text, so that its bullet is beside that. */
const item: NodeViewConstructor = ({ attrs }) => {
  const dom = create('li', { dir: attrs.dir ?? 'auto' });
  return { dom, contentDOM: dom };
};

export const nodeViews = { details, checkbox, table, list_item: item, formula_block: formulaBlockView };
