import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { type Driver, PATIENCE, WINDOW } from './driver.js';
import { findChromium } from './programs.js';

export function launchChromium(): Promise<Browser> {
  return chromium.launch({
    executablePath: findChromium().path,
    args: ['--disable-gpu', '--disable-quic', '--disable-background-networking'],
  });
}

/**
 * A tab with its own cookies that reaches loopback only. `faults` collects uncaught exceptions and console
 * errors, which include CSP violations. An HTTP error status is no fault: tests provoke those on purpose.
 */
export async function watchedTab(
  browser: Browser,
  options?: BrowserContextOptions,
): Promise<{ tab: Page; faults: string[] }> {
  const context = await browser.newContext(options);
  await context.route(
    (url) => !['127.0.0.1', 'localhost'].includes(url.hostname),
    (route) => route.abort(),
  );
  const tab = await context.newPage();
  const faults: string[] = [];
  tab.setDefaultTimeout(PATIENCE);
  tab.on('pageerror', (error) => faults.push(error.message));
  tab.on('console', (message) => {
    const text = message.text();
    if (message.type() === 'error' && !text.startsWith('Failed to load resource')) faults.push(text);
  });
  return { tab, faults };
}

export async function driveChromium(): Promise<Driver> {
  const browser = await launchChromium();
  return {
    async open({ viewport = WINDOW } = {}) {
      const { tab, faults } = await watchedTab(browser, { viewport });
      return {
        faults,
        goto: async (url) => void (await tab.goto(url)),
        reload: async () => void (await tab.reload()),
        waitFor: async (selector) => void (await tab.waitForSelector(selector)),
        click: (selector) => tab.click(selector),
        type: (text) => tab.keyboard.type(text),
        press: (keys) => tab.keyboard.press(keys),
        evaluate: (script, argument) => tab.evaluate(script as never, argument),
        screenshot: async (path) => void (await tab.screenshot({ path })),
        close: () => tab.context().close(),
      };
    },
    close: () => browser.close(),
  };
}
