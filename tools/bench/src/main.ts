import { cpus, totalmem } from 'node:os';
import { benchMerges } from './merges/index.js';
import { benchPages } from './pages/index.js';
import { benchPickle } from './pickle/index.js';
import { benchStalls } from './stalls/index.js';
import { benchStreams } from './streams/index.js';
import { benchTree } from './tree/index.js';
import { benchTyping } from './typing/index.js';

const PARTS: Record<string, () => Promise<void>> = {
  pickle: benchPickle,
  pages: benchPages,
  tree: benchTree,
  stalls: benchStalls,
  merges: benchMerges,
  streams: benchStreams,
  typing: benchTyping,
};

const named = process.argv.slice(2);
const unknown = named.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
  console.error(`There is no part "${unknown}". The parts are: ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}

const memory = Math.round(totalmem() / 2 ** 30);
console.log(`Node ${process.versions.node} on ${cpus().length} × ${cpus()[0]?.model}, ${memory} GiB\n`);
for (const [name, run] of Object.entries(PARTS)) {
  if (named.length === 0 || named.includes(name)) await run();
}
