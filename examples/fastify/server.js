import { getRequestListener } from '@hono/node-server';
import Fastify from 'fastify';
import { OneColumnPage, stockWidgets } from 'widget-pages';
import { Site } from 'widget-runtime';
import { openStore } from 'widget-sql';

const { DB = 'notes.db', PORT = 3002 } = process.env;
const site = new Site({ store: await openStore(DB), root: OneColumnPage, widgets: stockWidgets });
if (!(await site.page('notes').head())) await site.page('notes').create(new OneColumnPage());

function answer(request, reply) {
  // Anyone may edit here. Take `user` and `canEdit` from your own login, whose hooks have run by now.
  const page = site.page('notes', { reverse: () => '/notes', canRead: true, canEdit: true });
  reply.hijack();
  return getRequestListener((fetched) => page.handle(fetched))(request.raw, reply.raw);
}

const app = Fastify();

// The page reads the request itself. As a plugin, this leaves the parsers of other routes alone.
app.register(async (pages) => {
  pages.removeAllContentTypeParsers();
  pages.addContentTypeParser('*', (_request, _body, done) => done(null));
  pages.all('/notes', answer);
  pages.all('/notes/*', answer);
});

app.post('/echo', async (request) => request.body);

console.log(`Edit the page at ${await app.listen({ port: Number(PORT), host: '127.0.0.1' })}/notes`);
