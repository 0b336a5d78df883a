import { World } from '@surefoot/core';
import { expect, test } from 'vitest';
import { loadLevel } from '../index.ts';
import { drawing, extent, sample } from '../testing/maps.ts';
import { walker } from '../testing/walker.ts';

function openRooms(options = {}, edit = () => {}) {
  const project = JSON.parse(sample('rooms.ldtk'));
  const files = { 'rooms.ldtk': project, 'cave.png': '/assets/cave-1a2b.png' };
  edit(project, files);
  return loadLevel('rooms.ldtk', { ...options, files });
}

test('opens the level with the player, whose feet are at its pivot', async () => {
  const level = await openRooms();
  expect(level).toMatchObject({ spawn: { x: 1.5, y: 1 }, warnings: [], properties: { title: 'Entrée' } });
  expect(level.objects).toMatchObject([
    { type: 'Player', x: 1, y: 1, width: 1, height: 1.5, properties: { lives: 3 } },
  ]);
  expect(level.report.levels.map(({ isLoaded }) => isLoaded)).toEqual([false, true]);
});

test('reads IntGrid values by their names, and entities by their types and fields', async () => {
  const level = await openRooms({ level: 'hall' });
  expect(drawing(level)).toEqual(['......', '...==.', '......', '####~#']);
  expect([level.shapes[0].kind, extent(level.shapes[0])]).toEqual(['ladder', [1, 1, 2, 4]]);
  expect(level.platforms).toMatchObject([{ x: 3, y: 3.5, width: 2, path: [{ x: 3, y: 1.5 }], speed: 2 }]);
});

test('says when a bare IntGrid is all that there is of the floors', async () => {
  const bare = await openRooms({ level: 'Hall' }, ({ levels }) => {
    for (const layer of levels[0].layerInstances) Object.assign(layer, { autoLayerTiles: [], gridTiles: [] });
  });
  expect(bare.art.lacksTerrain).toBe(true);
  expect((await openRooms({ level: 'Hall' })).art.lacksTerrain).toBe(false);
});

test('lists the levels when asked for one that is not there', async () => {
  await expect(openRooms({ level: 'Attic' })).rejects.toThrow(
    'rooms.ldtk: there is no level "Attic". Its levels are: "Hall", "Porch".',
  );
});

test('joins a world by the positions of its levels, at one depth', async () => {
  const level = await openRooms({ wholeWorld: true }, ({ levels }) =>
    levels.push({ ...levels[0], worldX: 999, worldDepth: 1 }),
  );
  expect([drawing(level).at(-1), level.spawn]).toEqual(['##########~#', { x: 1.5, y: 1 }]);
});

test('in a joined world the hero walks from room to room', async () => {
  const level = await openRooms({ wholeWorld: true });
  const world = new World({ level });
  const { body, actions } = world.spawn(walker, level.spawn);
  actions.play('move', { x: 1 });
  for (let tick = 0; tick < 300 && body.position.x < 8; tick++) {
    world.step();
    expect(body.position.y).toBeCloseTo(1);
  }
  expect(body.position.x).toBeGreaterThanOrEqual(8);
});

test('joins a linear world in the order of its levels', async () => {
  const level = await openRooms({ wholeWorld: true }, (project) => {
    project.worldLayout = 'LinearHorizontal';
    for (const room of project.levels) Object.assign(room, { worldX: -1, worldY: -1 });
  });
  expect([drawing(level).at(-1), level.spawn]).toEqual(['####~#######', { x: 7.5, y: 1 }]);
});

test('needs the world for a name that two worlds use', async () => {
  const split = (project) => {
    project.worlds = project.levels.map((room, i) => ({
      identifier: `W${i}`,
      levels: [{ ...room, identifier: 'Start' }],
    }));
    project.levels = [];
  };
  await expect(openRooms({ level: 'Start' }, split)).rejects.toThrow('several worlds: "W0", "W1"');
  expect((await openRooms({ level: 'Start', world: 'W0' }, split)).platforms).toHaveLength(1);
});

test('reads levels from files of their own', async () => {
  const separate = (project, files) => {
    project.levels = project.levels.map((room) => {
      files[`rooms/${room.identifier}.ldtkl`] = room;
      return { ...room, layerInstances: null, externalRelPath: `rooms/${room.identifier}.ldtkl` };
    });
  };
  const level = await openRooms({}, separate);
  expect(level.id).toBe((await openRooms()).id);
  expect(level.files).toEqual(['rooms.ldtk', 'cave.png', 'rooms/Hall.ldtkl', 'rooms/Porch.ldtkl']);
});

test('a layer on a finer grid keeps its true size', async () => {
  const level = await openRooms({}, ({ levels }) =>
    Object.assign(levels[1].layerInstances[1], { __gridSize: 8, __pxTotalOffsetY: 32 }),
  );
  expect(level.shapes.map(extent)).toEqual([[0, 0, 3, 0.5]]);
});

test('reads the sparse IntGrid of old versions', async () => {
  const level = await openRooms({}, ({ levels }) =>
    Object.assign(levels[1].layerInstances[1], { intGridCsv: undefined, intGrid: [{ coordId: 19, v: 0 }] }),
  );
  expect(drawing(level).at(-1)).toBe('.#....');
});

test('tiles take their meaning from enum tags and custom data', async () => {
  const gridTiles = [0, 1, 2].map((t) => ({ px: [t * 16, 48], src: [t * 16, 0], f: 0, t }));
  const level = await openRooms({}, ({ levels }) =>
    Object.assign(levels[1].layerInstances[1], { __identifier: 'Tiles', __type: 'Tiles', gridTiles }),
  );
  expect(drawing(level).at(-1)).toBe('#.=...');
});

test('owns up to IntGrid values that it does not know, until they are mapped', async () => {
  const rename = ({ defs }) => Object.assign(defs.layers[1].intGridValues[1], { identifier: 'goo' });
  expect((await openRooms({ level: 'Hall' }, rename)).warnings[0]).toMatch(/read as solid: "goo".*intGrid/);
  expect(drawing(await openRooms({ level: 'Hall', intGrid: { goo: 'slope-up', 2: 'hazard' } }, rename))).toEqual([
    '......',
    '...//.',
    '......',
    '####^#',
  ]);
});

test('draws auto-layer tiles over the background image, and repeats the tile of an entity', async () => {
  const { art } = await openRooms({}, ({ levels, defs }) => {
    Object.assign(levels[1], {
      bgRelPath: 'cave.png',
      __bgPos: { cropRect: [0, 0, 48, 32], scale: [2, 2], topLeftPx: [0, 0] },
    });
    defs.entities.push({ uid: 0, tileRenderMode: 'Repeat' });
    levels[1].layerInstances[0].entityInstances[0].__tile = { tilesetUid: 3, x: 0, y: 16, w: 16, h: 16 };
  });
  expect(art.images).toEqual([{ source: '/assets/cave-1a2b.png' }]);
  expect(art.layers.map((it) => [...it.sprites()])).toMatchObject([
    [{ x: 0, y: 4, acrossX: 6, downY: -4 }],
    [{ x: 1, y: 1, acrossX: -1 }],
    [
      { y: 2.5, downY: -1, object: 0 },
      { y: 1.5, downY: -0.5, object: 0 },
    ],
  ]);
});
