import { notFound, WidgetError } from '../errors.js';
import { ConflictError } from '../history/conflict.js';
import type { Choices } from '../history/disputes.js';
import { partsIn } from '../history/merge-rules.js';
import { pathTo, ROOT_KEY, stateAt } from '../state/state.js';
import { report } from '../tree/faults.js';
import { isKey } from '../tree/key.js';
import { nodeOf, type TreeNode } from '../tree/tree-node.js';
import { classOf } from '../tree/widget-types.js';
import { type Arguments, validate } from './arguments.js';
import { type Answer, answerAt, repeatAnswer, saveAnswer } from './call-answer.js';
import { commit } from './commit.js';
import { Edit } from './edit.js';
import { toJson } from './json.js';
import { lastHeld } from './last-held.js';
import { nameOtherAuthors } from './other-authors.js';
import { withOwnSaves } from './own-saves.js';
import type { PageAccess, Snapshot } from './page-access.js';
import { narrowed, receiptName } from './receipts.js';
import { type Destination, findRoute, type Match, widgetAt } from './router.js';
import { describeUnfrozen } from './unfrozen.js';
import { versionAt, versionOf } from './versions.js';

/** A call of one AJAX handler, as plain data. */
export interface Call extends Destination {
  /** The widget's state as the caller saw it. With it, even an empty one, a widget that has moved is found. */
  seen?: string | undefined;
  /** The revisions that the caller's saves have made since, each merged with another edit. */
  saves?: readonly number[];
  /** Lets the edit win over the version of the widget with this state, or over its removal if null. */
  overwrite?: string | null | undefined;
  /** Settles the passages that an earlier try found in dispute. */
  choices?: Choices | undefined;
  /** Makes the widget first, under the last key, before the sibling with the key `before` or at the end. */
  create?: { type: string; before: string } | undefined;
  /** A repeat with the same key, and from a visitor the same arguments, gets the first answer and stores nothing. */
  idempotencyKey?: string | undefined;
}

/** What the handler is given. */
export interface Input {
  args: Arguments;
  /** Passed on unread. Where there is none, the handler gets an empty POST to its own URL. */
  request?: Request;
}

/** A handler that the caller may run, on its widget in a private tree. */
interface Prepared extends Match {
  base: Snapshot;
  edit: Edit;
  target: TreeNode;
}

/**
 * Runs one AJAX handler, once, and commits what it froze before answering. A call that says which state
 * its caller saw runs on that state and is merged. Any other waits its turn and runs on the head.
 *
 * `readInput` runs after the permission is checked, so that a refused upload is never read, and before the
 * call takes its turn, so that a slow one holds up nobody.
 */
export function runCall(
  access: PageAccess,
  call: Call,
  readInput: () => Input | Promise<Input>,
): Promise<Answer> {
  return new CallInProgress(access, call).answer(readInput);
}

class CallInProgress {
  /** That of the widget which is called. */
  readonly #key: string;
  /** The name of the call's receipt. It counts for one user and one handler, so nobody can fetch another's. */
  #receipt: string | undefined;
  /** The head that the call found, if the widget had changed there. */
  #ahead: Snapshot | undefined;

  constructor(
    private readonly access: PageAccess,
    private readonly call: Call,
  ) {
    const { keys, name, idempotencyKey } = call;
    this.#key = keys.at(-1) ?? ROOT_KEY;
    this.#receipt =
      idempotencyKey && receiptName(access.delegate.user?.id, keys.at(-1), name, idempotencyKey);
  }

  async answer(readInput: () => Input | Promise<Input>): Promise<Answer> {
    const { access } = this;
    // Only format 1 has saved a visitor's answer under this name.
    const saved = await this.#savedAnswer();
    if (saved) return saved;

    // Visitors cannot be told apart, so their arguments are a part of the name.
    const name = access.delegate.user ? undefined : this.#receipt;
    // A repeat may fail to find its widget because the first call deleted it.
    const prepared = await this.#base()
      .then((base) => this.#prepare(base))
      .catch((error) =>
        name && error instanceof WidgetError && error.status === 404 ? error : Promise.reject(error),
      );
    const input = await readInput();
    if (name) {
      this.#receipt = await narrowed(name, input.args);
      const repeated = await this.#savedAnswer();
      if (repeated) return repeated;
    }
    if (prepared instanceof WidgetError) throw prepared;

    if (this.call.seen) return this.#run(prepared, input);
    return access.site.turns.take(access.page.id, async () => {
      const head = await access.snapshot();
      if (head.revision.number === prepared.base.revision.number) return this.#run(prepared, input);
      return (await this.#savedAnswer()) ?? this.#run(this.#prepare(head), input);
    });
  }

  async #savedAnswer(): Promise<Answer | undefined> {
    const { access } = this;
    const saved = this.#receipt && (await access.site.store.receipt(access.page.id, this.#receipt));
    return saved ? repeatAnswer(access, saved) : undefined;
  }

  /**
   * The revision that the handler runs on: the head, or the one in which the widget last had the state that
   * the caller saw. Committing from there merges the edit with everything since.
   */
  async #base(): Promise<Snapshot> {
    const { access } = this;
    const { seen, saves = [], overwrite } = this.call;
    const key = this.#key;
    const head = await access.snapshot();
    const current = stateAt(head.root, key);
    if (!seen || seen === current?.id) return head;
    // To overwrite a list of parts would lose what the other edit put into them, so the handler is shown that.
    if (current && overwrite === current.id && partsIn(current, access.site.types)) return head;
    const revision = await lastHeld(access.site.store, head.revision, key, seen);
    if (revision) this.#ahead = head;
    if (revision && saves.length > 0) return withOwnSaves(access, await access.load(revision), saves);
    if (revision) return access.load(revision);
    if (!current) throw notFound('This page has no such widget.');
    if (overwrite === current.id) return head;
    throw new WidgetError(409, 'This widget has changed, and its history does not have the state you sent.', {
      head: head.revision.number,
      current: versionAt(access, head, key),
    });
  }

  #prepare(base: Snapshot): Prepared {
    const edit = Edit.from(this.access, base);
    edit.choices = this.call.choices;
    const target = this.#target(edit);
    const match = findRoute(target.widget, 'ajax', this.call);
    this.access.demand(match.route.permission);
    return { ...match, base, edit, target };
  }

  #target(edit: Edit): TreeNode {
    const { keys, seen, create } = this.call;
    const path = create || seen !== undefined ? pathTo(edit.state, this.#key) : undefined;
    if (path || !create) return widgetAt(edit.root, path?.map((step) => step.key) ?? keys);

    this.access.demand('edit');
    // If its container has been deleted meanwhile, the new widget goes to the end of the page.
    const parent = edit.root.find(keys.at(-2) ?? ROOT_KEY) ?? edit.root;
    const type = this.access.site.types.get(create.type);
    if (!type || !parent.widget.accepts(type))
      throw new WidgetError(422, 'That type of widget cannot go here.');
    if (!isKey(this.#key))
      throw new WidgetError(400, 'A new key is a letter and seven letters or digits, in lower case.');
    const node = nodeOf(new type());
    const index = parent.indexOf(create.before);
    node.key = this.#key;
    parent.place(node, index < 0 ? undefined : index);
    return node;
  }

  async #run(prepared: Prepared, { args, request }: Input): Promise<Answer> {
    const { base, edit, route, handler } = prepared;
    const { widget } = prepared.target;
    request ??= new Request(new URL(widget.reverseAjax(route.name), 'http://localhost'), { method: 'POST' });
    const json = await toJson(await handler(widget, await validate(route.schema, args), request, edit));
    this.#reportUnfrozen(prepared);
    const answer = (head: Snapshot, created = false): Answer => ({
      ...answerAt(head, this.#key, edit.state, json),
      created,
    });
    if (edit.state.id !== base.root.id) return this.#commit(prepared, answer);
    // The head may still be another: the caller's state was an old one, or a revision has been hidden.
    const behind = this.call.seen || route.permission === 'moderate';
    return this.#remember(answer(behind ? await this.access.snapshot() : base));
  }

  /** After a freeze only the called widget is looked at, so that an edit still costs its path. */
  #reportUnfrozen({ base, edit, target, route }: Prepared): void {
    const { access } = this;
    const handler = `The handler "${route.name}" of ${classOf(target.widget).type}`;
    if (access.site.reported.has(handler) || target.root !== edit.root) return;
    const suspects =
      edit.state.id === base.root.id ? [...new Set([target, ...edit.root.thawed()])] : [target];
    const lost = describeUnfrozen(suspects, access.site.types);
    if (!lost) return;
    const problem = `${handler} changed ${lost} and did not call freeze() after that, so the change was not stored.`;
    access.reportOnce(handler, new Error(problem));
  }

  /** A call that changed nothing needs its receipt too: repeated after someone's edit, it would change that. */
  async #remember(answer: Answer): Promise<Answer> {
    const { access } = this;
    const request = this.#receipt;
    if (!request) return answer;
    const first = await access
      .write(async (transaction) => {
        const saved = await transaction.receipt(access.page.id, request);
        if (!saved) await transaction.saveReceipt(request, saveAnswer(answer), new Date());
        return saved;
      })
      // Such a call is answered even while the store takes no writes.
      .catch((error) => report(access.delegate, error));
    return first ? repeatAnswer(access, first) : answer;
  }

  async #commit(
    { edit, target }: Prepared,
    answer: (head: Snapshot, created: boolean) => Answer,
  ): Promise<Answer> {
    const { access } = this;
    const { seen, overwrite } = this.call;
    const request = this.#receipt;
    const outcome = await commit(access, edit, {
      behind: this.#ahead,
      blind: !seen,
      replaces: !seen && this.call.name === 'save',
      overwrite: overwrite === undefined ? undefined : { key: this.#key, state: overwrite },
      receipt: request
        ? { request, answer: (head, created) => saveAnswer(answer(head, created)) }
        : undefined,
    }).catch(async (error) => {
      if (error instanceof ConflictError) {
        if (access.contentOnly)
          throw new WidgetError(409, 'The page has just changed. Reload it, and try again.');
        Object.assign(error.details, {
          authors: await nameOtherAuthors(access, error),
          current: versionAt(access, await access.snapshot(error.head), this.#key),
          yours: target.state && target.root === edit.root ? versionOf(access, target) : null,
        });
      }
      throw error;
    });
    return 'answer' in outcome ? repeatAnswer(access, outcome.answer) : answer(outcome.head, outcome.created);
  }
}
