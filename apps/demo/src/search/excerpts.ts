// For each page among the results, the passage that it shows and opens at.
import { type RawBuilder, sql } from 'kysely';
import { addingUp, type Corpus, weigh } from './corpus.js';
import { type Passage, passageIn } from './passage.js';
import { textsWithPhrase, type WidgetText } from './phrases.js';
import type { Phrase, Query } from './query.js';

/** A text is chosen by so many of the query's words, the longest. */
const MOST_COMPARED = 3;
/** What a heading may have beside a phrase, such as a number or a question mark. */
const SLACK = 4;
const BODY = sql`x.key != ''`;

type Text = WidgetText & { text: string };

export interface Excerpt extends Text {
  passage: Passage;
}

function has(word: string): RawBuilder<unknown> {
  return sql`x.folded like ${`%${word}%`}`;
}

/** A paragraph says more than a heading. */
const LONGEST_FIRST = sql`length(x.text) desc, x.key`;

async function read({ db }: Corpus, from: RawBuilder<unknown>): Promise<Text[]> {
  return (await sql<Text>`select x.page, x.key, x.text ${from}`.execute(db)).rows;
}

/** Of each page, the text that is little but the phrase, as its heading is, or else the longest that has it. */
async function withPhrase(corpus: Corpus, ids: string[], phrase: Phrase): Promise<Text[]> {
  const found = await textsWithPhrase(corpus, ids, phrase, BODY);
  const isItself = ({ length }: { length: number }): number =>
    Number(length <= phrase.join(' ').length + SLACK);
  found.sort((a, b) => isItself(a) - isItself(b) || a.length - b.length || (a.key < b.key ? 1 : -1));
  const keys = new Map(found.map(({ page, key }) => [page, key]));
  const each = [...keys].map(([page, key]) => sql`(x.page = ${page} and x.key = ${key})`);
  return each.length > 0 ? read(corpus, sql`from wiki_texts x where ${sql.join(each, sql` or `)}`) : [];
}

/** One text of each page that has the letters of the first word, and of as many others as any. */
async function likeliest(corpus: Corpus, ids: string[], words: string[]): Promise<Text[]> {
  await weigh(corpus, sql`from wiki_texts x where x.page in (${sql.join(ids)})`, words);
  const [first, ...others] = words.map(has);
  const order = [...others.map((other) => sql`${other} desc`), LONGEST_FIRST];
  const key = sql`
    select x.key from wiki_texts x where x.page = p.id and ${BODY} and ${first} order by ${sql.join(order)} limit 1`;
  const chosen = sql`select p.id, (${key}) as key from wiki_pages p where p.id in (${sql.join(ids)}) limit ${ids.length}`;
  return read(corpus, sql`from (${chosen}) c cross join wiki_texts x where x.page = c.id and x.key = c.key`);
}

/** Every text that has the letters of a word, if only inside another. */
async function withLetters(corpus: Corpus, ids: string[], word: string): Promise<Text[]> {
  const from = sql`from wiki_texts x where x.page in (${sql.join(ids)}) and ${BODY}`;
  await weigh(corpus, from, [word]);
  return read(corpus, sql`${from} and ${has(word)} order by ${LONGEST_FIRST}`);
}

/** By page. One that has the query only in its title has none. */
export async function excerptsOf(corpus: Corpus, ids: string[], query: Query): Promise<Map<string, Excerpt>> {
  const words = query.words.toSorted((a, b) => b.length - a.length);
  const [searching, reading] = [addingUp(corpus), addingUp(corpus)];
  // Each is tried for the pages that those before it have left without one.
  const attempts: ((left: string[]) => Promise<Text[]>)[] = [
    ...query.phrases.map((phrase) => (left: string[]) => withPhrase(searching, left, phrase)),
    async (left) => (words.length > 0 ? likeliest(searching, left, words.slice(0, MOST_COMPARED)) : []),
    ...words.map((word) => (left: string[]) => withLetters(searching, left, word)),
  ];
  const excerpts = new Map<string, Excerpt>();
  for (const attempt of attempts) {
    const left = ids.filter((id) => !excerpts.has(id));
    if (left.length === 0) break;
    for (const text of await attempt(left)) {
      if (excerpts.has(text.page)) continue;
      reading.afford(text.text.length);
      const passage = passageIn(text.text, query);
      if (passage) excerpts.set(text.page, { ...text, passage });
    }
  }
  return excerpts;
}
