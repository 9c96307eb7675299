// All that is below a page: its widgets' handlers, pictures and files, its drafts and its history.
import { notFound, redirect } from 'next/navigation';
import { pageFor } from '@/site/pages';
import { PAGES, pathOf } from '@/site/paths';

async function handle(
  request: Request,
  { params }: RouteContext<'/pages/[id]/[[...path]]'>,
): Promise<Response> {
  const { id, path } = await params;
  if (!PAGES.includes(id)) notFound();
  if (!path) redirect(pathOf(id));
  return (await pageFor(id)).handle(request);
}

export { handle as GET, handle as POST };
