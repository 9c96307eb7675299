import { onTestFinished } from 'vitest';

/** Reads the server-sent events of an answer. `next` gives undefined once the stream has ended. */
export function eventsOf(response: Response) {
  const reader = (response.body as ReadableStream).pipeThrough(new TextDecoderStream()).getReader();
  onTestFinished(() => reader.cancel().catch(() => {}));
  let unread = '';
  const next = async () => {
    while (!unread.includes('\n\n')) {
      const { value, done } = await reader.read();
      if (done) return undefined;
      unread += value;
    }
    const end = unread.indexOf('\n\n');
    const lines = unread.slice(0, end).split('\n');
    unread = unread.slice(end + 2);
    const { event, id, data } = Object.fromEntries(lines.map((line) => line.split(/: (.*)/s)));
    return { event, id, ...JSON.parse(data) };
  };
  return { next, cancel: () => reader.cancel() };
}
