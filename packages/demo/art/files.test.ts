import { readdirSync, readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { drawFiles, OUTPUT } from './files.ts';
import { grid } from './picture.ts';

const files = drawFiles();
const committed = (name) => readFileSync(new URL(name, OUTPUT));

test('the committed folder holds the files that the source builds, and no others', () => {
  expect(readdirSync(OUTPUT).sort()).toEqual(Object.keys(files).sort());
});

test.each(Object.keys(files))('the committed %s is what the source builds', (name) => {
  const built = files[name];
  if (typeof built === 'string') {
    expect(committed(name).toString().replaceAll('\r\n', '\n')).toBe(built);
    return;
  }
  // Pixels rather than bytes, since zlib's output differs between Node versions.
  const png = PNG.sync.read(committed(name));
  expect([png.width, png.height]).toEqual([built.width, built.height]);
  expect(png.data.equals(built.toRgba()), 'run: npx tsx packages/demo/art/build.ts').toBe(true);
});

test.each(['hero', 'companion', 'chaser', 'walker'])('the %s stands on the bottom row of its frames', (name) => {
  const { frames, meta } = JSON.parse(files[`${name}.json`]);
  const idle = meta.frameTags.find((tag) => tag.name === 'idle');
  for (const { frame } of frames.slice(idle.from, idle.to + 1)) {
    const bottom = files[`${name}.png`].cropped([frame.x, frame.y + frame.h - 1], frame.w, 1);
    expect(bottom.toRgba().some((byte) => byte > 0)).toBe(true);
  }
});

test('no two tiles share a name, and ground has all 47 joins', () => {
  const names = [...files['tiles.tsx'].matchAll(/name="name" value="(.+)"/g)].map((match) => match[1]);
  expect(new Set(names).size).toBe(names.length);
  expect(names.filter((name) => /^ground(-[nesw]+)?(\+[ns][ew])*$/.test(name))).toHaveLength(47);
});

test('a slip in a text grid is named', () => {
  expect(() => grid('kk k')).toThrow('Row "k" is not as wide');
  expect(() => grid('k?')).toThrow('Colour "?" at 1, 0 is not in the palette');
});
