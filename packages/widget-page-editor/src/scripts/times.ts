// The only script of a view of history that has no buttons. `page.js` includes it.
import { startLocalTimes } from '../page/local-times.js';

startLocalTimes();
