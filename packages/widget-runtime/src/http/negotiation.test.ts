import { expect, test } from 'vitest';
import { preferred } from './negotiation.js';

const [HTML, JSON_TYPE] = ['text/html', 'application/json'];

test.each([
  [undefined, undefined],
  ['image/png', undefined],
  ['*/*', HTML],
  ['application/*', JSON_TYPE],
  ['*/*, application/json', JSON_TYPE],
  ['application/json, text/html', JSON_TYPE],
  ['application/json, text/plain, */*', JSON_TYPE],
  ['text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8', HTML],
  ['text/html;q=0.1, APPLICATION/JSON ; charset=utf-8 ; Q=0.2', JSON_TYPE],
  ['text/html;q=0.000, */*', JSON_TYPE],
  ['*/*;q=0', undefined],
  ['application/json-seq', undefined],
  ['image/png;note="a, text/html, b"', undefined],
  [',;,application/json;q=soon', JSON_TYPE],
])('Accept: %s prefers %s', (accept, expected) => {
  const request = new Request('http://localhost/', { headers: accept === undefined ? {} : { accept } });
  expect(preferred(request, 'accept', [HTML, JSON_TYPE])).toBe(expected);
});
