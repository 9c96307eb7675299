import { type Html, html } from '../html.js';
import { isErased } from '../state/erased.js';
import { nodeOf } from './tree-node.js';
import { Widget } from './widget.js';

/** Stands in for a state that cannot be thawed. The state itself stays in the tree, byte for byte. */
export class Placeholder extends Widget {
  static label = 'Widget';

  render(): Html {
    const children = isErased(nodeOf(this).state) && super.render();
    return html`<p class="pw-placeholder" role="note">${this.thawError}</p>${children}`;
  }
}
