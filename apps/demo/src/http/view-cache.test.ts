import { expect, it } from 'vitest';
import { ViewCache } from './view-cache.js';

it('keeps a view, unless it has the result of an async render', async () => {
  const cache = new ViewCache();
  const kept = async (policy) => {
    await cache.keep(policy, '1', new Response('page', { headers: { 'cache-control': policy } }));
    return cache.answer(policy, '1', new Request('http://localhost'))?.text();
  };
  expect([await kept('private, no-cache'), await kept('no-store')]).toEqual(['page', undefined]);
});
