import { detailsOf, withDetails } from '../drafts/record.js';
import { layoutOf } from '../history/layout.js';
import { withoutDetails } from '../history/summary.js';
import { readAnswer, saveAnswer } from '../page/call-answer.js';
import type { SiteParts } from '../page/page-access.js';
import { branchOf } from '../store/branch.js';
import type { DraftRecord, HistoryTransaction, Receipt, Revision, StoreReader } from '../store/store.js';
import { draftsOf, historyOf, logsOf } from '../store/walk.js';
import type { Erasure, Plan, Planner } from './erase.js';
import { Secret } from './secret.js';
import { Survey } from './survey.js';

const RECEIPTS_AT_ONCE = 100;
const CLAUSE_END = /^($|, | from revision)/;

/**
 * Replaces each state that holds a text by one that says so. A state is named by its hash, so all that is
 * above it is rewritten too, and no id is left from which the text could be guessed. The head of a draft is no
 * obstacle, as that of a page is: whoever erases cannot open it to take the text out.
 */
export class TextErasure implements Planner {
  readonly #secret: Secret;
  readonly #survey: Survey;

  constructor(
    text: string,
    private readonly site: SiteParts,
  ) {
    this.#secret = new Secret(text);
    this.#survey = new Survey(site.types, this.#secret);
  }

  async plan(reader: StoreReader): Promise<Plan> {
    const { replacements, pickles, erased, attachments } = this.#survey;
    const pages: Erasure['pages'] = [];
    const rewritten: Revision[] = [];
    const drafts: Erasure['drafts'] = [];
    const records = new Map<string, DraftRecord>();
    for await (const { name: page, draft } of logsOf(reader)) {
      const numbers: number[] = [];
      let held: string[] | undefined;
      for await (const revisions of historyOf(reader, page)) {
        const oldest = (revisions.at(-1) as Revision).number;
        const surveyed = [
          ...revisions,
          ...(oldest > 1 ? await reader.revisions(page, { before: oldest, limit: 1 }) : []),
        ];
        await this.#survey.visit(
          surveyed.map(({ root }) => root),
          reader,
        );
        held ??= draft ? [] : await this.#holders(revisions[0] as Revision, reader);
        for (const revision of revisions.flatMap(
          (each, at) => this.#rewritten(each, surveyed[at + 1]) ?? [],
        )) {
          rewritten.push(revision);
          numbers.push(revision.number);
        }
      }
      const struck = draft && this.#withoutSecret(draft);
      if (struck) records.set(struck.id, struck);
      if (numbers.length === 0 && !struck) continue;
      if (draft) drafts.push({ page: draft.page, id: draft.id });
      else pages.push({ page, revisions: numbers.reverse(), held: held ?? [] });
    }

    const removed = new Map<string, string | null>([...replacements].filter(([id, other]) => id !== other));
    const files = [...attachments].filter(([, stays]) => !stays);
    for (const [id] of files) removed.set(id, null);
    return {
      erasure: { pages, ...(drafts.length > 0 && { drafts }), states: erased.size + files.length },
      rewrite: { added: pickles, removed, revisions: rewritten, receipts: [], pages: [], drafts: records },
    };
  }

  /**
   * Any result from a page that had the text may hold something made from it, such as an anchor or an address.
   * The receipts stay, so that a late retry does not write the text again.
   */
  async blankReceipts(transaction: HistoryTransaction, { pages, drafts = [] }: Erasure): Promise<Receipt[]> {
    const affected = new Set([...pages.map(({ page }) => page), ...drafts.map(branchOf)]);
    for (const { page } of pages)
      for await (const draft of draftsOf(transaction, { page })) affected.add(branchOf(draft));
    const blanked: Receipt[] = [];
    for (let after: Receipt | undefined; ; ) {
      const receipts = await transaction.receipts({ after, limit: RECEIPTS_AT_ONCE });
      if (receipts.length === 0) return blanked;
      for (const receipt of receipts) {
        const { json, revision } = readAnswer(receipt.answer);
        if (affected.has(receipt.page) || this.#secret.isInValues([JSON.parse(json)])) {
          blanked.push({
            ...receipt,
            answer: saveAnswer({ json: 'null', revision, state: undefined, merged: true }),
          });
        }
      }
      after = receipts.at(-1);
    }
  }

  /** Undefined if the draft's note stays as it is. */
  #withoutSecret(draft: DraftRecord): DraftRecord | undefined {
    const { note } = detailsOf(draft);
    const text = note && this.#secret.struckFrom(note.text);
    return note && text !== note.text
      ? withDetails(draft, { note: { ...note, text: text as string } })
      : undefined;
  }

  async #holders({ root }: Revision, reader: StoreReader): Promise<string[]> {
    const { replacements, erased } = this.#survey;
    if (replacements.get(root) === root) return [];
    const places = layoutOf(await this.site.cache.load(root, reader)).values();
    return [...places].filter(({ state }) => erased.has(state.id)).map(({ key }) => key);
  }

  /** The revision as it is to be, or undefined if it stays as it is. */
  #rewritten(revision: Revision, previous: Revision | undefined): Revision | undefined {
    const { replacements, checksums, descriptions } = this.#survey;
    const root = replacements.get(revision.root) as string;
    let { summary } = revision;
    // The changed words of an erased state may be any part of the text.
    if (root !== revision.root && checksums.get(revision.root) !== checksums.get(previous?.root ?? ''))
      summary = withoutDetails(summary, new Set(descriptions.values()));
    // A summary quotes a widget's first words, which may be a part of the text, or another line of the same key.
    for (const [description, label] of root === revision.root ? [] : descriptions) {
      summary = summary.replaceAll(description, (quoted, at, whole) =>
        CLAUSE_END.test(whole.slice(at + quoted.length)) ? label : quoted,
      );
    }
    summary = this.#secret.struckFrom(summary);
    return root === revision.root && summary === revision.summary
      ? undefined
      : { ...revision, root, summary };
  }
}
