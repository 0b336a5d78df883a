import { defineConfig } from 'vitest/config';

const BROWSER = '**/*.browser.test.ts';
const RELEASE = '**/*.release.test.ts';
const exclude = ['**/node_modules', '**/dist'];
// Generous: these catch a hang, and say nothing about speed.
const patience = (seconds: number): object => ({ testTimeout: seconds * 1000, hookTimeout: seconds * 1000 });

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'unit',
          include: ['{packages,scripts}/**/*.test.ts'],
          exclude: [...exclude, BROWSER, RELEASE],
          ...patience(180),
        },
      },
      {
        test: {
          name: 'browser',
          include: [BROWSER],
          exclude,
          globalSetup: 'packages/demo/src/testing/serve-site.ts',
          fileParallelism: false,
          ...patience(180),
        },
      },
      { test: { name: 'release', include: [RELEASE], exclude, fileParallelism: false, ...patience(900) } },
    ],
  },
});
