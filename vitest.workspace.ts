import type { TestProjectConfiguration } from 'vitest/config';

export const projects: TestProjectConfiguration[] = [
  { test: { name: 'unit', include: ['packages/*/test/**/*.test.ts'], testTimeout: 60_000 } },
  // These run the built package in real processes.
  {
    test: {
      name: 'e2e',
      include: ['e2e/*/*.test.ts'],
      exclude: ['e2e/launchers/**', '**/node_modules/**'],
      testTimeout: 90_000,
      hookTimeout: 90_000,
      maxConcurrency: 2,
    },
  },
  // Each finding under each launcher. They mostly wait, but take too long for `pnpm test`.
  { test: { name: 'launchers', include: ['e2e/launchers/*.test.ts'], testTimeout: 150_000, maxConcurrency: 2 } },
];
