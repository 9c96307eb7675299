import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { WIKI } from '../pages/site.js';

const DEMO = join(dirname(WIKI), '..');
const SOURCES = ['src/widgets', '../../packages/widget-pages/src', '../../packages/widget-runtime/src'];

/** Widgets do not list their routes, so these are read from where they are declared: `heading save`, `page json`. */
function widgetRoutes(): string[] {
  return SOURCES.flatMap((folder) =>
    readdirSync(join(DEMO, folder), { recursive: true, encoding: 'utf8' })
      .filter((file) => /(?<!\.test|\.fixture)\.ts$/.test(file))
      .map((file) => join(DEMO, folder, file)),
  ).flatMap((file) => {
    const isWidget = basename(dirname(file)) === 'widgets' && !file.endsWith('-page.ts');
    const owner = isWidget ? basename(file, '.ts') : 'page';
    const source = readFileSync(file, 'utf8');
    const declared = [...source.matchAll(/^ +[@[]?(?:ajax|view)\('([^'/]*)/gm)].map(
      ([, name]) => name || 'view',
    );
    const derived = /^export class \w+ extends with\w*Fields/m.test(source) ? ['edit', 'save'] : [];
    return [...declared, ...derived].map((name) => `${owner} ${name}`);
  });
}

/** The name of every route of the wiki and of its widgets. */
export async function allRoutes(): Promise<string[]> {
  const { createApp } = await import(String(pathToFileURL(join(DEMO, 'dist/http/app.js'))));
  const routes: { method: string; path: string }[] = createApp({ wiki: { basePath: '' } }).routes;
  const own = routes.filter(({ path }) => path !== '/*').map(({ method, path }) => `${method} ${path}`);
  return [...new Set([...own, ...widgetRoutes()])];
}
