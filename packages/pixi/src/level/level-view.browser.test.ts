import { expect, test } from 'vitest';
import { usePage } from '../testing/use-page.ts';

const inPage = usePage();

test.each([false, true])('no line shows between tiles at any zoom or offset, with antialias %s', async (antialias) => {
  const seen = await inPage(async ({ screen, paintedLevel, tileset, World, LevelView }, antialias) => {
    const { camera, stage, colors } = await screen({ x: 20, y: 20 }, { antialias, snapToPixels: false });
    const view = stage.addChild(
      new LevelView(new World({ level: paintedLevel([tileset], { width: 120, height: 120 }) })),
    );
    await view.loaded();
    const found = new Set();
    for (const zoom of [1.3, 3.7, 7.5, 16, 21.33, 33.3, 100.1]) {
      for (const offset of [0, 0.5, 0.31]) {
        camera.zoom = zoom;
        camera.jumpTo({ x: 64 + offset / zoom, y: 56 - offset / zoom });
        view.update(camera);
        for (const color of colors()) found.add(color);
      }
    }
    return [...found];
  }, antialias);
  expect(seen).toEqual(['g']);
});

test('a large level draws no more than a small one', async () => {
  const [small, large] = await inPage(async ({ screen, paintedLevel, tileset, World, LevelView }) => {
    const { camera } = await screen({ x: 20, y: 20 });
    const quadsIn = (node) =>
      (node.geometry?.positions.length ?? 0) / 8 + node.children.reduce((sum, child) => sum + quadsIn(child), 0);
    const counts = [];
    for (const size of [40, 400]) {
      const view = new LevelView(new World({ level: paintedLevel([tileset], { width: size, height: size }) }));
      await view.loaded();
      view.update(camera);
      counts.push(quadsIn(view));
    }
    return counts;
  });
  expect(small).toBe(64);
  expect(large).toBe(small);
});

test('where an image is damaged, it is named and the collision is drawn as plain shapes', async () => {
  const { missing, inside, outside } = await inPage(async ({ screen, paintedLevel, World, LevelView }) => {
    const { camera, stage, colorAt } = await screen({ x: 2, y: 2 });
    const level = paintedLevel([{ source: 'rocks.png', bytes: new Uint8Array(4) }], { width: 4, height: 2 });
    const view = stage.addChild(new LevelView(new World({ level })));
    const missing = await view.loaded();
    view.update(camera);
    return { missing, inside: colorAt(1.5, 0.5), outside: colorAt(1.5, 2.5) };
  });
  expect(missing).toEqual(['rocks.png']);
  expect(inside).toMatch(/^#/);
  expect(outside).toBe('.');
});

test('art that lacks the terrain has the collision drawn with it', async () => {
  const [without, withShapes] = await inPage(async ({ screen, paintedLevel, tileset, World, LevelView }) => {
    const { camera, stage, colorAt } = await screen({ x: 2, y: 2 });
    const colors = [];
    for (const lacksTerrain of [false, true]) {
      const level = paintedLevel([tileset], { width: 4, height: 2 });
      Object.assign(level.art, { lacksTerrain, layers: [{ ...level.art.layers[0], sprites: () => [] }] });
      const view = stage.addChild(new LevelView(new World({ level })));
      await view.loaded();
      view.update(camera);
      colors.push(colorAt(1.5, 0.5));
    }
    return colors;
  });
  expect(without).toBe('.');
  expect(withShapes).toMatch(/^#/);
});

test('changed tiles show at once, and a rewind brings the art back', async () => {
  const [changed, rewound] = await inPage(async ({ screen, paintedLevel, tileset, World, LevelView, TileGrid }) => {
    const { camera, stage, colorAt } = await screen({ x: 2, y: 2 });
    const tiles = new TileGrid().set(1, 0, 'square').set(2, 0, 'square');
    const world = new World({ level: paintedLevel([tileset], { width: 4, height: 1, tiles }) });
    const view = stage.addChild(new LevelView(world));
    await view.loaded();
    const look = () => {
      view.update(camera);
      return [colorAt(0.5, 0.5), colorAt(1.5, 0.5), colorAt(2.5, 0.5)];
    };
    const before = world.checkpoint();
    world.physics.setTile(0, 0, 'square');
    world.physics.setTile(1, 0, null);
    const changed = look();
    world.rewind(before);
    return [changed, look()];
  });
  expect(changed).toEqual([expect.stringMatching(/^#/), '.', 'g']);
  expect(rewound).toEqual(['g', 'g', 'g']);
});

test("a platform's art moves with it, an object can be hidden, and a transparent colour is left out", async () => {
  const seen = await inPage(async ({ screen, paintedLevel, tileset, sprite, image, World, LevelView }) => {
    const { camera, stage, colorAt } = await screen({ x: 4, y: 4 });
    const platforms = [{ x: 1, y: 3, width: 1, height: 1, path: [{ x: 7, y: 3 }], speed: 3 }];
    const layers = [{ sprites: [sprite(1, 1, 3, { platform: 0 }), sprite(1, 1, 5, { object: 7 })] }];
    const levelOf = (top) => paintedLevel([tileset, top], { width: 8, height: 1, platforms, layers });
    const world = new World({ level: levelOf({ source: image('b') }) });
    const view = stage.addChild(new LevelView(world));
    const look = async () => {
      await view.loaded();
      view.update(camera);
      return colorAt(1.5, 3.5) + colorAt(4.5, 3.5) + colorAt(1.5, 5.5);
    };
    const seen = [await look()];
    for (let i = 0; i < 60; i++) world.step();
    view.setObjectVisible(7, false);
    seen.push(await look());
    world.setLevel(levelOf({ source: image('m') }));
    seen.push(await look());
    world.setLevel(levelOf({ source: image('m'), transparentColor: '#ff00ff' }));
    return [...seen, await look()];
  });
  expect(seen).toEqual(['b.b', '.b.', 'm.m', '...']);
});

test('a distant layer moves at its parallax, and a repeating one has no end', async () => {
  const seen = await inPage(async ({ screen, paintedLevel, tileset, sprite, image, World, LevelView }) => {
    const { camera, stage, colorAt } = await screen({ x: 100, y: 4 });
    const layers = [
      { sprites: [sprite(1, 50, 3)], parallax: { x: 0.5, y: 1 } },
      { sprites: [sprite(1, 0, 5)], repeatX: true },
    ];
    const level = paintedLevel([tileset, { source: image('b') }], { width: 8, height: 1, layers });
    const view = stage.addChild(new LevelView(new World({ level })));
    await view.loaded();
    view.update(camera);
    return [3.5, 5.5].map((y) => colorAt(99.5, y) + colorAt(100.5, y));
  });
  expect(seen).toEqual(['.b', 'bb']);
});

test('an image that the loader did not find is not fetched, and the console names it', async () => {
  const seen = await inPage(async ({ screen, paintedLevel, tileset, warnings, World, LevelView }) => {
    const { camera, stage, colorAt } = await screen({ x: 2, y: 2 });
    // Its source would load, so a fetch would show as green.
    const images = [
      { ...tileset, isMissing: true },
      { source: 'art/rocks.png', isMissing: true },
    ];
    warnings.length = 0;
    const view = stage.addChild(new LevelView(new World({ level: paintedLevel(images, { width: 4, height: 2 }) })));
    const failed = await view.loaded();
    view.update(camera);
    return { failed: failed.length, inside: colorAt(1.5, 0.5), warnings };
  });
  expect(seen).toEqual({
    failed: 2,
    inside: expect.stringMatching(/^#/),
    warnings: [expect.stringContaining('could not load a data URL, "art/rocks.png"')],
  });
});

test.each([
  [undefined, 'br', []],
  [['leaves'], 'rb', []],
  [[], 'rr', []],
  [['Leafs'], 'rr', [expect.stringMatching(/names "Leafs", but .* "FOREGROUND", "Leaves"/)]],
])('with the foreground %j, two layers show over a character as %s', async (foreground, colors, warned) => {
  const seen = await inPage(
    async ({ screen, paintedLevel, tileset, sprite, image, warnings, World, LevelView, Gizmos }, options) => {
      const { camera, stage, colorAt } = await screen({ x: 2, y: 2 });
      const layers = [
        { name: 'FOREGROUND', sprites: [sprite(1, 0, 1)] },
        { name: 'Leaves', sprites: [sprite(1, 1, 1)] },
      ];
      const world = new World({ level: paintedLevel([tileset, { source: image('b') }], { height: 1, layers }) });
      warnings.length = 0;
      const view = new LevelView(world, options);
      stage.addChild(view, new Gizmos().rect(0, 1, 2, 1).fill(0xff0000), view.foreground);
      const look = async () => {
        await view.loaded();
        view.update(camera);
        return colorAt(0.5, 1.5) + colorAt(1.5, 1.5);
      };
      const first = [await look(), [...warnings]];
      world.setLevel(paintedLevel([tileset], { height: 1 }));
      return [...first, await look()];
    },
    { foreground },
  );
  expect(seen).toEqual([colors, warned, 'rr']);
});

test("a moving platform's picture can be hidden like any object's", async () => {
  const seen = await inPage(async ({ screen, paintedLevel, tileset, sprite, image, World, LevelView }) => {
    const { camera, stage, colorAt } = await screen({ x: 4, y: 4 });
    const platforms = [{ x: 1, y: 3, width: 1, height: 1 }];
    const layers = [{ sprites: [sprite(1, 1, 3, { platform: 0, object: 2 })] }];
    const level = paintedLevel([tileset, { source: image('b') }], { height: 1, platforms, layers });
    const view = stage.addChild(new LevelView(new World({ level })));
    await view.loaded();
    return [true, false, true].map((isVisible) => {
      view.setObjectVisible(2, isVisible);
      view.update(camera);
      return colorAt(1.5, 3.5);
    });
  });
  expect(seen).toEqual(['b', '.', 'b']);
});

test('a misspelt or wrong option is an error', async () => {
  const make = (options) =>
    inPage(({ asciiLevel, World, LevelView }, given) => {
      new LevelView(new World({ level: asciiLevel('@\n#') }), given);
    }, options);
  await expect(make({ tileSet: {} })).rejects.toThrow('"tileSet" is not a known option');
  await expect(make({ foreground: 'Leaves' })).rejects.toThrow('foreground must be of type array');
  await expect(inPage(({ loadSheet }) => loadSheet({}, { smoth: true }))).rejects.toThrow('"smoth" is not a known');
});
