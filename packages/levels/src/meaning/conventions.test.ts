import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { drawing, flipped, layer, objects, open, props, SLOPE, shaped, tileset, tmx } from '../testing/maps.ts';
import { CONVENTIONS, VOCABULARY } from './conventions.ts';

const BOX = 'x="0" y="0" width="16" height="16"';
const FLOOR = objects('Floor', '<object x="0" y="16" width="16" height="1"/>');
const tile = (id, values, type = '') => `<tile id="${id}" type="${type}">${props(values)}</tile>`;
const row = async (width, body, options) => drawing(await open(tmx(width, 1, body), options))[0];
const warningsOf = async (width, body, options) => (await open(tmx(width, 1, body), options)).warnings.join('\n');

test('the docs show the tables that the code uses', () => {
  const docs = readFileSync(new URL('../../../../docs/levels.md', import.meta.url), 'utf8');
  const table = (heading) =>
    docs
      .split(heading)[1]
      .split('\n\n')[0]
      .split('\n')
      .slice(2)
      .map((line) =>
        line
          .split('|')
          .slice(1, -1)
          .map((cell) => cell.trim()),
      );
  expect(table('| meaning | looked for in | words |')).toEqual(
    CONVENTIONS.map(({ meaning, places, words, isLikely }) => [
      meaning + (isLikely ? ' (likely)' : ''),
      places.join(', '),
      words,
    ]),
  );
  expect(table('| use | words |').map(([, words]) => words)).toEqual(Object.values(VOCABULARY));
});

describe('conventions', () => {
  test.each([
    [
      '#',
      [
        'Collisions',
        'COLLISION_LAYER',
        'solids',
        'Ground 2',
        'walls',
        'Platforms',
        'terrainTiles',
        'Stone wall',
        'groundlayer',
        'Colisión',
      ],
    ],
    ['=', ['OneWayPlatforms', 'one-way', 'jump_thru', 'Semi Solid', 'oneway collision']],
    ['H', ['Ladders', 'Ropes', 'ladder collision']],
    ['~', ['Water', 'deep_water']],
    ['^', ['Spikes', 'Player Death Zones', "Don't Touch", 'lava']],
    [
      '.',
      [
        'Background',
        'BackGround',
        'Wall_shadows',
        'Ground decorations',
        'bg water',
        'Enemy collisions',
        'no collision',
        'Underground',
      ],
    ],
  ])('layer names give %s', async (symbol, names) => {
    for (const name of names)
      expect([name, await row(1, tileset() + layer(name, [[1]]) + FLOOR)]).toEqual([name, symbol]);
  });

  test.each([
    [
      '#',
      [
        { Solid: true },
        { collides: 'TRUE' },
        { isSolid: 'yes' },
        { is_collidable: 1 },
        { blocked: '' },
        { collision: 'full' },
        { type: 'wall' },
        { collideUp: true, collideDown: true },
      ],
    ],
    [
      '=',
      [
        { oneWay: true, solid: true },
        { collision: 'top' },
        { collision: 'oneWay' },
        { collideUp: true, collideDown: false },
        { isPlatform: true },
      ],
    ],
    ['H', [{ climbable: true, collides: false }, { ladder: 'top' }]],
    ['^', [{ isSpike: true }, { damage: 2 }]],
    [
      '.',
      [
        { solid: false },
        { collides: 'false' },
        { collision: 'none' },
        { collision: 'Passable' },
        { damage: 0 },
        { type: 'top' },
        { floor: 'wooden' },
      ],
    ],
  ])('tile properties give %s', async (symbol, list) => {
    for (const values of list)
      expect([values, await row(1, tileset(tile(0, values)) + layer('a', [[1]]) + FLOOR)]).toEqual([values, symbol]);
  });

  test.each([
    ['type="Wall"', {}, 'solid'],
    ['class="platform"', {}, 'ledge'],
    ['name="ladder_2"', {}, 'ladder'],
    ['name="KillZone"', {}, 'hazard'],
    ['type="Door"', { solid: true }, 'solid'],
    ['', { bodyType: 'static', floating: true }, 'ledge'],
    ['', { bodyType: 'dynamic' }, undefined],
    ['type="WaterBottle"', {}, undefined],
    ['type="Button" name="lift"', {}, undefined],
    ['type="GroundEnemy"', { collides: true }, undefined],
    ['name="Player"', { collidable: true, climb: true }, undefined],
  ])('an object with %s and %j is %s', async (attributes, values, kind) => {
    const thing = objects('Things', `<object ${attributes} ${BOX}>${props(values)}</object>`);
    const level = await open(tmx(1, 1, tileset() + layer('Solid', [[1]]) + thing));
    expect(level.shapes[0]?.kind).toBe(kind);
    expect(level.objects[0].properties).toEqual(values);
  });

  test('a tile says more than its layer, and a layer more than a tile that only collides or does not', async () => {
    const set = tileset(tile(1, { oneway: true }) + tile(2, { collides: true }) + tile(3, { collides: false }));
    expect(await row(3, set + layer('Collision', [[1, 2, 3]]))).toBe('#=#');
    expect(await row(3, set + layer('Ladders', [[1, 3, 4]]) + FLOOR)).toBe('HHH');
  });

  test('a layer takes the marks of its group, and its class counts as a name', async () => {
    expect(await row(1, `${tileset()}<group name="Hazards">${layer('a', [[1]])}</group>${FLOOR}`)).toBe('^');
    expect(await row(1, tileset() + layer('a', [[1]], '', 'class="Water"') + FLOOR)).toBe('~');
  });

  test('solid tiles do not collide in the background or in parallax, but a ladder in the background does', async () => {
    const set = tileset(tile(0, { solid: true }) + tile(1, { ladder: true }) + shaped(2, SLOPE));
    expect(await row(3, set + layer('Background', [[1, 2, 3]]) + FLOOR)).toBe('.H.');
    expect(await row(3, set + layer('a', [[1, 2, 3]], '', 'parallaxx="0.5"') + FLOOR)).toBe('...');
  });

  test('a likely name gives way to plainer marks', async () => {
    expect(await row(2, tileset(tile(0, { collides: true })) + layer('Ground', [[1, 2]]))).toBe('#.');
    const beside = tileset() + layer('Ground', [[1, 1]]) + layer('Collision', [[0, 1]]);
    expect(await row(2, beside)).toBe('.#');
    expect(await warningsOf(2, beside)).toMatch(
      /"Ground" has a solid name.*"Collision" holds the collision.*layers: \{ "Ground": "solid" \}/,
    );
    expect(await row(3, tileset(shaped(0, `<object ${BOX}/>`)) + layer('Ground', [[1, 1, 2]]))).toBe('##.');
    expect(await row(3, tileset(shaped(0, SLOPE)) + layer('Ground', [[1, 1, 2]]))).toBe('//#');
  });

  test('platforms are ledges beside something solid, and solid on their own', async () => {
    expect(await row(2, tileset() + layer('Solid', [[1, 0]]) + layer('Platforms', [[0, 1]]))).toBe('#=');
    const alone = await open(
      tmx(2, 1, tileset() + layer('Art', [[1, 0]]) + objects('o', `<object type="platform" ${BOX}/>`)),
    );
    expect([drawing(alone), alone.shapes[0].kind]).toEqual([['..'], 'solid']);
  });

  test('each shape of a tile can have its own meaning', async () => {
    const shapes = '<object y="8" width="16" height="8"/><object type="spikes" width="16" height="8"/>';
    const level = await open(tmx(1, 1, tileset(shaped(0, shapes)) + layer('a', [[1]])));
    expect(level.tiles.get(0, 0).shapes.map(({ kind }) => kind)).toEqual(['solid', 'hazard']);
  });

  test('a slope with no shape leans on its neighbours, with a warning', async () => {
    const level = await open(
      tmx(
        5,
        2,
        tileset(tile(1, {}, 'slope')) +
          layer('Ground', [
            [0, 2, 1, 2, 0],
            [1, 1, 1, 1, 1],
          ]),
      ),
    );
    expect([drawing(level)[0], level.warnings[0]]).toEqual(['./#\\.', expect.stringContaining('slopes with no shape')]);
  });

  test('properties give the surface, and a wrong value is left out with a warning', async () => {
    const set = tileset(tile(0, { ice: true, conveyor: -2, bounce: 99, material: 'glass' }));
    const level = await open(tmx(2, 1, set + layer('Ground', [[1, 2]], props({ friction: 2 }))));
    expect([0, 1].map((x) => level.tiles.get(x, 0).shapes[0].surface)).toEqual([
      { friction: 0.1, conveyor: -2, tag: 'glass' },
      { friction: 2 },
    ]);
    expect(level.warnings).toContainEqual(expect.stringContaining('"bounce" was left out'));
  });
});

describe('doubts', () => {
  test('marks that conflict name both rules and the option that settles them', async () => {
    const body = tileset(tile(0, { solid: true, water: true })) + layer('a', [[1]]) + FLOOR;
    expect(await warningsOf(1, body)).toMatch(/"water" says water.*"solid" says solid.*tiles: \{ "set": \{ 0/);
    expect(await warningsOf(1, body, { tiles: { set: { 0: 'water' } } })).not.toContain('conflict');
    expect(await warningsOf(2, tileset(tile(0, { solid: false })) + layer('Collision', [[1, 2]]))).toContain(
      'marks that conflict',
    );
  });

  test('where nothing is marked, the likeliest layer is taken, and the warning lists them all', async () => {
    const body = tileset() + layer('Paper', [[1, 1, 1]]) + layer('Bits', [[1, 1, 0]]) + layer('Main', [[0, 0, 1]]);
    expect(await row(3, body)).toBe('..#');
    expect(await warningsOf(3, body)).toMatch(/Layers seen: "Paper", "Bits", "Main".*layers: \{ "Main": "solid" \}/);
    expect(await row(2, tileset() + layer('background', [[1, 0]]))).toBe('#.');
    expect((await open(tmx(1, 1, objects('Object Layer 1', `<object ${BOX}/>`)))).shapes).toHaveLength(1);
  });

  test('with the conventions off, nothing is guessed', async () => {
    const body = tileset(shaped(0, SLOPE)) + layer('Collision', [[1, 0]]);
    expect(await row(2, body, { conventions: false })).toBe('..');
    expect(await warningsOf(2, body, { conventions: false })).toMatch(/Nothing is solid.*Layers seen: "Collision"/);
  });

  test('a ground that fills the map is pointed out', async () => {
    expect(await warningsOf(2, tileset() + layer('Ground', [[1, 1]]))).toMatch(/fills the map.*"Ground": "none"/);
  });

  test('unmarked shapes beside solid ones are pointed out', async () => {
    expect(await warningsOf(1, objects('Things', `<object type="Floor" ${BOX}/><object ${BOX}/>`))).toContain(
      '1 unmarked shape',
    );
  });
});

describe('mappings', () => {
  test('tile ids give the square, the six slopes and the ledge, and flips still apply', async () => {
    const pieces = [
      'square',
      'slope-up',
      'slope-down',
      'slope-up-low',
      'slope-up-high',
      'slope-down-high',
      'slope-down-low',
      'ledge',
    ];
    const body = tileset(shaped(0, SLOPE)) + layer('Water', [[1, 2, 3, 4, 5, 6, 7, 8, flipped(4, 'h'), 9]]);
    expect(await row(10, body, { tiles: { set: { ...pieces } } })).toBe('#/\\abcd=d~');
  });

  test('a layer that is mapped overrules the marks of its tiles, but not their mappings', async () => {
    const body = tileset(tile(0, { oneway: true }) + tile(1, { sticky: true })) + layer('Background', [[1, 2]]);
    expect(await row(2, body, { layers: { background: 'solid' }, properties: { Sticky: 'hazard' } })).toBe('#^');
    expect(await row(2, body, { layers: { Background: 'none' }, properties: { sticky: 'hazard' } })).toBe('..');
  });

  test('objects are mapped by id before type', async () => {
    const body = objects('Collision', [1, 2].map((id) => `<object id="${id}" type="Wall" ${BOX}/>`).join(''));
    const level = await open(tmx(1, 1, body), { objects: { Wall: 'water', '#2': 'ladder' } });
    expect(level.shapes.map(({ kind }) => kind)).toEqual(['water', 'ladder']);
  });

  test('a name that matches nothing is a warning, and a wrong option an error', async () => {
    expect(await warningsOf(1, FLOOR, { layers: { Flor: 'solid' } })).toContain(
      'names "Flor", which this level does not use. It uses: "Floor"',
    );
    await expect(row(1, FLOOR, { layers: { Floor: 'hard' } })).rejects.toThrow(/layers.Floor must be "solid" or/);
    await expect(row(1, FLOOR, { layer: {} })).rejects.toThrow('"layer" is not a known option');
  });
});
