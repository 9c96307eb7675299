export { launchChromium, watchedTab } from './chromium.js';
export { type Postgres, startPostgres } from './postgres.js';
export { findChromium, findPostgres, findPython, runPython } from './programs.js';
export { scratchFolder } from './scratch.js';
export { startScript } from './server.js';
export { describeWith, need, testedEngines } from './skipping.js';
