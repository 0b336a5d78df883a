import { parseOptions, SurefootError } from '@surefoot/core';
import { groupD8, Rectangle, Texture, type TextureSource } from 'pixi.js';
import * as z from 'zod/mini';
import { loadPicture } from '../load-picture.ts';
import { fetchJson } from './fetch-json.ts';
import { readSheet, type SheetLayout } from './read-sheet.ts';

/** A sprite sheet's frames, by clip. Make one with `loadSheet`; any number of views can share it. */
export class Sheet {
  readonly #layout: SheetLayout;
  readonly #textures: readonly Texture[];

  /** @internal */
  constructor(layout: SheetLayout, source: TextureSource) {
    this.#layout = layout;
    this.#textures = layout.frames.map(
      ({ area, isRotated, trim, width, height }) =>
        new Texture({
          source,
          frame: new Rectangle(area.x, area.y, area.width, area.height),
          orig: new Rectangle(0, 0, width, height),
          trim: new Rectangle(trim.x, trim.y, trim.width, trim.height),
          rotate: isRotated ? groupD8.S : groupD8.E,
        }),
    );
  }

  /** The names of its clips. */
  get clips(): string[] {
    return [...this.#layout.clips.keys()];
  }

  /** The frame that a clip shows so many seconds in. A clip that does not loop stays on its last. */
  textureAt(clip: string, seconds: number): Texture {
    const found = this.#layout.clips.get(clip);
    if (!found) {
      throw new SurefootError(
        `Clip ${JSON.stringify(clip)} is not in the sheet. Its clips are: ${this.clips.join(', ')}.`,
      );
    }
    const { frames } = this.#layout;
    const length = found.frames.reduce((sum, index) => sum + frames[index].seconds, 0);
    let left = seconds >= length * found.plays ? Infinity : seconds % length;
    let shown = 0;
    for (shown of found.frames) {
      left -= frames[shown].seconds;
      if (left < 0) break;
    }
    return this.#textures[shown];
  }
}

/** What `loadSheet` takes besides the sheet. */
export interface SheetOptions {
  /** The image's URL, where it is not beside the JSON under the name that the JSON gives. */
  readonly image?: string;
  /** True blends the pixels when the art is enlarged. Leave it off for pixel art. */
  readonly smooth?: boolean;
}

/** Loads a sheet that Aseprite or TexturePacker exported: by the URL of its JSON, or as the parsed JSON itself. */
export async function loadSheet(json: string | URL | object, options?: SheetOptions): Promise<Sheet> {
  const schema = z.partial(z.strictObject({ image: z.string(), smooth: z.boolean() }));
  const { image, smooth } = parseOptions('loadSheet', schema, options);
  const url = typeof json === 'string' || json instanceof URL ? new URL(json, document.baseURI) : undefined;
  const name = url && url.protocol !== 'data:' ? url.pathname.replace(/.*\//, '') : 'The sheet';
  const layout = readSheet(url ? await fetchJson(url, name) : json, name);
  // Aseprite can save the image's whole path on the artist's machine.
  const beside = layout.image
    ?.replace(/^([a-z]:)?[\\/](.*[\\/])?/i, '')
    .split(/[\\/]/)
    .map(encodeURIComponent)
    .join('/');
  const base = url?.href ?? document.baseURI;
  const source = image ?? (beside && URL.canParse(beside, base) ? new URL(beside, base).href : undefined);
  if (source === undefined) throw new SurefootError(`${name} does not say where its image is. Give the option image.`);
  const picture = await loadPicture({ source }).catch((cause) => {
    throw new SurefootError(`${name}: its image could not be loaded from ${source}.`, { cause });
  });
  const outside = layout.frames.findIndex(
    ({ area }) => area.x + area.width > picture.width || area.y + area.height > picture.height,
  );
  if (outside >= 0) {
    const size = `${picture.width} x ${picture.height}`;
    throw new SurefootError(`${name}: frame ${outside} lies outside its ${size} image. Export the two together.`);
  }
  const texture = Texture.from(
    { resource: picture, magFilter: smooth ? 'linear' : 'nearest', minFilter: 'linear' },
    true,
  );
  return new Sheet(layout, texture.source);
}
