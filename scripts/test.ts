// npm test [-- VITEST ARGUMENTS]: every test that this machine can run, and then the totals.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { findChromium } from './find-chromium.ts';

interface Report {
  readonly numPassedTests: number;
  readonly numFailedTests: number;
  readonly numPendingTests: number;
  readonly testResults: readonly { status: string; assertionResults: readonly { status: string }[] }[];
}

const REPORT = '.cache/test-report.json';
const chromium = findChromium();
// The release tests install the packages from the registry, which takes minutes.
const projects = ['unit', ...(chromium ? ['browser'] : []), ...(chromium && process.env.CI ? ['release'] : [])];
mkdirSync('.cache', { recursive: true });
rmSync(REPORT, { force: true });
const vitest = [
  'node_modules/vitest/vitest.mjs',
  'run',
  '--reporter=default',
  '--reporter=json',
  `--outputFile=${REPORT}`,
];
const { status } = spawnSync(
  process.execPath,
  [...vitest, ...projects.map((name) => `--project=${name}`), ...process.argv.slice(2)],
  {
    stdio: 'inherit',
    env: { ...process.env, CHROMIUM: chromium },
  },
);

const report: Report | undefined = existsSync(REPORT) ? JSON.parse(readFileSync(REPORT, 'utf8')) : undefined;
// A file that fails to load, or an error outside any test, has no failed test to its name.
const brokenFiles = report?.testResults.filter(
  (file) => file.status === 'failed' && !file.assertionResults.some((test) => test.status === 'failed'),
);
let failed = (report?.numFailedTests ?? 0) + (brokenFiles?.length ?? 0) || Number(status !== 0);
if (!chromium) {
  console.log(
    'The browser tests were left out: no Chromium or Chrome was found. Install one, or set CHROMIUM to its path.',
  );
  if (process.env.CI) {
    console.log('In CI that is a failure.');
    failed++;
  }
}
if (!process.env.SUREFOOT_LEVELS)
  console.log('The tests on third-party levels were left out: SUREFOOT_LEVELS names no folder.');
if (!process.env.CI)
  console.log('The tests that pack and install the packages were left out: they run when CI is set.');
const skipped = report?.numPendingTests ? `, ${report.numPendingTests} skipped` : '';
console.log(`${report?.numPassedTests ?? 0} passed, ${failed} failed${skipped}`);
process.exitCode = failed > 0 ? 1 : 0;
