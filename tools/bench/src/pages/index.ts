import { measureOnBothEngines } from './engines.js';
import { MEASURES } from './measures.js';

/** Measures the demo wiki over HTTP, on both engines. */
export function benchPages(): Promise<void> {
  return measureOnBothEngines(MEASURES);
}
