import { describeInBrowsers, type Tab } from 'test-rig';
import { afterEach, describe } from 'vitest';
import { sanitizeRichText } from 'widget-prose';
import { useEditorServer } from './editor.fixture.js';

/** Runs `suite` in both browsers, on one text and on a page. It is given what opens the editor on some HTML. */
export function describeEditors(title, suite) {
  const address = useEditorServer();
  describeInBrowsers(title, (openTab, browser) => {
    describe.each(['doc', 'page'])('in a %s', (top) => {
      // Opening a tab takes longer than most tests, so the cases of a test share one.
      let shared: Tab | undefined;
      afterEach(() => {
        shared = undefined;
      });
      suite(
        async (html = '') => {
          shared ??= await openTab();
          const tab = shared;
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
            /** Types `parts`, of which those in angle brackets are keys. */
            async type(...parts) {
              for (const part of parts)
                await (/^<[A-Z].*>$/.test(part) ? tab.press(part.slice(1, -1)) : tab.type(part));
            },
            /** Puts `data` on the real clipboard, by type, and pastes it. */
            async paste(data, keys = 'Control+v') {
              await tab.evaluate(
                (data) => {
                  const copy = (event) => {
                    for (const [type, value] of Object.entries(data))
                      event.clipboardData.setData(type, value);
                    event.preventDefault();
                    event.stopPropagation();
                  };
                  addEventListener('copy', copy, { capture: true, once: true });
                },
                typeof data === 'string' ? { 'text/plain': data } : data,
              );
              await tab.press('Control+c');
              await tab.press(keys);
            },
          };
        },
        top,
        browser,
      );
    });
  });
}
