import { type Browser, chromium } from 'playwright-core';
import { findChromium } from './find-chromium.ts';

/** Starts the browser that `findChromium` finds, without a window. */
export function launchChromium(): Promise<Browser> {
  const executablePath = findChromium();
  if (!executablePath) throw new Error('No Chromium or Chrome was found. Install one, or set CHROMIUM to its path.');
  // Debian's launcher turns this on, and with no GPU every repaint of the page then goes through an emulated one.
  return chromium.launch({ executablePath, args: ['--disable-gpu-rasterization'] });
}
