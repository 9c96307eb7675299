export { describeInBrowsers } from './browsers.js';
export { launchChromium, watchedTab } from './chromium.js';
export type { Tab, TabOptions } from './driver.js';
export { type Postgres, startPostgres } from './postgres.js';
export { findChromium, findFirefox, findPostgres, findPython, runPython } from './programs.js';
export { scratchFolder } from './scratch.js';
export { startScript } from './server.js';
export { describeWith, need, testedEngines } from './skipping.js';
