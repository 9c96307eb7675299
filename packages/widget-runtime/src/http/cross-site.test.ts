import { expect, test } from 'vitest';
import { isCrossSite } from './cross-site.js';

const REWRITTEN = 'http://localhost:3000/page';

test.each([
  [REWRITTEN, { host: 'site.test', origin: 'https://site.test' }],
  [REWRITTEN, { host: 'Site.test:443', origin: 'https://site.test' }],
  [REWRITTEN, { host: '127.0.0.1:3000', origin: 'http://127.0.0.1:3000' }],
  [REWRITTEN, { host: '[::1]:3000', origin: 'http://[::1]:3000' }],
  ['http://localhost:8080/page', { host: '127.0.0.1:3000', origin: 'http://localhost:8080' }],
  ['https://site.test/page', { host: 'app:3000', origin: 'https://site.test' }],
])('a request for %s with %j is from the site itself', (url, headers) => {
  expect(isCrossSite(new Request(url, { headers }))).toBe(false);
});

test.each([
  { origin: 'https://other.test' },
  { origin: 'https://site.test:8443' },
  { origin: 'https://sub.site.test' },
  { origin: 'http://localhost:3000' },
  { origin: 'null' },
  { origin: 'file://' },
  { origin: 'http://site.test', host: 'site.test:443' },
  { origin: 'https://other.test', 'x-forwarded-host': 'other.test' },
  { origin: 'https://site.test', 'sec-fetch-site': 'cross-site' },
])('a request for site.test with %j is not', (headers) => {
  expect(isCrossSite(new Request(REWRITTEN, { headers: { host: 'site.test', ...headers } }))).toBe(true);
});
