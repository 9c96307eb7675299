import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Browser, KeyInput, Page } from 'puppeteer-core';
import { type Driver, PATIENCE, type Tab, type TabOptions, WINDOW } from './driver.js';
import { findFirefox } from './programs.js';

const QUIET = {
  'app.normandy.enabled': false,
  'app.update.disabledForTesting': true,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.usage.uploadEnabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disablePrefetch': true,
  'network.trr.mode': 5,
  'toolkit.telemetry.enabled': false,
  'toolkit.telemetry.unified': false,
};

/** Firefox asks a proxy for every address but loopback, also on its own behalf. */
function behindProxy(port: number): Record<string, unknown> {
  return {
    'network.proxy.type': 1,
    'network.proxy.http': '127.0.0.1',
    'network.proxy.http_port': port,
    'network.proxy.ssl': '127.0.0.1',
    'network.proxy.ssl_port': port,
    'network.proxy.allow_bypass': false,
    'network.proxy.failover_direct': false,
  };
}

/** Firefox with a profile that is removed when it closes, behind a proxy that refuses everything. */
async function launchFirefox(): Promise<Browser> {
  // Loaded late, since most tests that import the rig need no Firefox.
  const { launch } = await import('puppeteer-core');
  const proxy = createServer((_request, response) => response.writeHead(403).end('Loopback only'));
  await once(proxy.listen(0, '127.0.0.1').unref(), 'listening');
  const browser = await launch({
    browser: 'firefox',
    executablePath: findFirefox().path,
    env: { ...process.env, MOZ_CRASHREPORTER_DISABLE: '1' },
    extraPrefsFirefox: { ...QUIET, ...behindProxy((proxy.address() as AddressInfo).port) },
  });
  browser.process()?.once('exit', () => proxy.close());
  return browser;
}

async function press({ keyboard }: Page, keys: string): Promise<void> {
  const held = keys.split(/\+(?=.)/).map((key) => (key === 'Space' ? ' ' : key)) as KeyInput[];
  for (const key of held) await keyboard.down(key);
  for (const key of held.reverse()) await keyboard.up(key);
}

async function openTab(browser: Browser, { viewport = WINDOW }: TabOptions = {}): Promise<Tab> {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  await page.setViewport(viewport);
  page.setDefaultTimeout(PATIENCE);
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push((error as Error).message));
  page.on('console', (message) => {
    if (message.type() === 'error') faults.push(message.text());
  });
  return {
    faults,
    goto: async (url) => void (await page.goto(url)),
    reload: async () => void (await page.reload()),
    waitFor: async (selector) => void (await page.waitForSelector(selector, { visible: true })),
    click: (selector) => page.locator(selector).click(),
    type: (text) => page.keyboard.type(text),
    press: (keys) => press(page, keys),
    evaluate: (script, argument) => page.evaluate(script as never, argument) as never,
    screenshot: async (path) => void (await page.screenshot({ path })),
    close: () => context.close(),
  };
}

export async function driveFirefox(): Promise<Driver> {
  const browser = await launchFirefox();
  return { open: (options) => openTab(browser, options), close: () => browser.close() };
}
