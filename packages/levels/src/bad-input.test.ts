import { deflateSync } from 'node:zlib';
import { SurefootError } from '@surefoot/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadLevel } from './index.ts';
import { layer, objects, open, sample, tileset, tmx } from './testing/maps.ts';

const packed = (bytes, method = 'zlib') =>
  tmx(
    2,
    2,
    `${tileset()}<layer name="L" width="2" height="2"><data encoding="base64" compression="${method}">${bytes.toString('base64')}</data></layer>`,
  );
const stored = deflateSync(Buffer.alloc(16), { level: 0 });

test.each([
  ['an empty file', '', /map.tmx: the file is empty/],
  ['cut-off XML', sample('cave.tmx').slice(0, 600), /map.tmx: the file is cut off or is not valid XML/],
  ['cut-off JSON', sample('cave.tmj').slice(0, 600), /map.tmx: the file is cut off or is not valid JSON/],
  ['a tileset', tileset(), /map.tmx: this is a tileset/],
  ['other JSON', '{"name":"x"}', /neither a Tiled map nor an LDtk project/],
  ['an isometric map', tmx(1, 1, '').replace('orthogonal', 'isometric'), /map.tmx: .*"isometric"/],
  ['a hexagonal map', tmx(1, 1, '').replace('orthogonal', 'hexagonal'), /map.tmx: .*"hexagonal"/],
  [
    'a missing tileset',
    tmx(1, 1, '<tileset firstgid="1" source="rocks.tsx"/>'),
    /map.tmx: tileset "rocks.tsx" was not found/,
  ],
  ['a tile in no tileset', tmx(1, 1, layer('L', [[4]])), /layer "L": tile 4 is in no tileset/],
  [
    'too few cells',
    tmx(2, 2, tileset() + layer('L', [[1, 1], [1]])),
    /layer "L": its tile data is cut off: it has 3 cells/,
  ],
  ['a word among the cells', tmx(2, 1, tileset() + layer('L', [[1, 'one']])), /cell 2 must be a tile id, but is "one"/],
  ['a decimal comma', tmx(1, 1, objects('O', '<object id="3" x="1,5"/>')), /layer "O": object "3": x must be a number/],
  ['cut-off zlib', packed(stored.subarray(0, 14)), /layer "L": its .*cut off/],
  ['a flipped bit in zlib', packed(Buffer.from(stored.map((byte, i) => (i === 7 ? 1 : byte)))), /wrong checksum/],
  ['an unknown compression', packed(stored, 'lzma'), /compression "lzma" is not known/],
  ['data that inflates past its layer', packed(deflateSync(Buffer.alloc(50_000_000))), /inflates past the 16 bytes/],
  [
    'a huge zstd window',
    packed(Buffer.from([0x28, 0xb5, 0x2f, 0xfd, 0, 0xa0, 1, 0, 0]), 'zstd'),
    /window is past the limit/,
  ],
  [
    'too many cells',
    tmx(1, 1, '<layer width="60000" height="60000"><data encoding="csv">1</data></layer>'),
    /limit of 33554432 cells/,
  ],
  // These are cut off as well, which shows that they are refused before they are parsed.
  ['too many objects', `<map>${'<object/>'.repeat(250_001)}`, /map.tmx: .*limit of 250000 objects/],
  ['too many properties', `<map>${'<property/>'.repeat(1_000_001)}`, /limit of 1000000 properties/],
  ['too many corners', `<map><polygon points="${'0,0 '.repeat(4_000_001)}"/>`, /limit of 4000000 points/],
  ['too many ellipses', `<map>${'<ellipse/>'.repeat(200_001)}`, /limit of 4000000 points/],
  ['too wide a map', tmx(70_000, 1, ''), /map.tmx: .*limit of 65536 a side/],
  ['deep groups', tmx(1, 1, '<group>'.repeat(70) + '</group>'.repeat(70)), /nested past the limit of 64/],
  ['very deep XML', tmx(1, 1, '<group>'.repeat(50_000) + '</group>'.repeat(50_000)), /nested past the limit of 64/],
  ['very deep JSON', `{"properties":${'['.repeat(50_000)}${']'.repeat(50_000)}}`, /nested past the limit of 64/],
])('%s is an error that names the cause', async (_, text, message) => {
  const error = await open(text).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(SurefootError);
  expect(error.message).toMatch(message);
});

test('templates that refer to each other are named in order', async () => {
  const files = {
    'a.tx': '<template><object template="b.tx"/></template>',
    'b.tx': '<template><object template="a.tx"/></template>',
  };
  await expect(open(tmx(1, 1, objects('o', '<object template="a.tx"/>')), {}, files)).rejects.toThrow(
    'loop: "a.tx" -> "b.tx" -> "a.tx"',
  );
});

describe('a damaged file gives a level or one of our errors', () => {
  const runs = { seed: 4, numRuns: Number(process.env.SUREFOOT_MUTATIONS ?? 400) };
  const ODD_VALUES = [
    null,
    true,
    -1,
    0,
    0.5,
    1e9,
    -1e11,
    1e300,
    '',
    'x',
    '__proto__',
    'constructor',
    [],
    [null],
    [[]],
    {},
    { cx: 'x' },
  ];

  async function survives(name, content, options = {}) {
    const level = await loadLevel(name, { ...options, files: { [name]: content } }).catch((error) => {
      if (!(error instanceof SurefootError)) throw error;
    });
    if (!level) return;
    const sprites = (level.art?.layers ?? []).flatMap((it) => [...it.sprites()]);
    const numbers = [level.spawn, ...sprites, ...level.objects].flatMap(({ x, y }) => [x, y]);
    expect(numbers.every(Number.isFinite)).toBe(true);
    expect(level.id).toMatch(/\w/);
  }

  test.each([
    ...['cave.tmx', 'cave.tmj', 'rooms.ldtk', 'yard.txt'].map((name) => [name, sample(name)]),
    ['packed.tmx', packed(deflateSync(Buffer.from(new Uint32Array([0, 1, 2, 3]).buffer)))],
  ])('when bytes of %s are cut, changed or repeated', async (name, text) => {
    const edit = fc.tuple(
      fc.nat(text.length),
      fc.nat(6),
      fc.oneof(fc.uint8Array({ maxLength: 2 }), fc.constantFrom('9', '999999', '-', '.', 'e9')),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
        const splice = (bytes, [at, cut, added]) =>
          Buffer.concat([bytes.subarray(0, at), Buffer.from(added), bytes.subarray(at + cut)]);
        return survives(name, edits.reduce(splice, Buffer.from(text)));
      }),
      runs,
    );
  });

  test('when attributes of the XML hold the wrong thing', async () => {
    const parts = sample('cave.tmx').split('"');
    const edit = fc.tuple(
      fc.nat((parts.length - 3) / 2),
      fc.constantFrom(...ODD_VALUES.filter((value) => typeof value !== 'object')),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) =>
        survives('cave.tmx', edits.reduce((all, [at, value]) => all.with(2 * at + 1, value), parts).join('"')),
      ),
      runs,
    );
  });

  test.each(['cave.tmj', 'rooms.ldtk'])('when values of %s are of the wrong type or missing', async (name) => {
    const slots = (value) =>
      value && typeof value === 'object'
        ? Object.keys(value).flatMap((key) => [[value, key], ...slots(value[key])])
        : [];
    const edit = fc.tuple(
      fc.nat(slots(JSON.parse(sample(name))).length - 1),
      fc.constantFrom(undefined, ...ODD_VALUES),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
        const root = JSON.parse(sample(name));
        const all = slots(root);
        for (const [at, value] of edits) all[at][0][all[at][1]] = value;
        return survives(name, root, { wholeWorld: true });
      }),
      runs,
    );
  });
});
