import { expect, test } from 'vitest';
import { launchChromium } from '../../../../scripts/launch-chromium.ts';
import { scenarioScript } from './testing/bundle.ts';
import { PINNED } from './testing/long-scenario.ts';

test('the long scenario gives the pinned hash in Chromium', async () => {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    expect(await page.evaluate(`${await scenarioScript()};globalThis.hash`)).toBe(PINNED);
  } finally {
    await browser.close();
  }
});
