// Each widget at its largest.
import {
  blankPicture,
  distinctWords,
  filled,
  formWith,
  han,
  items,
  largestDrawing,
  largestFile,
  links,
  manyParts,
  noisyPicture,
  PADDING,
  paragraphs,
  SECTION,
  STATE,
  times,
  unclosedLink,
} from './inputs.js';
import { inTurn, type Trial } from './trial.js';

/** Saves two versions of a widget in a page of its own, and then reads it in every way. */
async function largest(
  { client, measure }: Trial,
  title: string,
  type: string,
  version: (index: number) => object,
): Promise<string> {
  const name = type.replace(/.*\./, '').toLowerCase();
  const page = await client.createPage(title.toLowerCase().replace(/\W+/g, '-'));
  const [widget, managing] = [await client.add(page, type), await client.managing(page)];
  const versions = times(2, version);
  await measure(`${title}: two saves`, [`${name} save`], () =>
    inTurn(versions.map((fields) => () => client.call(widget, 'save', fields))),
  );
  const reads = [
    page,
    `${widget}/json`,
    `${page}/diff/3/4`,
    `${page}/pickle/${widget.slice(-8)}`,
    `${managing}/markdown`,
  ];
  await measure(`${title}: editor, view, JSON, diff, pickle, export`, [`${name} edit`], () =>
    inTurn([() => client.call(widget, 'edit'), ...reads.map((path) => () => client.get(path))]),
  );
  return widget;
}

export async function textCases(trial: Trial): Promise<void> {
  const { client, measure } = trial;
  await largest(trial, '690,000 Han characters', 'Heading', (seed) => ({ contents: han(690_000, seed) }));
  await largest(trial, '400,000 distinct words', 'Code', (index) => ({
    contents: distinctWords(STATE, index * 500_000),
  }));
  await largest(trial, '50,000 items', 'List', (index) => ({ items: items(50_000, `v${index}`) }));
  await largest(trial, '40,000 paragraphs', 'Section', (index) => ({
    contents: paragraphs(SECTION, `${index}`),
  }));
  await largest(trial, '18,000 links', 'Section', (index) => ({ contents: links(SECTION, `${index}`) }));
  const options = (index: number): string => filled(300_000, (option) => `${index}${option.toString(36)}\n`);
  const poll = await largest(trial, '50,000 options', 'wiki.Poll', (index) => ({
    question: 'Which?',
    options: options(index),
  }));
  await measure('A vote among them', ['poll vote'], () => client.call(poll, 'vote', { option: '1zzz' }));

  const page = await client.createPage('odd');
  const save = async (title: string, type: string, fields: object, statuses?: number[]): Promise<void> => {
    const widget = await client.add(await client.createPage(title.toLowerCase().replace(/\W+/g, '-')), type);
    await measure(title, [], () => client.call(widget, 'save', fields), statuses);
  };
  await save('A letter with a million marks', 'Code', {
    contents: `a${'\u0323\u05c1'.repeat(STATE / 4 - 1)}`,
  });
  await save('690,000 ligatures of 18 letters', 'Code', { contents: '\ufdfa'.repeat(690_000) });
  await save('One word of 2 MiB', 'Code', { contents: 'ж'.repeat(STATE / 2) });
  for (const lines of [1, 30]) {
    const contents = `${'a<b> '.repeat(190)}\n`.repeat(lines);
    await save(`Code on which a grammar backtracks, ${contents.length} characters`, 'Code', {
      language: 'csharp',
      contents,
    });
  }
  for (const length of [8000, 48_000, 72_000, SECTION])
    await save(
      `An unclosed link in ${length} characters`,
      'Section',
      { contents: unclosedLink(length) },
      [200, 400, 413, 422],
    );

  const heading = await client.add(page, 'Heading');
  const fields = { contents: 'Short', ...PADDING };
  await measure('A 4 MiB body of unknown length', [], () =>
    client.call(heading, 'save', fields, { 'transfer-encoding': 'chunked' }),
  );
  await measure('Six 4 MiB bodies at once', [], () =>
    Promise.all(times(6, () => client.call(heading, 'save', fields))),
  );
}

export async function pictureCases({ client, measure }: Trial): Promise<void> {
  const page = await client.createPage('pictures');
  const picture = await client.add(page, 'Picture');
  const [noisy, blank, parts] = [await noisyPicture(), await blankPicture(), manyParts(20_000)];
  const { text } = await measure('A picture of 25 MiB', ['picture save'], () =>
    client.upload(picture, noisy),
  );
  const image = /src="([^"]+)/.exec(JSON.parse(text))?.[1] as string;
  await measure('Its file, six times at once', ['picture image'], () =>
    Promise.all(times(6, () => client.get(image))),
  );
  await measure('Its editor', ['picture edit'], () => client.call(picture, 'edit'));
  const drawing = largestDrawing();
  await measure('A drawing of 280,000 shapes', [], () => client.upload(picture, drawing));
  await measure('A form of 20,000 parts', [], () => client.upload(picture, parts));
  await measure(
    'Three pictures of 109 megapixels at once',
    [],
    () => Promise.all(times(3, () => client.upload(picture, blank))),
    [200, 422],
  );
  const section = await client.add(page, 'Section', { contents: paragraphs(SECTION, 'p') });
  await measure(
    "A long section's missing picture",
    ['section image'],
    () => client.get(`${section}/image/${'0'.repeat(64)}`),
    [404],
  );
}

export async function fileCases({ client, measure }: Trial): Promise<void> {
  const page = await client.createPage('files');
  const [file, section] = [await client.add(page, 'File'), await client.add(page, 'Section')];
  const [alone, inText] = [formWith(largestFile()), formWith(largestFile(), 'upload:1')];
  inText.set('contents', '<a href="upload:1">File</a>');
  for (const [name, widget, form] of [
    ['file', file, alone],
    ['section', section, inText],
  ] as const) {
    const { text } = await measure(`25 MiB in a ${name} widget`, [`${name} save`], () =>
      client.upload(widget, form),
    );
    const url = /href="([^"]+)/.exec(JSON.parse(text))?.[1] as string;
    await measure(
      'All of it and ranges, six at once',
      [`${name} file`],
      () => Promise.all(times(6, (index) => client.get(url, index % 2 ? { range: `bytes=${index}-` } : {}))),
      [200, 206],
    );
  }
  await measure("The file's editor", ['file edit'], () => client.call(file, 'edit'));
  const managing = await client.managing(page);
  await measure('Both files embedded in Markdown', [], () => client.get(`${managing}/markdown`));
}
