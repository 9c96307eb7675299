import { Context, Drop, toValue } from 'liquidjs';
import { Html } from 'widget-runtime';

/** Text that is escaped already. As a Drop it still compares and tests like a string. */
export class Markup extends Drop {
  readonly #source: string;

  constructor(source: string) {
    super();
    this.#source = source;
  }

  get size(): number {
    return this.#source.length;
  }

  override valueOf(): string {
    return this.#source;
  }

  toJSON(): string {
    return this.#source;
  }
}

export function holdsMarkup(value: unknown): boolean {
  return (
    value instanceof Markup || value instanceof Html || (Array.isArray(value) && value.some(holdsMarkup))
  );
}

/** What printing a value writes: markup as it is, and anything else escaped. */
export function escapeOutput(value: unknown): string {
  if (value instanceof Markup) return value.valueOf();
  return Array.isArray(value) ? value.map(escapeOutput).join('') : String(Html.from(toValue(value)));
}

/** Shows Liquid each `Html` that a template reads as a {@link Markup}. */
export class MarkupContext extends Context {
  override readProperty(...args: Parameters<Context['readProperty']>): unknown {
    const value = super.readProperty(...args);
    if (!(value instanceof Html)) return value;
    // A displayed picture is markup that also has a `url`.
    return Object.defineProperties(new Markup(String(value)), Object.getOwnPropertyDescriptors(value));
  }
}
