import { expect, it } from 'vitest';
import { editedSize } from './edited-size.js';

const table = (...rows) => `<table><tbody>${rows.map((row) => `<tr>${row}</tr>`).join('')}</tbody></table>`;
const EMPTY = '<td><p></p></td>';

it.each([
  ['<p>"é"</p>', '<p>"é"</p>'],
  ['<ul><li>a</li><li>b</li></ul>', '<ul><li><p>a</p></li><li><p>b</p></li></ul>'],
  ['<p><a href="/x">a<em>b</em>c</a></p>', '<p><a href="/x">a<em>b</em>c</a></p>'],
  ['<p><em>a<a href="/x">b</a>c</em></p>', '<p><em>a</em><a href="/x"><em>b</em></a><em>c</em></p>'],
  [
    table('<td colspan="9" rowspan="2"></td>', '<td></td>', ''),
    table(`<td colspan="9" rowspan="2"><p></p></td>${EMPTY}`, EMPTY, EMPTY.repeat(10)),
  ],
])('is just above what the editor makes of %s', (stored, edited) => {
  const spare = editedSize(stored) - Buffer.byteLength(JSON.stringify(edited));
  expect(spare).toBeGreaterThanOrEqual(0);
  expect(spare).toBeLessThan(16);
});
