import { readFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { launchChromium, watchedTab } from 'test-rig';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { sanitizeRichText } from 'widget-prose';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Serves the editor under a strict CSP for the current suite. Returns what gives its address. */
export function useEditorServer() {
  let server: Server;

  beforeAll(async () => {
    const bundle = buildSync({ entryPoints: [here('fixtures/page.js')], bundle: true, write: false });
    const styles = buildSync({
      entryPoints: [here('../../styles/rich-text-editor.css')],
      bundle: true,
      write: false,
    });
    const files = {
      '/': ['text/html', readFileSync(here('fixtures/page.html'))],
      '/page.js': ['text/javascript', bundle.outputFiles[0].text],
      '/editor.css': ['text/css', styles.outputFiles[0].text],
    };
    server = createServer((request, response) => {
      const [type, body] = files[request.url] ?? ['text/plain', ''];
      response
        .writeHead(200, { 'content-type': type, 'content-security-policy': "script-src 'self'" })
        .end(body);
    });
    await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  });
  afterAll(() => void server?.close());
  return () => `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}

/** Returns what opens the editor in Chromium on some HTML, as one text or as a page. */
export function useEditor() {
  const address = useEditorServer();
  let browser: Awaited<ReturnType<typeof launchChromium>>;
  let watched: Awaited<ReturnType<typeof watchedTab>>;

  beforeAll(async () => {
    browser = await launchChromium();
    watched = await watchedTab(browser);
  });
  afterEach(() => expect(watched.faults.splice(0)).toEqual([]));
  afterAll(() => browser?.close());

  return async (html = '', top = 'doc') => {
    const { tab } = watched;
    await tab.goto(address());
    await tab.evaluate(
      ([html, top]) => (top === 'page' ? window.openPage : window.openEditor)(html),
      [html, top],
    );
    const raw = () => tab.evaluate(() => window.editor.getHtml());
    return {
      tab,
      raw,
      saved: async () => sanitizeRichText(await raw()),
      button: (name) => tab.getByRole('button', { name, exact: true }),
      /** Types `parts`, of which those in braces are keys. */
      async type(...parts) {
        for (const part of parts) {
          if (/^\{\w.*\}$/.test(part)) await tab.keyboard.press(part.slice(1, -1), { delay: 30 });
          else await tab.keyboard.type(part);
        }
      },
      /** Pastes or drops a picture file along with `html`. Tells whether the page is left to handle it. */
      offerPicture: (how, html = '') =>
        tab.evaluate(
          ([how, html]) => {
            const data = new DataTransfer();
            data.items.add(new File(['x'], 'a.png', { type: 'image/png' }));
            if (html) data.setData('text/html', html);
            const { x, y } = document.activeElement.getBoundingClientRect();
            const init = { bubbles: true, cancelable: true, clientX: x + 5, clientY: y + 20 };
            return document.activeElement.dispatchEvent(
              how === 'paste'
                ? new ClipboardEvent(how, { ...init, clipboardData: data })
                : new DragEvent(how, { ...init, dataTransfer: data }),
            );
          },
          [how, html],
        ),
      paste: (data) =>
        tab.evaluate((data) => {
          const clipboardData = new DataTransfer();
          for (const [type, value] of Object.entries(data)) clipboardData.setData(type, value);
          document.activeElement.dispatchEvent(
            new ClipboardEvent('paste', { clipboardData, cancelable: true }),
          );
        }, data),
    };
  };
}
