import { expect } from 'vitest';
import { createPage } from '../site.fixture.js';

const PASSAGE = /<span class="pw-passage" title="([^"]*)"[^>]*>(.*?)<(?:a|span) class="pw-tag"/gs;

/** Each passage below the page's title, as its source and its text. */
export function passagesIn(markup) {
  const body = markup.slice(markup.indexOf('class="pw-children"'));
  return [...body.matchAll(PASSAGE)].map(([, title, inner]) => [
    title.replace(', revision ', ' '),
    inner.replace(/<img [^>]*>/g, '[picture]').replace(/<[^>]*>/g, ''),
  ]);
}

/** A page whose revision 1 is anonymous. `by(name)` is the page as that person uses it. */
export async function blamedPage(children = [], extras = {}) {
  const made = await createPage(children, extras);
  const by = (name) => made.site.page('home', { ...made.delegate, canEdit: true, user: { id: name, name } });
  const set = (name, widget, fields) => by(name).edit((root) => Object.assign(root.find(widget.key), fields));
  const add = async (name, widget) => {
    await by(name).edit((root) => root.append(widget));
    return widget;
  };
  const remove = (name, widget) =>
    by(name).edit((root) => root.find(widget.key).parent.remove(root.find(widget.key)));
  const blame = async (path = '/blame') => {
    const response = await made.get(path);
    expect([response.status, ...made.errors]).toEqual([200]);
    return passagesIn(await response.text());
  };
  /** Edits that change none of the page's words in the end. */
  const churn = async (count, make) => {
    for (let index = 0; index < count; index += 2) await remove('Churn', await add('Churn', make(index)));
  };
  return { ...made, by, set, add, remove, blame, churn };
}
