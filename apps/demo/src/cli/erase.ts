import { buffer } from 'node:stream/consumers';
import { decodeDocument } from 'widget-pages/documents';
import { pathOf } from '../wiki/address.js';
import { erase, type Target } from '../wiki/erasure.js';
import { Wiki } from '../wiki/wiki.js';
import { counted, say, tell } from './terminal.js';

interface Options {
  db: string;
  text?: string;
  page?: string;
  yes?: boolean;
}

async function targetOf({ text, page }: Options): Promise<Target> {
  if (page !== undefined) return { page };
  if (text === undefined) throw new Error('Say what to erase, with --text or --page.');
  return { text: text === '-' ? decodeDocument(await buffer(process.stdin)) : text };
}

export async function eraseFromWiki(options: Options): Promise<void> {
  const { db, yes = false } = options;
  const target = await targetOf(options);
  const wiki = await Wiki.open(db, { create: false });
  try {
    const findings = await erase(wiki, target, yes);
    for (const { page, loss, obstacle } of findings)
      say(`${page ? pathOf(page) : 'An unpublished page'}: ${obstacle ?? loss}`);
    const what = 'page' in target ? 'the page' : `the text from ${counted(findings.length, 'page')}`;
    if (findings.some(({ obstacle }) => obstacle)) {
      if (yes) throw new Error('Nothing was erased, because a page still has the text.');
      tell('Nothing can be erased while a page still has the text.');
    } else if (findings.length === 0)
      tell('No page has had this text. Typing may have changed it, so try a part of it.');
    else if (!yes) tell(`Nothing was changed. Add --yes to erase ${what}, for good.`);
    else {
      const keepers = wiki.store.engine === 'postgres' ? "Backups and PostgreSQL's own files" : 'Backups';
      tell(`Erased ${what}. ${keepers} still have it.`);
    }
  } finally {
    await wiki.store.close();
  }
}
