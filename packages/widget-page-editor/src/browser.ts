export { startPages } from './page/start-pages.js';
