import { box, note, type Options, shapeOf, start } from '../site.fixture.js';

const user = (name: string) => ({ id: name.toLowerCase(), name });
export const ANN = { user: user('Ann') };
export const BOB = { user: user('Bob') };
export const SUE = { user: user('Sue'), canEdit: false, canSuggest: true };
export const READER = { user: user('Rex'), canEdit: false };

export const write = (page, { key }, fields) =>
  page.edit((root) => Object.assign(key ? root.find(key) : root, fields));
export const drop = (page, { key }) => page.edit((root) => root.find(key).parent.remove(root.find(key)));
export const shapeIn = async (page) => shapeOf(await page.open());

/** A page of the notes a, b and c. */
export async function withNotes(options?: Options) {
  const [a, b, c] = [note('a'), note('b'), note('c')];
  const site = await start(box(a, b, c), options);
  return { ...site, a, b, c, draftBy: (viewer) => site.as(viewer).drafts.start() };
}
