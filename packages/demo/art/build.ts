import { mkdirSync, writeFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { drawFiles, OUTPUT } from './files.ts';
import type { Picture } from './picture.ts';

function encode(picture: Picture): Buffer {
  const png = new PNG({ width: picture.width, height: picture.height });
  png.data = picture.toRgba();
  // Flat colours and dither pack best unfiltered, with ordinary matching.
  return PNG.sync.write(png, { filterType: 0, deflateStrategy: 0 });
}

mkdirSync(OUTPUT, { recursive: true });
for (const [name, content] of Object.entries(drawFiles())) {
  writeFileSync(new URL(name, OUTPUT), typeof content === 'string' ? content : encode(content));
}
