import { vi } from 'vitest';

/** Edits the first widget once for each author. A number among them is a pause, in minutes. */
export async function write({ site, delegate }, authors, start = '2031-03-01T23:50:00Z') {
  let time = Date.parse(start);
  try {
    for (const name of authors) {
      time += (typeof name === 'number' ? name : 1) * 60_000;
      if (typeof name === 'number') continue;
      vi.setSystemTime(time);
      const user = name ? { id: name, name } : undefined;
      const page = site.page('home', { ...delegate, canEdit: true, user });
      await page.edit((root) => {
        [...root][0].contents = `Take ${root.context.revision.number + 1}`;
      });
    }
  } finally {
    vi.useRealTimers();
  }
}
