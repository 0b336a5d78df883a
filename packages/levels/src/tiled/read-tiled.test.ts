import { deflateSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { loadLevel } from '../index.ts';
import {
  contents,
  drawing,
  extent,
  flipped,
  layer,
  objects,
  open,
  props,
  SLOPE,
  sample,
  shaped,
  tileset,
  tmx,
} from '../testing/maps.ts';

describe('tile data', () => {
  const gids = [0, 1, 1, flipped(1, 'h')];
  const raw = Buffer.from(new Uint32Array(gids).buffer);
  // One frame that holds one block, stored as it is.
  const zstd = Buffer.concat([Buffer.from([0x28, 0xb5, 0x2f, 0xfd, 0x20, 16, (16 << 3) | 1, 0, 0]), raw]);
  test.each([
    ['CSV', `<data encoding="csv">\r\n0,1,\r\n1,${gids[3]}\r\n</data>`],
    [
      'XML tiles',
      `<data><tile/>${gids
        .slice(1)
        .map((gid) => `<tile gid="${gid}"/>`)
        .join('')}</data>`,
    ],
    ['base64', `<data encoding="base64">\n  ${raw.toString('base64')}\n </data>`],
    ['zlib', `<data encoding="base64" compression="zlib">${deflateSync(raw).toString('base64')}</data>`],
    ['gzip', `<data encoding="base64" compression="gzip">${gzipSync(raw).toString('base64')}</data>`],
    ['zstd', `<data encoding="base64" compression="zstd">${zstd.toString('base64')}</data>`],
  ])('reads %s', async (_, data) => {
    const level = await open(tmx(2, 2, `${tileset()}<layer name="Solid" width="2" height="2">${data}</layer>`));
    expect(drawing(level)).toEqual(['.#', '##']);
    expect(level.report.layers[0]).toMatchObject({ count: 3, flipped: 1 });
  });

  test('a map and its JSON export are the same level', async () => {
    const [xml, json] = await Promise.all(['cave.tmx', 'cave.tmj'].map((name) => open(sample(name))));
    expect(drawing(xml)).toEqual(['..==....', '........', '..../#\\.', '########']);
    expect(contents(json)).toEqual(contents(xml));
  });

  test('reads the JSON of old versions, with objects for lists and text for booleans', async () => {
    const set = { firstgid: 1, name: 's', tilewidth: 16, tileheight: 16, tileproperties: { 1: { oneway: 'true' } } };
    const layers = [{ type: 'tilelayer', name: 'a', width: 2, height: 1, data: [1, 2], properties: { solid: 'true' } }];
    const map = { width: 2, height: 1, tilewidth: 16, tileheight: 16, tilesets: [set], layers };
    expect(drawing(await loadLevel('old.json', { files: { 'old.json': map } }))).toEqual(['#=']);
  });

  test('an infinite map starts at its lowest, leftmost tile, however far apart its chunks are', async () => {
    const chunks =
      '<chunk x="-30000" y="-2" width="2" height="1">0,1</chunk><chunk x="30000" y="30000" width="1" height="1">1</chunk>';
    const level = await open(
      tmx(9, 9, `${tileset()}<layer name="Solid"><data encoding="csv">${chunks}</data></layer>`, 'infinite="1"'),
    );
    const cells = [];
    level.tiles.forEach((_, x, y) => {
      cells.push([x, y]);
    });
    expect([level.width, level.height, cells]).toEqual([
      60000,
      30003,
      [
        [59999, 0],
        [0, 30002],
      ],
    ]);
    expect(level.fromPixels({ x: 30000 * 16, y: 30001 * 16 })).toEqual({ x: 59999, y: 0 });
    expect(level.toPixels({ x: 0, y: 30003 })).toEqual({ x: -29999 * 16, y: -32 });
  });
});

describe('geometry', () => {
  test('a flipped tile has a flipped shape', async () => {
    const level = await open(
      tmx(3, 1, tileset(shaped(0, SLOPE)) + layer('a', [[1, flipped(1, 'h'), flipped(1, 'v')]])),
    );
    const column = (x) => [0.01, 0.24, 0.26, 0.74, 0.76, 0.99].map((y) => Number(level.isSolidAt(x, y))).join('');
    expect([column(0.25), column(1.25), column(2.25)]).toEqual(['110000', '111100', '000011']);
  });

  test('the diagonal flip comes before the other two', async () => {
    const bar = shaped(0, '<object x="0" y="0" width="8" height="4"/>');
    const level = await open(
      tmx(3, 1, tileset(bar) + layer('a', [['d', 'dh', 'dv'].map((flips) => flipped(1, flips))])),
    );
    expect([0, 1, 2].map((x) => extent(level.tiles.get(x, 0).shapes[0]))).toEqual([
      [0, 0.5, 0.25, 1],
      [0.75, 0.5, 1, 1],
      [0, 0, 0.25, 0.5],
    ]);
  });

  test('a shape keeps its offset within its tile', async () => {
    const shapes =
      '<object x="4" y="8"><polygon points="0,0 8,0 8,8"/></object><object x="8" y="8" width="8" height="8"/>';
    const [polygon, box] = (await open(tmx(1, 1, tileset(shaped(0, shapes)) + layer('a', [[1]])))).tiles.get(
      0,
      0,
    ).shapes;
    expect(polygon.points).toEqual([
      { x: 0.25, y: 0.5 },
      { x: 0.75, y: 0.5 },
      { x: 0.75, y: 0 },
    ]);
    expect(extent(box)).toEqual([0.5, 0, 1, 0.5]);
  });

  test('a tile object stands on its position, and a rectangle hangs from it', async () => {
    const both =
      '<object gid="1" x="32" y="160" width="16" height="16"/><object x="32" y="144" width="16" height="16"/>';
    const level = await open(tmx(10, 10, tileset() + objects('Collision', both)));
    expect(level.shapes.map(extent)).toEqual([
      [2, 0, 3, 1],
      [2, 0, 3, 1],
    ]);
  });

  test('objects turn clockwise about their anchor, and tile objects follow their alignment', async () => {
    const set = tileset('', 'tilewidth="16" tileheight="16" objectalignment="center"');
    const turned =
      '<object x="32" y="32" width="32" height="16" rotation="90"/><object gid="1" x="32" y="32" width="32" height="16" rotation="90"/>';
    expect((await open(tmx(4, 4, set + objects('Collision', turned)))).shapes.map(extent)).toEqual([
      [1, 0, 2, 2],
      [1.5, 1, 2.5, 3],
    ]);
  });

  test('ellipses and capsules are round, and a flat rectangle is a line', async () => {
    const shapes =
      '<object width="32" height="32"><ellipse/></object><object x="32" width="64" height="32"><capsule/></object><object x="96" y="16" width="16"/>';
    const level = await open(tmx(8, 2, objects('Collision', shapes)));
    expect(
      [
        [1, 1.95],
        [0.2, 1.8],
        [3.1, 1.99],
        [2.2, 1.8],
      ].map(([x, y]) => level.isSolidAt(x, y)),
    ).toEqual([true, false, true, false]);
    expect(level.shapes[2]).toEqual({
      kind: 'solid',
      open: true,
      points: [
        { x: 6, y: 1 },
        { x: 7, y: 1 },
      ],
    });
  });

  test('freehand corners snap to the edges of their tile, and whole pixels stay', async () => {
    const tiles =
      shaped(0, '<object x="0.2" y="15.8"><polygon points="0,0 16,-15.7 15.7,0.3"/></object>') +
      shaped(1, '<object x="1" width="15" height="16"/>');
    expect(drawing(await open(tmx(2, 1, tileset(tiles) + layer('a', [[1, 2]]))))).toEqual(['/?']);
  });

  test('offsets of groups add up, and a hidden layer still collides', async () => {
    const nested = (x) =>
      `<group name="g" offsetx="-16" visible="0">${layer('Solid', [[1, 1, 0, 0]], '', `offsetx="${x}"`)}</group>`;
    const level = await open(tmx(4, 1, tileset() + nested(48)));
    expect([drawing(level), level.art.layers]).toEqual([['..##'], []]);
    expect((await open(tmx(4, 1, tileset() + nested(24)))).shapes.map(extent)).toEqual([[0.5, 0, 2.5, 1]]);
  });

  test('a tile larger than the grid grows up and to the right, unless it is drawn at the size of the grid', async () => {
    const load = (more) =>
      open(tmx(4, 4, tileset('', `tilewidth="32" tileheight="48" ${more}`) + layer('Solid', [[0], [0], [0], [1]])));
    expect((await load('')).shapes.map(extent)).toEqual([[0, 0, 2, 3]]);
    expect(drawing(await load('tilerendersize="grid"')).at(-1)).toBe('#...');
  });

  test('a grid that is not square keeps its proportions', async () => {
    const map = tmx(2, 1, tileset('', 'tilewidth="32" tileheight="16"') + layer('Solid', [[0, 1]])).replace(
      'tilewidth="16"',
      'tilewidth="32"',
    );
    const level = await open(map);
    expect([level.width, level.shapes.map(extent)]).toEqual([4, [[2, 0, 4, 1]]]);
  });

  test('pixelsPerUnit scales everything', async () => {
    const level = await open(sample('cave.tmx'), { pixelsPerUnit: 8 });
    expect(level).toMatchObject({ width: 16, height: 8, spawn: { x: 3, y: 2 } });
    expect([level.isSolidAt(9, 2.9), level.isSolidAt(9, 3.1), level.isSolidAt(15.9, 0.1)]).toEqual([true, false, true]);
  });

  test('layers that fill one cell share one merged tile', async () => {
    const level = await open(tmx(2, 1, tileset() + layer('Solid', [[1, 1]]) + layer('Water', [[1, 1]])));
    expect(level.tiles.get(0, 0).shapes.map(({ kind }) => kind)).toEqual(['solid', 'water']);
    expect(level.tiles.get(1, 0)).toBe(level.tiles.get(0, 0));
  });

  test('a shape with no area is left out with a warning', async () => {
    const level = await open(tmx(2, 2, objects('Collision', '<object><polygon points="0,0 8,8 16,16"/></object>')));
    expect([level.shapes, level.warnings[0]]).toEqual([[], expect.stringContaining('no length or no area')]);
  });
});

describe('linked files', () => {
  const set = {
    name: 'things',
    tilewidth: 32,
    tileheight: 32,
    tiles: [
      {
        id: 5,
        type: 'Crate',
        image: 'art/box.png',
        imagewidth: 32,
        imageheight: 16,
        properties: [{ name: 'a', type: 'int', value: 1 }],
      },
    ],
  };
  const templates = {
    'parts/crate.tx': `<template><tileset firstgid="3" source="../things.tsj"/><object name="box" gid="8">${props({ b: 2, c: 2 })}</object></template>`,
    'parts/crate.tj': {
      type: 'template',
      tileset: { firstgid: 3, source: '../things.tsj' },
      object: {
        name: 'box',
        gid: 8,
        properties: [
          { name: 'b', value: 2 },
          { name: 'c', value: 2 },
        ],
      },
    },
  };

  test.each(Object.keys(templates))('an object takes what it lacks from %s, then from its tile', async (path) => {
    const map = tmx(4, 4, objects('o', `<object id="7" template="${path}" x="16" y="64">${props({ c: 3 })}</object>`));
    const level = await open(map, {}, { ...templates, 'things.tsj': set });
    expect(level.objects).toEqual([
      {
        id: '7',
        name: 'box',
        type: 'Crate',
        layer: 'o',
        x: 1,
        y: 0,
        width: 2,
        height: 1,
        properties: { a: 1, b: 2, c: 3 },
      },
    ]);
    expect(level.files).toEqual(['map.tmx', path, 'things.tsj', 'art/box.png']);
  });

  test('properties keep their types, in classes and lists too', async () => {
    const all = `<properties><property name="n" type="int" value="2"/><property name="text">two\nlines</property><property name="__proto__" value="x"/>
      <property name="c" type="class"><properties><property name="on" type="bool" value="false"/></properties></property>
      <property name="l" type="list"><item type="float" value="0.5"/></property></properties>`;
    const { properties } = await open(tmx(1, 1, all));
    expect(Object.entries(properties)).toEqual([
      ['n', 2],
      ['text', 'two\nlines'],
      ['__proto__', 'x'],
      ['c', { on: false }],
      ['l', [0.5]],
    ]);
  });
});

describe('art', () => {
  test('places tiles by their margin, spacing and flips, and links the pictures of objects', async () => {
    const set = tileset('', 'tilewidth="16" tileheight="16" margin="1" spacing="2"');
    const things = objects(
      'o',
      '<object name="Player" gid="1" y="32"/><object type="Lift" gid="1" x="16" y="16"/><object gid="1" visible="0"/>',
    );
    const { art, report } = await open(
      tmx(
        2,
        2,
        set +
          layer('a', [
            [0, flipped(6, 'h')],
            [0, 0],
          ]) +
          things,
      ),
    );
    expect([...art.layers[0].sprites()]).toEqual([
      { frame: 0, x: 2, y: 2, acrossX: -1, acrossY: 0, downX: 0, downY: -1 },
    ]);
    expect(art.frames[0]).toEqual({ image: 0, x: 19, y: 19, width: 16, height: 16 });
    expect(art.images).toEqual([{ source: 'set.png', bytes: new Uint8Array(1) }]);
    expect([...art.layers[1].sprites()]).toMatchObject([{ object: 1, platform: 0 }, { object: report.spawn.object }]);
  });

  test('an image layer takes opacity, tint and parallax from its groups', async () => {
    const image =
      '<imagelayer name="Sky" offsetx="16" y="99" opacity="0.5" parallaxx="0.5" tintcolor="#ff8000" repeatx="1"><image source="set.png" trans="FF00FF"/></imagelayer>';
    const { art } = await open(
      tmx(
        2,
        2,
        `<group opacity="0.5" parallaxx="0.5" tintcolor="#80ffff">${image}</group>`,
        'backgroundcolor="#ff102030"',
      ),
    );
    expect(art).toMatchObject({ backgroundColor: '#102030', images: [{ transparentColor: '#ff00ff' }] });
    expect(art.layers[0]).toMatchObject({ opacity: 0.25, parallax: { x: 0.25, y: 1 }, tint: '#808000', repeatX: true });
    expect([...art.layers[0].sprites()]).toMatchObject([{ x: 1, y: 2, acrossX: 1 / 16, downY: -1 / 16 }]);
  });

  test('draws cells in the render order of the map', async () => {
    const { art } = await open(
      tmx(
        2,
        2,
        tileset() +
          layer('a', [
            [1, 1],
            [1, 1],
          ]),
        'renderorder="left-up"',
      ),
    );
    expect([...art.layers[0].sprites()].map(({ x, y }) => `${x},${y}`)).toEqual(['1,1', '0,1', '1,2', '0,2']);
  });
});
