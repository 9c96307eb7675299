import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { PageDocument } from 'widget-pages';
import { Html, html } from 'widget-runtime';

const styles = Html.trusted(readFileSync(join(process.cwd(), 'app/site.css'), 'utf8'));

/** Drafts, history, diffs and old revisions are not rendered by React, so they get the site's look from here. */
export function historyLayout({ title, head, body }: PageDocument): Html {
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>${title}</title>
        <style>${styles}</style>
        ${head}
      </head>
      <body>
        <header class="masthead"><a class="brand" href="/">Moonwatch</a></header>
        <main>${body}</main>
      </body>
    </html>`;
}
