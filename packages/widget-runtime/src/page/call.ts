import { hash } from 'node:crypto';
import { notFound, WidgetError } from '../errors.js';
import { ConflictError } from '../history/conflict.js';
import { isId, pathTo, ROOT_KEY, stateAt } from '../state/state.js';
import { isKey } from '../tree/key.js';
import { nodeOf, type TreeNode } from '../tree/tree-node.js';
import { type Arguments, validate } from './arguments.js';
import { type Answer, answerAt, repeatAnswer, saveAnswer } from './call-answer.js';
import { commit } from './commit.js';
import { Edit } from './edit.js';
import { toJson } from './json.js';
import type { PageAccess, Snapshot } from './page-access.js';
import { type Destination, findRoute, type Match, widgetAt } from './router.js';
import { versionAt, versionOf } from './versions.js';

/** A call of one AJAX handler, as plain data. */
export interface Call extends Destination {
  /** The widget's state as the caller saw it. With it, even an empty one, a widget that has moved is found. */
  seen?: string | undefined;
  /** Lets the edit win over the version of the widget with this state, or over its removal if null. */
  overwrite?: string | null | undefined;
  /** Makes the widget first, under the last key, before the sibling with the key `before` or at the end. */
  create?: { type: string; before: string } | undefined;
  /** A repeat with the same key gets the first answer, and stores nothing. */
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
  readonly #receipt: string | undefined;

  constructor(
    private readonly access: PageAccess,
    private readonly call: Call,
  ) {
    const { keys, name, idempotencyKey } = call;
    this.#key = keys.at(-1) ?? ROOT_KEY;
    this.#receipt =
      idempotencyKey &&
      hash('sha256', JSON.stringify([access.delegate.user?.id, keys.at(-1), name, idempotencyKey])).slice(
        0,
        32,
      );
  }

  async answer(readInput: () => Input | Promise<Input>): Promise<Answer> {
    const { access } = this;
    const saved = this.#receipt && (await access.site.store.receipt(access.page.id, this.#receipt));
    if (saved) return repeatAnswer(access, saved);

    const prepared = this.#prepare(await this.#base());
    const input = await readInput();
    if (this.call.seen) return this.#run(prepared, input);
    return access.site.turns.take(access.page.id, async () => {
      const head = await access.snapshot();
      const moved = head.revision.number !== prepared.base.revision.number;
      return this.#run(moved ? this.#prepare(head) : prepared, input);
    });
  }

  /**
   * The revision that the handler runs on: the head, or the one in which the widget last had the state that
   * the caller saw. Committing from there merges the edit with everything since.
   */
  async #base(): Promise<Snapshot> {
    const { access } = this;
    const { seen, overwrite } = this.call;
    const key = this.#key;
    const head = await access.snapshot();
    const current = stateAt(head.root, key);
    if (!seen || seen === current?.id) return head;
    const query = { key, state: seen, hidden: false, limit: 1 };
    const [revision] =
      isId(seen) && /^\w*$/.test(key) ? await access.site.store.revisions(access.page.id, query) : [];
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
    const json = toJson(await handler(widget, await validate(route.schema, args), request, edit));
    const answer = (head: Snapshot): Answer => answerAt(head, this.#key, edit.state, json);
    if (edit.state.id !== base.root.id) return this.#commit(prepared, answer);
    // The head may still be another: the caller's state was an old one, or a revision has been hidden.
    const behind = this.call.seen || route.permission === 'moderate';
    return answer(behind ? await this.access.snapshot() : base);
  }

  async #commit({ edit, target }: Prepared, answer: (head: Snapshot) => Answer): Promise<Answer> {
    const { access } = this;
    const { seen, overwrite } = this.call;
    const request = this.#receipt;
    const outcome = await commit(access, edit, {
      blind: !seen,
      overwrite: overwrite === undefined ? undefined : { key: this.#key, state: overwrite },
      receipt: request ? { request, answer: (head) => saveAnswer(answer(head)) } : undefined,
    }).catch(async (error) => {
      if (error instanceof ConflictError) {
        Object.assign(error.details, {
          current: versionAt(access, await access.snapshot(error.head), this.#key),
          yours: target.state && target.root === edit.root ? versionOf(access, target) : null,
        });
      }
      throw error;
    });
    return 'answer' in outcome ? repeatAnswer(access, outcome.answer) : answer(outcome.head);
  }
}
