// Run in a package after tsc. Node can `require` an ES module, but TypeScript's `module: node16` refuses to. So
// each entry gets a CommonJS twin, which passes on the module and its types: a copy would make two of every class.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));

for (const entry of Object.values(exports).filter(({ require }) => require)) {
  const original = `./${basename(entry.default)}`;
  writeFileSync(entry.require, `module.exports = require('${original}');\n`);
  writeFileSync(entry.types.require, `// @ts-ignore: Node can require it.\nexport * from '${original}';\n`);
}
