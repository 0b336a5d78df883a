import type { ArtImage } from '@surefoot/core';

/** A decoded image. */
export type Picture = HTMLImageElement | HTMLCanvasElement;

/** Rejects if the image is missing or damaged. */
export async function loadPicture({ source, bytes, isMissing, transparentColor }: ArtImage): Promise<Picture> {
  if (isMissing) throw new Error('It was not found when the level was loaded.');
  // Browsers recognise every format but SVG by its content.
  const type = /\.svg$/i.test(source) ? 'image/svg+xml' : '';
  const url = bytes ? URL.createObjectURL(new Blob([bytes.slice()], { type })) : source;
  const image = new Image();
  image.crossOrigin = 'anonymous';
  image.src = url;
  try {
    await image.decode();
  } finally {
    if (bytes) URL.revokeObjectURL(url);
  }
  return transparentColor ? withoutColor(image, transparentColor) : image;
}

export function createCanvas(width: number, height: number): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  return canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
}

function withoutColor(image: HTMLImageElement, color: string): Picture {
  const context = createCanvas(image.width, image.height);
  context.drawImage(image, 0, 0);
  const pixels = context.getImageData(0, 0, image.width, image.height);
  const { data } = pixels;
  const key = Number.parseInt(color.slice(-6), 16);
  for (let i = 0; i < data.length; i += 4) {
    if (((data[i] << 16) | (data[i + 1] << 8) | data[i + 2]) === key) data[i + 3] = 0;
  }
  context.putImageData(pixels, 0, 0);
  return context.canvas;
}
