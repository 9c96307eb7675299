import { join } from 'node:path';
import shared from 'test-rig/vitest';
import { mergeConfig } from 'vitest/config';

export default mergeConfig(shared, {
  resolve: { alias: { '#templates': join(import.meta.dirname, 'read-templates.js') } },
});
