// What the site says before anyone has edited it.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Section, setFields } from 'widget-pages';
import type { Site, Widget } from 'widget-runtime';
import { Faq } from '@/widgets/faq';
import { Guides } from '@/widgets/guides';
import { Hero } from '@/widgets/hero';
import { SitePage } from '@/widgets/site-page';
import { Tab, Tabs } from '@/widgets/tabs';

async function make<T extends Widget>(
  type: new () => T,
  values: { [Name in keyof T]?: unknown },
  ...children: Promise<Widget>[]
): Promise<T> {
  const widget = await setFields(new type(), values);
  for (const child of await Promise.all(children)) widget.append(child);
  return widget;
}

const text = (contents: string): Promise<Section> => make(Section, { contents });
const tab = (title: string, contents: string): Promise<Tab> => make(Tab, { title }, text(contents));

const home = async (): Promise<SitePage> =>
  make(
    SitePage,
    { title: 'Moonwatch' },
    make(Hero, {
      title: 'Look up. It is already there.',
      lead: 'A short field guide to the Moon: what you are seeing, when to look, and how little you need.',
      photo: {
        file: new Blob([await readFile(join(process.cwd(), 'site/moon.webp'))]),
        alt: 'A drawing of the Moon above hills',
      },
    }),
    make(Guides, { title: 'Start here' }),
    make(Faq, {
      title: 'Common questions',
      items: [
        {
          question: 'Why do we always see the same side?',
          answer: '<p>The Moon turns once on its axis in the time that it takes to circle the Earth.</p>',
        },
        {
          question: 'Is it bigger near the horizon?',
          answer: '<p>It only seems so. Photograph it low and high on one night, and compare.</p>',
        },
        {
          question: 'How far away is it?',
          answer:
            '<p>About <strong>384,400 km</strong> on average. Its light takes 1.3 seconds to reach you.</p>',
        },
      ],
    }),
  );

const phases = (): Promise<SitePage> =>
  make(
    SitePage,
    { title: 'Phases · Moonwatch' },
    make(Hero, {
      title: 'The phases',
      lead: 'Half of the Moon is always in sunlight. Over 29.5 days we see more of that half, and then less.',
    }),
    make(
      Tabs,
      { title: 'One month, in four steps' },
      tab(
        'New',
        '<p>The Moon is near the Sun in the sky, with its dark side towards us. Two days later, look for a thin crescent low in the west after sunset.</p>',
      ),
      tab(
        'First quarter',
        '<p>Half of the disc is lit. It rises around noon and stands high at dusk, which makes this the easiest week for evening viewing.</p>',
      ),
      tab(
        'Full',
        '<p>It rises as the Sun sets and stays up all night. Shadows vanish, and the bright rays of the crater Tycho stand out.</p>',
      ),
      tab(
        'Last quarter',
        '<p>The other half is lit. It rises around midnight, and you can still find it in the morning sky.</p>',
      ),
    ),
    make(Guides, {}),
  );

const observing = (): Promise<SitePage> =>
  make(
    SitePage,
    { title: 'Observing · Moonwatch' },
    make(Hero, {
      title: 'Your first evening',
      lead: 'You need no dark sky and no telescope. A balcony and a pair of binoculars will do.',
    }),
    text(`<h2>Follow the shadow</h2>
      <p>The line between lunar day and night is the <em>terminator</em>. The Sun is low there, so every crater and
      ridge casts a long shadow. It moves on each night, and shows you something new.</p>
      <ol><li><p>Choose an evening near <a href="/phases">first quarter</a>.</p></li>
      <li><p>Rest your elbows on a wall to steady the view.</p></li>
      <li><p>Sketch one crater, and find it again tomorrow.</p></li></ol>`),
    make(Guides, {}),
  );

const footer = (): Promise<SitePage> =>
  make(
    SitePage,
    { title: 'Footer' },
    text('<p><strong>Moonwatch</strong> is an example site, made with Pickled Widgets.</p>'),
  );

export async function seed(site: Site<SitePage>): Promise<void> {
  for (const [id, build] of Object.entries({ home, phases, observing, footer })) {
    const page = site.page(id);
    if (await page.head()) continue;
    await page.create(await build()).catch(async (error) => {
      // Another process may have been quicker.
      if (!(await page.head())) throw error;
    });
  }
}
