import type { TestProjectConfiguration } from 'vitest/config';

/** Process tests that would take `pnpm test` far beyond three minutes. */
const SLOW = [
  'e2e/doctor/follow.test.ts',
  'e2e/doctor/ongoing.test.ts',
  'e2e/exports/consumers.test.ts',
  'e2e/exports/metrics.test.ts',
  'e2e/exports/report.test.ts',
  'e2e/input/too-large.test.ts',
  'e2e/protocols/pools.test.ts',
  'e2e/tracing/closed-servers.test.ts',
  'e2e/tracing/source-maps.test.ts',
];
const PROCESS_TESTS = { testTimeout: 90_000, hookTimeout: 90_000, maxConcurrency: 2 };

export const projects: TestProjectConfiguration[] = [
  { test: { name: 'unit', include: ['packages/*/test/**/*.test.ts'], testTimeout: 60_000 } },
  // These run the built package in real processes.
  {
    test: {
      name: 'e2e',
      include: ['e2e/*/*.test.ts'],
      exclude: ['e2e/launchers/**', '**/node_modules/**', ...SLOW],
      ...PROCESS_TESTS,
    },
  },
  { test: { name: 'slow', include: SLOW, ...PROCESS_TESTS } },
  // Each finding under each launcher. They mostly wait, but take too long for `pnpm test`.
  { test: { name: 'launchers', include: ['e2e/launchers/*.test.ts'], ...PROCESS_TESTS, testTimeout: 150_000 } },
];
