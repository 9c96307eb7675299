import { randomUUID } from 'node:crypto';
import { Html, type Widget } from 'widget-runtime';
import { Container } from '../page/container.js';
import { guarded } from '../page/frame.js';

/** Makes one widget of a private tree give other markup. */
function substitute(widget: Widget, method: 'render' | 'renderChildren', render: () => Html): void {
  Object.defineProperty(widget, method, { value: render, configurable: true, writable: true });
}

/** Renders each widget by itself, with slots for those inside it, so that its markup has only its own words. */
export class Slots {
  /** No text can hold it. */
  readonly #name = randomUUID();
  readonly #fillings: (() => Html)[] = [];
  readonly #finished = new Map<Widget, Html>();

  /** Call it for a widget's children first. */
  render(widget: Widget): Html {
    if (widget instanceof Container) {
      const renderChildren = widget.renderChildren.bind(widget);
      substitute(widget, 'renderChildren', () => this.#slot(renderChildren));
    }
    const markup = guarded(widget, () => widget.render());
    substitute(widget, 'render', () => this.#finished.get(widget) ?? this.#slot(() => widget.render()));
    return markup;
  }

  /** Lets the widget render as `markup` from now on. Call it for its children first. */
  async finish(widget: Widget, markup: string): Promise<void> {
    const parts = markup.split(new RegExp(`<!--${this.#name} (\\d+)-->`));
    const filled = parts.map((part, index) =>
      index % 2 ? this.#fillings[Number(part)]?.() : Html.trusted(part),
    );
    this.#finished.set(widget, await Html.from(filled));
  }

  #slot(filling: () => Html): Html {
    return Html.trusted(`<!--${this.#name} ${this.#fillings.push(filling) - 1}-->`);
  }
}
