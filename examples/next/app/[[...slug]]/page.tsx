import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { pageFor } from '@/site/pages';
import { PAGES, pathOf } from '@/site/paths';
import { Widgets } from '../widgets';

type Props = PageProps<'/[[...slug]]'>;

async function idOf({ params }: Props): Promise<string> {
  const { slug = [] } = await params;
  return PAGES.find((id) => pathOf(id) === `/${slug.join('/')}`) ?? notFound();
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  const { title } = await (await pageFor(await idOf(props))).open();
  return { title };
}

export default async function Page(props: Props): Promise<ReactNode> {
  return <Widgets id={await idOf(props)} />;
}
