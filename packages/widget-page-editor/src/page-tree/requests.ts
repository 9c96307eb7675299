import { type Destination, emptyBranch } from './items.js';

/** Later keys wait for each request, so none may hang. */
const PATIENCE_MS = 20_000;

async function send(url: URL | string, init: RequestInit): Promise<Response> {
  const response = await fetch(url, { ...init, signal: AbortSignal.timeout(PATIENCE_MS) }).catch(() => {
    throw new Error('The server did not answer.');
  });
  if (response.ok) return response;
  const answer = await response.json().catch(() => undefined);
  throw new Error(answer?.error ?? `The server answered with status ${response.status}.`);
}

/** Takes a branch out of the document that the link for those without script leads to. */
export async function fetchBranch(
  branchUrl: string,
  query: { parent: string; before?: string; after?: string },
): Promise<HTMLElement> {
  const url = new URL(branchUrl, document.baseURI);
  for (const [name, value] of Object.entries(query)) url.searchParams.set(name, value);
  const response = await send(url, { headers: { accept: 'application/json, text/html;q=0.9' } });
  const answer = new DOMParser().parseFromString(await response.text(), 'text/html');
  if (!answer.querySelector('.pw-tree')) throw new Error('The server sent no tree.');
  const found = answer.querySelector<HTMLElement>(
    `.pw-tree-branch[data-parent="${CSS.escape(query.parent)}"]`,
  );
  return found ?? emptyBranch(query.parent);
}

export async function sendMove(
  moveUrl: string,
  item: HTMLElement,
  { where, other }: Destination,
): Promise<void> {
  await send(moveUrl.replace(':id', encodeURIComponent(item.dataset.id as string)), {
    method: 'POST',
    headers: { accept: 'application/json' },
    body: new URLSearchParams({ where, page: other.dataset.id as string }),
    // A redirect to a form for signing in must not pass for success.
    redirect: 'manual',
    keepalive: true,
  });
}
