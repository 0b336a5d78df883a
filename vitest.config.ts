import { defineConfig } from 'vitest/config';

const BROWSER = '**/*.browser.test.ts';

export default defineConfig({
  test: {
    // Generous: these catch a hang, and say nothing about speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['{packages,scripts,bench}/**/*.test.ts'],
          exclude: [BROWSER, '**/node_modules'],
        },
      },
      {
        extends: true,
        test: { name: 'browser', include: [BROWSER], exclude: ['**/node_modules'], fileParallelism: false },
      },
    ],
  },
});
