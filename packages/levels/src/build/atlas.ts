import type { ArtFrame, ArtImage } from '@surefoot/core';
import type { Picture, SourceImage } from '../document/map-document.ts';
import { counted, quoteAll } from '../document/wording.ts';
import type { Site } from './site.ts';

/** Numbers the images and frames that are drawn. */
export class Atlas {
  readonly images: SourceImage[] = [];
  readonly frames: ArtFrame[] = [];
  private readonly imageIndices = new Map<string, number>();
  private readonly frameIndices = new Map<string, number>();
  private readonly known = new Map<Picture, number>();

  frameOf(picture: Picture): number {
    let frame = this.known.get(picture);
    if (frame === undefined) {
      const { image: source, ...area } = picture;
      const imageKey = `${source.transparentColor} ${source.location}`;
      const image = this.imageIndices.get(imageKey) ?? this.images.push(source) - 1;
      this.imageIndices.set(imageKey, image);
      const key = [image, area.x, area.y, area.width, area.height].join();
      frame = this.frameIndices.get(key) ?? this.frames.push({ image, ...area }) - 1;
      this.frameIndices.set(key, frame);
      this.known.set(picture, frame);
    }
    return frame;
  }
}

/** Images looked for at once, so that a level of many images neither crawls nor floods its server. */
const BATCH = 16;

export async function findImages(images: readonly SourceImage[], { reading, warn }: Site): Promise<ArtImage[]> {
  const { source } = reading.files;
  const find = async ({ location, bytes, transparentColor }: SourceImage): Promise<ArtImage> => {
    const isEmbedded = bytes !== undefined || location.startsWith('data:');
    const found = isEmbedded ? { source: location, ...(bytes && { bytes }) } : await source.findImage(location);
    return found ? { ...found, ...(transparentColor && { transparentColor }) } : { source: location, isMissing: true };
  };
  const found: ArtImage[] = [];
  for (let i = 0; i < images.length; i += BATCH)
    found.push(...(await Promise.all(images.slice(i, i + BATCH).map(find))));
  const missing = found.filter(({ isMissing }) => isMissing).map((image) => source.nameOf(image.source));
  if (missing.length > 0) {
    warn(
      `${counted(missing.length, 'image')} could not be found: ${quoteAll(missing, 4)}. The collision is not affected. ` +
        'Keep each image at the path that the map or its tileset gives.',
    );
  }
  return found;
}
