import { beforeAll, describe, expect, it } from 'vitest';
import { suiteSite } from '../site.fixture.js';

describe('an answer that depends on a request header', () => {
  const site = suiteSite('sqlite');
  beforeAll(() => site.guest.createPage('Plain'));

  it.each([
    ['/main/plain/history', 200],
    ['/main/plain/no-such-view', 404],
    ['/main/absent', 404],
    ['/-/account', 401],
  ])('at %s follows Accept, and says so', async (path, status) => {
    for (const [accept, type] of [
      ['application/json', 'application/json'],
      ['text/html;q=0.5, Application/JSON', 'application/json'],
      ['text/html', 'text/html'],
      ['application/json;q=0, */*', 'text/html'],
    ]) {
      expect(await site.guest.get(path, { accept }), accept).toMatchObject({
        status,
        headers: { vary: 'accept', 'content-type': expect.stringContaining(type) },
      });
    }
  });

  it('says so in a 304 too', async () => {
    for (const [path, vary] of [
      ['/main/plain/history', 'accept'],
      ['/-/assets/wiki.css', 'accept-encoding'],
    ]) {
      for (const held of [(await site.guest.get(path)).headers.etag, '*'])
        expect(await site.guest.get(path, { 'if-none-match': held })).toMatchObject({
          status: 304,
          headers: { vary },
        });
    }
    expect((await site.guest.get('/main/absent', { 'if-none-match': '*' })).status).toBe(404);
  });

  it.each([
    ['gzip, deflate, br', 'gzip'],
    ['GZIP', 'gzip'],
    ['*', 'gzip'],
    ['gzip;q=0', undefined],
    ['*, gzip;q=0', undefined],
    ['gzip;q=0.5, identity', undefined],
    ['', undefined],
  ])('is for Accept-Encoding "%s" %s', async (accepted, encoding) => {
    const { headers } = await site.guest.get('/-/assets/wiki.css', { 'accept-encoding': accepted });
    expect(headers['content-encoding']).toBe(encoding);
  });
});
