import { WidgetError } from '../errors.js';
import type { Choices } from '../history/disputes.js';
import { type Call, type Input, runCall } from '../page/call.js';
import type { Answer } from '../page/call-answer.js';
import type { PageAccess } from '../page/page-access.js';
import type { Address } from './address.js';
import { readArguments } from './arguments.js';
import { jsonResponse } from './responses.js';

/** Answers `POST WIDGET/_ajax/<name>`. */
export async function answerCall(access: PageAccess, address: Address, request: Request): Promise<Response> {
  const call = readCall(address, request.headers);
  // A handler that ran on an old state would show it.
  if (access.contentOnly) call.seen &&= '';
  const readInput = async (): Promise<Input> => ({
    args: await readArguments(request, access.site.limits),
    request,
  });
  const answer = await runCall(access, call, readInput);
  return access.contentOnly ? jsonResponse(answer.json) : responseOf(answer, call);
}

export function readChoices(header: string | null): Choices | undefined {
  if (!header) return undefined;
  const choices = new Map(new URLSearchParams(header));
  if ([...choices.values()].every((choice) => ['mine', 'theirs', 'both'].includes(choice)))
    return choices as Choices;
  throw new WidgetError(400, 'Widget-Choices: Expected <id>=mine, <id>=theirs or <id>=both, joined by &.');
}

function readCall({ keys, name, rest }: Address, headers: Headers): Call {
  const overwrite = headers.get('widget-overwrite') || undefined;
  const wanted = headers.get('widget-new');
  const spec = wanted ? new URLSearchParams(wanted) : undefined;
  const [seen, ...saves] = headers.get('widget-state')?.split('+') ?? [];
  return {
    keys,
    name,
    rest,
    seen,
    saves: saves.map(Number),
    overwrite: overwrite === 'removed' ? null : overwrite,
    choices: readChoices(headers.get('widget-choices')),
    create: spec && { type: spec.get('type') ?? '', before: spec.get('before') ?? '' },
    idempotencyKey: headers.get('idempotency-key') || undefined,
  };
}

function responseOf(
  { json, revision, state, merged, created }: Answer,
  { seen, saves = [] }: Call,
): Response {
  const base = merged && created && seen && [seen, ...saves, revision].join('+');
  return jsonResponse(json, 200, {
    'widget-revision': String(revision),
    ...(created && { 'widget-created': 'true' }),
    ...(state && { 'widget-state': state }),
    ...(merged && { 'widget-merged': 'true' }),
    ...(base && { 'widget-base': base }),
  });
}
