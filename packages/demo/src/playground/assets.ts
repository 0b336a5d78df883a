import { loadSheet, type Sheet } from '@surefoot/pixi';

/** The art's pixels in one tile. */
export const PIXELS_PER_TILE = 16;

const SHEETS = ['hero', 'companion', 'chaser', 'walker', 'props'] as const;

export type SheetName = (typeof SHEETS)[number];
export type Sheets = Readonly<Record<SheetName, Sheet>>;

/** The address of a file in public/art, wherever the site is served from. */
export function artUrl(file: string): string {
  return new URL(`art/${file}`, document.baseURI).href;
}

export async function loadSheets(): Promise<Sheets> {
  const entries = SHEETS.map(async (name) => [name, await loadSheet(artUrl(`${name}.json`))]);
  return Object.fromEntries(await Promise.all(entries));
}
