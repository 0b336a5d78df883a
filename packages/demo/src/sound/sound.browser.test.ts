import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchChromium } from '../../../../scripts/launch-chromium.ts';
import { EFFECTS } from './effects.ts';

let browser: Browser;
let studio: Page;
let script: string;

beforeAll(async () => {
  const contents = ['effects', 'mixer', 'sound', 'tune', 'voice']
    .map((name) => `export * from './${name}.ts';`)
    .join('');
  const resolveDir = fileURLToPath(new URL('.', import.meta.url));
  const bundle = await build({ stdin: { contents, resolveDir }, bundle: true, write: false, globalName: 'audio' });
  script = bundle.outputFiles[0].text;
  browser = await launchChromium();
  studio = await browser.newPage();
  await studio.addScriptTag({ content: script });
});

afterAll(() => browser?.close());

/** Renders offline. `what` is an effect, the tune, or every effect at once through the mixer. */
async function render(what, seconds) {
  const levels = await studio.evaluate(
    async ([what, seconds]) => {
      const context = new OfflineAudioContext(1, 44100 * seconds, 44100);
      const synth = new audio.Synth(what === 'pile' ? audio.createMixer(context) : context.destination);
      if (what === 'pile') synth.play(Object.values(audio.EFFECTS).flat(), 0);
      else if (what !== 'tune') synth.play(audio.EFFECTS[what], 0);
      else
        for (let bar = 0; bar * audio.BAR_SECONDS < seconds; bar++)
          synth.play(audio.tuneBar(bar), bar * audio.BAR_SECONDS);
      const samples = (await context.startRendering()).getChannelData(0);
      return Array.from({ length: seconds * 2 }, (_, i) =>
        samples.subarray(i * 22050, (i + 1) * 22050).reduce((peak, sample) => Math.max(peak, Math.abs(sample)), 0),
      );
    },
    [what, seconds],
  );
  return { peak: Math.max(...levels), halfSeconds: levels };
}

test.each(Object.keys(EFFECTS))('%s is heard, does not clip, and ends', async (name) => {
  const { peak, halfSeconds } = await render(name, 3);
  expect(peak).toBeGreaterThan(0.03);
  expect(peak).toBeLessThan(0.9);
  expect(halfSeconds.at(-1)).toBe(0);
});

test('every effect at once does not clip', async () => {
  const { peak } = await render('pile', 1);
  expect(peak).toBeGreaterThan(0.5);
  expect(peak).toBeLessThan(1);
});

test('the tune stays quiet and has no gap, past the point where it repeats', async () => {
  const { peak, halfSeconds } = await render('tune', 34);
  expect(Math.min(...halfSeconds)).toBeGreaterThan(0.01);
  expect(peak).toBeLessThan(0.2);
});

test('waits for the first gesture, then plays and mutes, all on one audio context', async () => {
  const page = await browser.newPage();
  // Playwright's own calls into a page count as gestures, so the page starts itself and keeps what it saw.
  const start = `
    var contexts = [], started = 0;
    AudioContext = class extends AudioContext { constructor() { super(); contexts.push(this); } };
    OscillatorNode = class extends OscillatorNode { start(time) { started++; super.start(time); } };
    var sound = new audio.Sound();
    sound.startTune();
    sound.play('jump');
    var contextsBeforeGesture = contexts.length;`;
  await page.goto(`data:text/html,${encodeURIComponent(`<script>${script}${start}</script>`)}`);
  await page.keyboard.press('z');
  await page.waitForFunction('contexts[0]?.state === "running" && started > 0');
  expect(await page.evaluate('contextsBeforeGesture')).toBe(0);

  expect(await page.evaluate('started = 0; sound.play("coin"); started')).toBe(EFFECTS.coin.length);
  await page.evaluate('sound.muted = true');
  await page.waitForFunction('contexts[0].state === "suspended"');
  expect(await page.evaluate('started = 0; sound.play("goal"); started')).toBe(0);
  await page.evaluate('sound.muted = false');
  await page.waitForFunction('contexts[0].state === "running"');
  expect(await page.evaluate('contexts.length')).toBe(1);
});
