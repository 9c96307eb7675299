// What `#templates` exports. The build writes it out as a module, and the tests read it afresh.
import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';

const folder = join(import.meta.dirname, 'templates');

export default Object.fromEntries(
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.html'))
    .sort()
    .map((file) => [file.replaceAll(sep, '/'), readFileSync(join(folder, file), 'utf8')]),
);
