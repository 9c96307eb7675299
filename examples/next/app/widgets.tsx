import type { ReactNode } from 'react';
import { pageFor } from '@/site/pages';
import { Markup } from './markup';

/** A page of widgets, with its editor for those who have signed in. */
export async function Widgets({ id }: { id: string }): Promise<ReactNode> {
  const root = await (await pageFor(id)).open();
  const body = await root.renderArticle();
  return <Markup html={`${root.renderHead(body)}${body}`} nonce={root.context.nonce} />;
}
