import type { Labels } from 'widget-prose';
import { template } from '../template.js';
import type { Credit } from './trace.js';

const note = template('blame/note');
const tag = template('blame/tag');

/** As many as blame.css has. They only help the eye: the tag names whose words they are. */
const TINTS = 5;

function titleOf(credit: Credit): string {
  if (credit.kind === 'hidden') return 'From a hidden revision';
  if (credit.kind === 'revision')
    return `${credit.revision.author ?? 'Anonymous'}, revision ${credit.number}`;
  return `Revision ${credit.number} or ${credit.kind === 'either' ? 'a hidden one before it' : 'earlier'}`;
}

/** The markup that tells where words come from, made once for each credit. */
export class Captions {
  readonly #made = new Map<Credit, Map<string, string>>();
  readonly #tints = new Map<string, number>();

  /** `base` is what the page's URLs start with. */
  constructor(private readonly base: string) {}

  /** For a widget that shows more than its words, or none. */
  whole(credit: Credit): string {
    return this.#render(note, credit, { whole: true });
  }

  /** For the passages of one widget, in order. A note holds until the next, so it is not repeated. */
  labels(): Labels<Credit> {
    let last: Credit | undefined;
    let tints = new Map<Credit, number>();
    const tintOf = (credit: Credit): number | undefined => tints.get(credit);
    return {
      notes: (credits) => {
        const [only] = credits.length === 1 ? credits : [];
        const repeats = only !== undefined && only === last;
        last = only;
        tints = new Map(only ? [] : credits.map((credit) => [credit, this.#tintFor(credit)]));
        return repeats
          ? ''
          : credits.map((credit) => this.#render(note, credit, { tint: tintOf(credit) })).join('');
      },
      passage: (credit) => {
        const tint = tintOf(credit);
        return {
          attributes: {
            class: 'pw-passage',
            title: titleOf(credit),
            ...(tint !== undefined && { 'data-tint': String(tint) }),
          },
          end: this.#render(tag, credit, { alone: tint === undefined }),
        };
      },
    };
  }

  /** A person has one tint throughout the page. */
  #tintFor(credit: Credit): number {
    const name = credit.kind === 'revision' ? `by ${credit.revision.author}` : credit.kind;
    if (!this.#tints.has(name)) this.#tints.set(name, this.#tints.size % TINTS);
    return this.#tints.get(name) as number;
  }

  #render(source: typeof note, credit: Credit, options: Record<string, unknown>): string {
    const made = this.#made.get(credit) ?? new Map<string, string>();
    const name = `${source === note} ${JSON.stringify(options)}`;
    const markup = made.get(name) ?? String(source.render(null, { ...credit, ...options, base: this.base }));
    this.#made.set(credit, made.set(name, markup));
    return markup;
  }
}
