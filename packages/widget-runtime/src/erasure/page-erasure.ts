import { WidgetError } from '../errors.js';
import type { StoreReader } from '../store/store.js';
import { historyOf, pagesOf } from '../store/walk.js';
import type { WidgetTypes } from '../tree/widget-types.js';
import type { Plan, Planner } from './erase.js';
import { Survey } from './survey.js';

/** Removes a page with its history, and the pickles that no other page uses. */
export class PageErasure implements Planner {
  readonly #own: Survey;
  readonly #others: Survey;

  constructor(
    private readonly page: string,
    types: WidgetTypes,
  ) {
    this.#own = new Survey(types);
    this.#others = new Survey(types);
  }

  async plan(reader: StoreReader): Promise<Plan> {
    const [head] = await reader.revisions(this.page, { limit: 1 });
    if (!head) throw new WidgetError(404, 'This page does not exist.');
    for await (const page of pagesOf(reader)) {
      const survey = page === this.page ? this.#own : this.#others;
      for await (const revisions of historyOf(reader, page))
        await survey.visit(
          revisions.map(({ root }) => root),
          reader,
        );
    }
    const { replacements, attachments } = this.#others;
    const unused = [...this.#own.replacements.keys(), ...this.#own.attachments.keys()].filter(
      (id) => !replacements.has(id) && !attachments.has(id),
    );
    const revisions = Array.from({ length: head.number }, (_, index) => index + 1);
    return {
      erasure: { pages: [{ page: this.page, revisions, held: [] }], states: unused.length },
      rewrite: {
        added: new Map(),
        removed: new Map(unused.map((id) => [id, null])),
        revisions: [],
        receipts: [],
        pages: [this.page],
      },
    };
  }
}
