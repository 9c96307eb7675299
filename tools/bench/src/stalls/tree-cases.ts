// The tree's routes, in a space with very many pages under one.
import { plant, plantedId } from '../tree/plant.js';
import { times } from './inputs.js';
import { inTurn, type Trial } from './trial.js';

const PAGES = 20_000;

/** Comes last, since the pages that it adds have no revisions. The wide page has been renamed by then. */
export async function treeCases({ db, client, measure }: Trial): Promise<void> {
  const wide = await client.managing('/other/wide');
  await measure(
    'Duplicating the widest page',
    ['POST /-/pages/:id/duplicate'],
    () => client.post(`${wide}/duplicate`),
    [303],
  );

  await plant(db, { slug: 'small', count: PAGES, fanOut: PAGES / 2 });
  const crowded = `/-/pages/${plantedId(0)}`;
  await measure('Branches of 10,000 pages', ['GET /-/tree/:space'], () =>
    Promise.all(['', plantedId(0)].map((parent) => client.get(`/-/tree/main?parent=${parent}`))),
  );
  const move = (id: string, where: string, page: string) => () =>
    client.post(`/-/pages/${id}/move`, { where, page });
  await measure(
    'Moving pages before 10,000 others, and a branch of as many',
    ['POST /-/pages/:id/move'],
    () =>
      inTurn([
        ...times(3, (n) => move(plantedId(100 + n), 'after', plantedId(1))),
        move(plantedId(0), 'into', plantedId(1)),
      ]),
    [303],
  );
  await measure(
    'Deleting and restoring a page with 10,000 under it',
    [],
    () => inTurn(['delete', 'restore'].map((action) => () => client.post(`${crowded}/${action}`))),
    [303],
  );
}
