import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { driveChromium } from './chromium.js';
import type { Driver, Tab, TabOptions } from './driver.js';
import { driveFirefox } from './firefox.js';
import { findChromium, findFirefox } from './programs.js';
import { describeWith } from './skipping.js';

const BROWSERS = [
  { find: findChromium, drive: driveChromium },
  { find: findFirefox, drive: driveFirefox },
];

/**
 * One suite for Chromium and one for Firefox. A tab is closed when the test that opened it ends, and fails that
 * test if it has faults left.
 *
 * @example
 * describeInBrowsers('typing', (open) => {
 *   it('undoes', async () => {
 *     const tab = await open({ viewport: { width: 390, height: 800 } });
 *     await tab.goto(url);
 *     await tab.type('dill');
 *     await tab.press('Control+z');
 *   });
 * });
 */
export function describeInBrowsers(
  title: string,
  suite: (open: (options?: TabOptions) => Promise<Tab>, browser: string) => void,
): void {
  for (const { find, drive } of BROWSERS) {
    const program = find();
    describeWith(program, `${title} in ${program.name}`, () => {
      let driver: Driver;
      beforeAll(async () => {
        driver = await drive();
      });
      afterAll(() => driver?.close());
      suite(async (options) => {
        const tab = await driver.open(options);
        let closing: Promise<void> | undefined;
        const close = (): Promise<void> => (closing ??= tab.close());
        onTestFinished(async () => {
          await close();
          expect(tab.faults).toEqual([]);
        });
        return { ...tab, close };
      }, program.name);
    });
  }
}
