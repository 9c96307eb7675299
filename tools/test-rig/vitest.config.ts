export { default } from 'test-rig/vitest';
