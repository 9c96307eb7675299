// Blame of long histories. They are made by ordinary saves, which takes far longer than the cases do.
import { distinctWords, SECTION, times } from './inputs.js';
import { inTurn, type Trial } from './trial.js';

const REVISIONS = 10_000;
const WORDS = 1000;

export async function blameCases({ client, measure }: Trial): Promise<void> {
  const blame = (title: string, page: string) =>
    measure(`Blame: ${title}`, ['page blame'], () => client.get(`${page}/blame`));

  const busy = await client.createPage('busy');
  for (let count = 0; count < 20; count++)
    await client.add(busy, 'Section', { contents: distinctWords(500, 1000 * count) });
  const heading = await client.add(busy, 'Heading');
  const edited = await client.createPage('much-edited');
  const section = await client.add(edited, 'Section');
  const words = times(WORDS, (index) => `w${index.toString(36)}`);
  let place = 1;
  const edit = async (count: number) => {
    place = (place * 48_271) % (2 ** 31 - 1);
    words[place % WORDS] = `e${count.toString(36)}`;
    const lines = times(WORDS / 50, (line) => `<p>${words.slice(50 * line, 50 * line + 50).join(' ')}</p>`);
    const [, saved] = await Promise.all([
      client.call(heading, 'save', { contents: `Release number ${count}` }),
      client.call(section, 'save', { contents: lines.join('') }),
    ]);
    return { ...saved, text: '' };
  };
  await measure('10,000 saves to each of two pages', [], () =>
    inTurn(times(REVISIONS, (count) => () => edit(count))),
  );
  await blame('a small page', '/main/small');
  await blame('20 sections, after 10,000 edits of a heading', busy);
  await blame('a section of 1,000 words, after 10,000 edits of it', edited);
  await measure('Blame: both pages, three times each at once', [], () =>
    Promise.all(times(6, (index) => client.get(`${index % 2 ? busy : edited}/blame`))),
  );

  const long = await client.createPage('long-edited');
  const full = await client.add(long, 'Section');
  const parts = times(30, (index) => distinctWords(SECTION / 32, 10_000 * index));
  for (let count = 0; count < parts.length; count++) {
    parts[count] += 'edited';
    await client.call(full, 'save', { contents: parts.map((part) => `<p>${part}</p>`).join('') });
  }
  await blame('a full section, after 30 edits of it', long);
}
