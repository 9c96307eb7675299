import shared from 'test-rig/vitest';

export default { test: { ...shared.test, include: ['*.test.ts'] } };
