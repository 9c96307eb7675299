import { WidgetError } from './errors.js';

/** What a site refuses. Sizes are in bytes. */
export interface Limits {
  /** A JSON or form-encoded request body. */
  body: number;
  /** A multipart request body, which is how files arrive. */
  upload: number;
  /** The pickle of one widget, attachments not counted. */
  state: number;
  /** Levels of widgets below the root. */
  depth: number;
  /** Widgets in one page. */
  widgets: number;
  /** Not a refusal: the states that a site keeps in memory. */
  cache: number;
  /** The milliseconds after which an async `render` gives way to a notice. */
  render?: number;
}

const MIB = 1024 * 1024;

export const DEFAULT_LIMITS: Required<Limits> = {
  body: 4 * MIB,
  upload: 25 * MIB,
  state: 2 * MIB,
  depth: 100,
  widgets: 20_000,
  cache: 32 * MIB,
  render: 3000,
};

export function limitsFrom(given: Partial<Limits> = {}): Limits {
  const chosen = Object.entries(given).filter(([, value]) => value !== undefined);
  return { ...DEFAULT_LIMITS, ...Object.fromEntries(chosen) };
}

export function enforce(status: number, what: string, actual: number, allowed: number): void {
  if (actual > allowed) throw new WidgetError(status, `${what}: ${actual}, and the limit is ${allowed}.`);
}
