import type { CallFailure } from 'widget-templates/browser';
import { calls } from '../page/frames.js';

export type Outcome<Data> = { data: Data; failure?: undefined } | { data?: undefined; failure: CallFailure };

/** What the server says of a draft, as far as it is needed here. */
export interface DraftSummary {
  id: string;
  url: string;
  status: string;
  canPublish: boolean;
}

/** Posts in the name of an element with a `data-namespace`. The page around it hears nothing of the answer. */
export async function post<Data = DraftSummary>(
  element: HTMLElement,
  url: string,
  args: Record<string, unknown> = {},
): Promise<Outcome<Data>> {
  let outcome: Outcome<Data> = { failure: { status: 0, message: 'Try again.', details: {} } };
  const listening = new AbortController();
  const failed = (event: CustomEvent<CallFailure>): void => {
    if (event.target !== element) return;
    event.preventDefault();
    event.stopPropagation();
    outcome = { failure: event.detail };
  };
  element.addEventListener('widget:error', failed, listening);
  element.addEventListener('widget:answer', (event) => event.stopPropagation(), listening);
  await calls().call(element.dataset.namespace as string, url, args, (data) => {
    outcome = { data: data as Data };
  });
  listening.abort();
  return outcome;
}

export async function get<Data>(url: string): Promise<Outcome<Data>> {
  try {
    const response = await fetch(url, { headers: { accept: 'application/json' }, mode: 'same-origin' });
    const data = await response.json();
    return response.ok
      ? { data }
      : { failure: { status: response.status, message: data.error, details: data } };
  } catch {
    return { failure: { status: 0, message: 'The server could not be reached. Try again.', details: {} } };
  }
}
