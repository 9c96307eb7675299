import { WidgetError } from '../errors.js';
import { branchOf } from '../store/branch.js';
import type { DraftRecord, StoreReader } from '../store/store.js';
import { historyOf, logsOf } from '../store/walk.js';
import type { WidgetTypes } from '../tree/widget-types.js';
import type { Plan, Planner } from './erase.js';
import { Survey } from './survey.js';

/** Removes some drafts and perhaps a page, with their histories and the pickles that nothing else uses. */
export class Removal implements Planner {
  readonly #own: Survey;
  readonly #others: Survey;

  constructor(
    types: WidgetTypes,
    private readonly removes: (draft: DraftRecord) => boolean,
    private readonly page?: string,
  ) {
    this.#own = new Survey(types);
    this.#others = new Survey(types);
  }

  async plan(reader: StoreReader): Promise<Plan> {
    const pages = await this.#pages(reader);
    const drafts: { page: string; id: string }[] = [];
    for await (const { name, draft } of logsOf(reader)) {
      const goes = draft ? this.removes(draft) : name === this.page;
      if (draft && goes) drafts.push({ page: draft.page, id: draft.id });
      for await (const revisions of historyOf(reader, name))
        await (goes ? this.#own : this.#others).visit(
          revisions.map(({ root }) => root),
          reader,
        );
    }
    const { replacements, attachments } = this.#others;
    const unused = [...this.#own.replacements.keys(), ...this.#own.attachments.keys()].filter(
      (id) => !replacements.has(id) && !attachments.has(id),
    );
    return {
      erasure: { pages, ...(drafts.length > 0 && { drafts }), states: unused.length },
      rewrite: {
        added: new Map(),
        removed: new Map(unused.map((id) => [id, null])),
        revisions: [],
        receipts: [],
        pages: [...pages.map(({ page }) => page), ...drafts.map(branchOf)],
        drafts: new Map(drafts.map(({ id }) => [id, null])),
      },
    };
  }

  async #pages(reader: StoreReader): Promise<Plan['erasure']['pages']> {
    const { page } = this;
    if (page === undefined) return [];
    const [head] = await reader.revisions(page, { limit: 1 });
    if (!head && !(await reader.draftRecords?.({ page, limit: 1 }))?.length)
      throw new WidgetError(404, 'This page does not exist.');
    const revisions = Array.from({ length: head?.number ?? 0 }, (_, index) => index + 1);
    return [{ page, revisions, held: [] }];
  }
}

/** A page goes with all its drafts. */
export function pageRemoval(page: string, types: WidgetTypes): Planner {
  return new Removal(types, (draft) => draft.page === page, page);
}
