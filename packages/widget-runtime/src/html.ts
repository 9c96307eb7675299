import { fillIn, type Promised, promise, promisedIn } from './promised.js';

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/**
 * Markup, as opposed to text. Make it with {@link html}. It may have parts that are still to come, from a
 * promise or an async `render`: `await` gives it with those filled in.
 */
export class Html {
  readonly #markup: string;
  readonly #promised: Promised[] | undefined;

  private constructor(markup: string) {
    this.#markup = markup;
    this.#promised = promisedIn(markup);
  }

  // Not declared, since TypeScript would refuse a class with `then` as the result of an async function.
  static {
    Object.defineProperty(Html.prototype, 'then', {
      get(this: Html): PromiseLike<Html>['then'] | undefined {
        if (!(#promised in this) || this.finished) return undefined;
        return (resolve, reject) => fillIn(this.#markup).then(Html.trusted).then(resolve, reject);
      },
    });
  }

  /** False if it has parts that are still to come, and must be awaited before it is sent or kept. */
  get finished(): boolean {
    return !this.#promised;
  }

  /** Takes a string as markup without escaping it. Only for what you wrote or sanitised. */
  static trusted(markup: string): Html {
    return new Html(String(markup));
  }

  /** Escapes a value as text. Markup passes, arrays are joined, promises are filled in later, and null gives nothing. */
  static from(value: unknown): Html {
    if (value instanceof Html) return value;
    if (Array.isArray(value)) return new Html(value.map((item) => Html.from(item).#markup).join(''));
    if (value instanceof Promise) {
      return new Html(promise(value.then((result) => html`${result}`).then(String)).mark);
    }
    return new Html(String(value ?? '').replace(/[&<>"']/g, (character) => ENTITIES[character] as string));
  }

  toString(): string {
    return this.#markup;
  }

  toJSON(): string {
    return this.#markup;
  }
}

function withoutFalse(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutFalse);
  return value === false ? null : value;
}

/**
 * Builds markup, escaping what it interpolates as {@link Html.from} does. `false` gives nothing.
 *
 * @example html`<ul>${names.map((name) => html`<li>${name}</li>`)}</ul>`
 */
export function html(strings: TemplateStringsArray, ...values: unknown[]): Html {
  let markup = strings[0] as string;
  for (const [index, value] of values.entries()) {
    markup += Html.from(withoutFalse(value)).toString() + strings[index + 1];
  }
  return Html.trusted(markup);
}
