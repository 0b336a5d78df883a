import { describe, expect, test } from 'vitest';
import { boxShape, Level, LIMITS, Physics, SurefootError } from '../index.ts';
import { drawn, FLOOR, HILL, scene } from '../testing/scene.ts';

const ROOM = `
  ##########
  #........#
  #........#
  #........#
  #...@....#
  ##########`;

describe('starting inside something', () => {
  test.each([
    ['a tile', (physics) => physics.setTile(5, 1, 'square')],
    ['a platform', (physics) => physics.addPlatform({ x: 5, y: 1, width: 1, height: 1 })],
    ['a crate', (physics) => physics.addBody({ width: 1, height: 1, mask: ['level', 'character'] }, { x: 5.5, y: 1 })],
  ])('leaves %s by the shortest way, and gains no speed', (_, addBlock) => {
    const physics = new Physics({ level: drawn(ROOM) });
    addBlock(physics);
    const body = physics.addBody({}, { x: 4.925, y: 1 });
    for (let tick = 0; tick < 5; tick++) physics.step();
    expect(body.position.x).toBeCloseTo(4.625, 9);
    expect([body.position.y, body.velocity.x, body.velocity.y]).toEqual([1, 0, 0]);
  });

  test('leaves a slope along its normal, and a corner diagonally', () => {
    const slope = scene(HILL, { at: [6, 2.175] });
    slope.run(1);
    expect(slope.body.position.x).toBeCloseTo(5.9);
    const corner = scene(ROOM, { at: [1.2, 0.8] });
    corner.run(1);
    expect(corner.body.position).toEqual({ x: 1.375, y: 1 });
  });

  test('is freed from a small mass', () => {
    const { body, run } = scene('#####\n'.repeat(5), { at: [2.5, 2.5] });
    run(1);
    expect(body.position).toEqual({ x: 2.5, y: 5 });
  });

  test('says so once when there is no way out, and leaves when one is dug', () => {
    const { body, physics, run, heard } = scene(`${FLOOR}\n`.repeat(20), { at: [10, 9] });
    run(10, 8);
    expect([body.isStuck, body.position, heard]).toEqual([true, { x: 10, y: 9 }, ['stuck']]);
    physics.setTile(13, 9, null);
    physics.setTile(13, 10, null);
    run(1, 0);
    expect([body.isStuck, body.position]).toEqual([false, { x: 13.375, y: 9 }]);
  });
});

describe('a body', () => {
  test('reports each collision of its move', () => {
    const { body, run } = scene(ROOM, { at: [8, 3] });
    body.velocity.y = 60;
    run(1, 60);
    expect(body.collisions).toMatchObject([
      { side: 'ceiling', normal: { x: 0, y: -1 }, point: { y: 5 }, platform: null, body: null },
      { side: 'wall', normal: { x: -1, y: 0 }, point: { x: 9 } },
    ]);
    expect([body.wallNormal, body.ceilingNormal, body.floorNormal]).toEqual([
      { x: -1, y: 0 },
      { x: 0, y: -1 },
      { x: 0, y: 0 },
    ]);
    expect(body.realVelocity).toEqual({ x: 37.5, y: 30 });
  });

  test('moves by hand, and then sits out the move of that tick', () => {
    const { body, physics } = scene(ROOM);
    expect(body.testMove({ x: 100_000, y: 0 })).toMatchObject({ travel: { x: 4.125, y: 0 }, normal: { x: -1, y: 0 } });
    expect(body.testMove({ x: 0, y: -1 }, { x: 3, y: 3 })).toBeNull();
    expect([body.canMove(0, -0.1), body.canMove(0, -0.1, 0, 1), body.position.x]).toEqual([false, true, 4.5]);
    expect(body.moveAndCollide({ x: -1, y: 0 })).toBeNull();
    body.velocity.x = 60;
    body.moveAndSlide();
    physics.step();
    expect(body.position.x).toBe(4.5);
    physics.step();
    expect(body.position.x).toBe(5.5);
  });

  test('teleports without a streak, and is drawn between its last two places', () => {
    const { body, run } = scene(ROOM);
    run(1, 60);
    expect(body.interpolate(0.25)).toEqual({ x: 4.75, y: 1 });
    body.teleport({ x: 2, y: 3 });
    expect([body.interpolate(0), body.isOnFloor]).toEqual([{ x: 2, y: 3 }, false]);
    expect([body.snapToFloor(), body.snapToFloor(2), body.position.y]).toEqual([false, true, 1]);
  });

  test('falls when its position is written to while it rests', () => {
    const { body, run } = scene(ROOM);
    run(5);
    body.position.y = 3;
    run(30);
    expect(body.position.y).toBe(1);
  });

  test('grows only where there is room', () => {
    const { body } = scene(ROOM);
    expect([body.fits(1, 4), body.height]).toEqual([true, 1.5]);
    expect([body.resize(1, 4.1), body.resize(7.1, 1), body.width, body.height]).toEqual([false, false, 0.75, 1.5]);
    expect([body.resize(1, 4), body.bounds]).toEqual([true, { minX: 4, maxX: 5, minY: 1, maxY: 5 }]);
  });

  test.each([
    ['down', { x: 0, y: -1 }, 'y', 5],
    ['left', { x: -1, y: 0 }, 'x', 9],
    ['right', { x: 1, y: 0 }, 'x', 1],
  ])('with %s as its up, falls to that floor, walks and jumps', (up, normal, axis, floor) => {
    const { body, run } = scene(ROOM);
    expect(body.setUp(up)).toBe(true);
    run(60, 1);
    expect([body.floorNormal, body.position[axis]]).toEqual([normal, floor]);
    body.launch(10);
    run(5, 0);
    expect((body.position[axis] - floor) * normal[axis]).toBeCloseTo(0.625);
  });

  test('refuses a quarter turn in a narrow shaft', () => {
    const { body } = scene('#.#\n#.#\n#@#\n###');
    expect([body.setUp('left'), body.up, body.position]).toEqual([false, 'up', { x: 1.5, y: 1 }]);
  });

  test.each([
    [1, false],
    [4, true],
  ])('when floating, meets a wall at (8, %d) and slides: %s', (y, slides) => {
    const { body, run } = scene(ROOM, { mode: 'floating', at: [8.625, 2] });
    body.velocity.y = y;
    run(1, 8);
    expect([body.position.y > 2, body.isOnWall, body.isOnFloor]).toEqual([slides, true, false]);
  });

  test('has its gravity and fall limit back after one move', () => {
    const { body, run } = scene(ROOM, { at: [4, 3] });
    body.gravityScale = 0;
    run(2);
    expect(body.velocity.y).toBe(-1);
    body.maxFall = 1.5;
    run(2);
    expect(body.velocity.y).toBe(-2.5);
  });

  test('takes settings of its own, and is found by its group', () => {
    const { body, physics } = scene(ROOM);
    physics.addBody({}, { x: 2, y: 1 });
    body.configure({ groups: ['heroes'] });
    expect(physics.group('heroes')).toEqual([body]);
  });

  test('tells of leaving the level once, and stops at the limit', () => {
    const { body, run, heard } = scene(FLOOR, { at: [25, 0] });
    body.velocity.y = -LIMITS.speed;
    run(6100);
    expect([heard, body.position.y]).toEqual([['leftLevel'], -LIMITS.coordinate]);
  });

  test('walks a slope as well at the far end of the largest level', () => {
    const far = 65_000;
    const points = [
      [0, 0],
      [12, 0],
      [12, 3],
      [7.1, 3],
      [4.3, 1],
      [0, 1],
    ].map(([x, y]) => ({ x: x + far, y: y + far }));
    const { body, run, heard } = scene(
      new Level({ width: 65_536, height: 65_536, shapes: [{ kind: 'solid', points }] }),
      { at: [far + 1, far + 1] },
    );
    run(70, 8);
    expect([heard, body.position.y]).toEqual([[], far + 3]);
  });
});

describe('sensors', () => {
  test.each([8, 10_000])('are entered and left once each at %d tiles a second', (speed) => {
    const { physics, run, heard } = scene(`...................#\n.@..~~~~~...^......#\n${FLOOR}`);
    physics.addSensor({ kind: 'coin', x: 15, y: 1, width: 0.01, height: 1 });
    physics.addSensor({ kind: 'trap', x: 15, y: 1, width: 1, height: 1, mask: ['enemy'] });
    run(200, speed);
    const expected = ['water', 'hazard', 'coin'].flatMap((kind) => [`entered ${kind}`, `exited ${kind}`]);
    expect(heard.filter((name) => name !== 'hitWall').sort()).toEqual(expected.sort());
  });

  test('follow the real path, not the straight line between its ends', () => {
    const { body, physics, run } = scene(HILL, { at: [1, 1], height: 0.2 });
    physics.addSensor({ kind: 'low', x: 4, y: 1, width: 0.1, height: 0.1 });
    physics.addSensor({ kind: 'high', x: 4, y: 1.5, width: 0.1, height: 0.5 });
    run(1, 600);
    expect([body.touched('low'), body.touched('high'), body.isIn('low')]).toEqual([true, false, false]);
  });

  test('can come to a body at rest, and be taken away from it', () => {
    const { body, physics, run, heard } = scene(ROOM);
    const sensor = physics.addSensor({ kind: 'water', x: 7, y: 1, width: 1, height: 1 });
    run(2);
    sensor.moveTo({ x: 4, y: 1 });
    run(1);
    expect([body.isIn('water'), body.isInAt('water', 0.5), body.isInAt('water', 1.2)]).toEqual([true, true, false]);
    physics.removeSensor(sensor);
    run(1);
    expect(heard).toEqual(['entered water', 'exited water']);
  });

  test('that a listener removes are entered by no second body in that tick', () => {
    const { physics, run } = scene(ROOM);
    physics.addBody({}, { x: 4.5, y: 1 });
    physics.addSensor({ kind: 'coin', x: 4, y: 1, width: 1, height: 1 });
    const heard = [];
    physics.events.on('entered', ({ body, sensor }) => heard.push(`+${body.id}`) && physics.removeSensor(sensor));
    physics.events.on('exited', ({ body }) => heard.push(`-${body.id}`));
    run(3);
    expect(heard).toEqual(['+1', '-1']);
  });

  test('of a polygon keep to its outline', () => {
    const points = [
      { x: 0, y: 0 },
      { x: 10, y: 0 },
      { x: 10, y: 10 },
    ];
    const level = new Level({ width: 10, height: 10, shapes: [{ kind: 'hazard', points }] });
    const inside = [
      [2, 7],
      [5, 5],
      [8, 2],
    ].map((at) => {
      const { body, run } = scene(level, { at, gravity: 0 });
      run(1);
      return body.isIn('hazard');
    });
    expect(inside).toEqual([false, true, true]);
  });
});

describe('queries', () => {
  test('a ray finds the first face, also at a seam, and passes a ledge from below', () => {
    const { physics } = scene(`====........\n${HILL}`, { at: [3, 1] });
    expect(physics.raycast({ x: 0, y: 1.5 }, { x: 500, y: 1.5 })).toMatchObject({
      point: { x: expect.closeTo(5.5) },
      normal: { y: expect.closeTo(Math.SQRT1_2) },
    });
    expect(physics.raycast({ x: 8, y: 300 }, { x: 8, y: -9 }).point.y).toBeCloseTo(3);
    expect(physics.raycast({ x: 1, y: 1 }, { x: 1, y: 9 })).toBeNull();
    expect(physics.raycast({ x: 1, y: 9 }, { x: 1, y: 1 }).isOneWay).toBe(true);
    expect(physics.raycast({ x: 0.5, y: 1 }, { x: 4.5, y: 1 })).toBeNull();
    expect(physics.raycast({ x: 1, y: 2 }, { x: 1, y: 2 })).toBeNull();
    expect([-4, 4].map((y) => physics.rayShare({ x: 1, y: 2 }, { x: 0, y }))).toEqual([0.25, Infinity]);
  });

  test('meet bodies only when asked to, and leave out the one that looks', () => {
    const { body, physics } = scene(ROOM);
    const other = physics.addBody({}, { x: 7, y: 1 });
    const options = { mask: ['level', 'character'], ignore: body };
    expect(physics.raycast({ x: 2, y: 2 }, { x: 20, y: 2 }).point.x).toBe(9);
    expect(physics.raycast({ x: 2, y: 2 }, { x: 20, y: 2 }, options).body).toBe(other);
    expect(physics.boxCast({ x: 2, y: 1, width: 1, height: 1 }, { x: 9, y: 0 }, options)).toMatchObject({
      travel: { x: 3.625 },
    });
    const found = [];
    expect(physics.findBodies({ minX: 6, maxX: 8, minY: 0, maxY: 2 }, found)).toBe(1);
    expect(found[0]).toBe(other);
  });

  test('an overlap lists what is in a rectangle, and not what only touches it', () => {
    const { body, physics } = scene('.@H..\n#####');
    const platform = physics.addPlatform({ x: 3, y: 1, width: 1, height: 1 });
    const all = physics.overlap({ x: 0, y: 1, width: 5, height: 1 }, { mask: ['level', 'character'] });
    expect(all).toEqual({
      isSolid: false,
      bodies: [body],
      platforms: [platform],
      zones: [{ kind: 'ladder', bounds: { minX: 2, minY: 1, maxX: 3, maxY: 2 }, sensor: null }],
    });
    expect(physics.overlap({ x: 0.2, y: 0.2, width: 0.1, height: 0.1 }).isSolid).toBe(true);
  });
});

describe('changing the level', () => {
  test('a body at rest falls when its tile goes, in this world alone', () => {
    const level = drawn('....@...\n########');
    const [dug, other] = [scene(level), scene(level)];
    dug.run(5);
    dug.physics.setTile(4, 0, null);
    dug.run(30);
    other.run(30);
    expect([dug.body.isOnFloor, other.body.isOnFloor]).toEqual([false, true]);
    expect([dug.physics.isSolidAt(4.5, 0.5), level.isSolidAt(4.5, 0.5)]).toEqual([false, true]);
  });

  test('a removed tile lays bare the sides of its neighbours, also across the grid that finds edges', () => {
    const { body, physics, run } = scene('########\n########', { at: [4.5, 2], height: 0.5 });
    run(2, 1);
    physics.setTile(4, 1, null);
    run(30, 0);
    run(30, -8);
    expect(body.position).toEqual({ x: 4.375, y: 1 });
    physics.setTile(4, 1, 'square');
    expect(physics.changedTiles).toEqual([]);
  });
});

describe('bad input', () => {
  const levelWith = (...points) =>
    new Level({ width: 5, height: 5, shapes: [{ kind: 'solid', points: points.map(([x, y]) => ({ x, y })) }] });
  test.each([
    [({ physics }) => physics.addBody({ width: 0 }, { x: 1, y: 1 }), 'width must be at least 0.01, but is 0'],
    [({ physics }) => physics.addBody({ heigth: 1 }, { x: 1, y: 1 }), '"heigth" is not a known option'],
    [({ physics }) => physics.addBody({}, { x: Number.NaN, y: 1 }), /position\.x .* is NaN/],
    [({ physics }) => physics.addPlatform({ x: 1, y: 1, width: -1, height: 1 }), /platform\.width .* is -1/],
    [
      ({ physics }) => physics.addPlatform({ x: 1, y: 1, width: 1, height: 1, surface: { bounce: -1 } }),
      /bounce .* is -1/,
    ],
    [({ physics }) => physics.addSensor({ x: 1, y: 1, width: 1, height: 1 }), /sensor\.kind/],
    [({ physics }) => physics.setTile(99, 1, 'square'), /x .* 0 to 9, but is 99/],
    [({ physics }) => physics.setTile(4, 1, 'sqare'), /"sqare" is not in/],
    [({ physics }) => physics.raycast({ x: 0, y: 0 }, { x: Infinity, y: 0 }), /to\.x .* Infinity/],
    [({ physics }) => physics.setLevel(Promise.resolve()), /Await loadLevel/],
    [({ body }) => body.teleport({ x: 2e6, y: 0 }), /point\.x .* 2000000/],
    [({ body }) => body.resize(1, -2), /height .* -2/],
    [({ body }) => body.moveAndCollide({ x: 1 }), /motion\.y .* undefined/],
    [({ body }) => body.setUp('north'), /"north"/],
    [({ body }) => body.configure({ maxSlides: 0 }), /maxSlides/],
    [({ run }) => run(1, Number.NaN), /velocity\.x .* NaN/],
    [({ run, body }) => Object.assign(body.position, { x: Number.NaN }) && run(1), /position\.x .* NaN/],
    [({ run }) => run(1, 10_001), /velocity\.x .* 10001/],
    [({ run, body }) => Object.assign(body, { gravityScale: Number.NaN }) && run(1), /gravityScale .* NaN/],
    [() => levelWith([0, 0], [1, 1], [2, 2]), /shapes\[0\] has no area/],
    [() => levelWith([1, 1], [1, 1]), /shapes\[0\] has no length/],
    [() => levelWith([0, 0], [1, Number.NaN], [2, 2]), /points\[1\]\.y .* NaN/],
    [() => new Level({ width: 70_000, height: 1 }), /width .* 70000/],
    [
      () =>
        new Physics({
          level: new Level({
            width: 1,
            height: 1,
            shapes: Array.from({ length: 31 }, (_, i) => boxShape(`k${i}`, { x: 0, y: 0, width: 1, height: 1 })),
          }),
        }),
      /at most 30/,
    ],
  ])('case %# is named, and the world goes on', (act, message) => {
    const given = scene(ROOM);
    let error = null;
    try {
      act(given);
    } catch (caught) {
      error = caught;
    }
    expect(error).toBeInstanceOf(SurefootError);
    expect(error.message).toMatch(message);
    given.run(1, 60);
    expect([given.body.position, given.physics.bodies.length]).toEqual([{ x: 5.5, y: 1 }, 1]);
  });
});

test('a body that snapToFloor puts down lands once, whether it then rests or walks on', () => {
  for (const speed of [0, 4]) {
    const { body, run, heard } = scene(ROOM, { at: [2, 1.2] });
    run(1, speed);
    expect(body.snapToFloor()).toBe(true);
    run(10, speed);
    expect(heard).toEqual(['landed']);
    expect(body.landingSpeed).toBeCloseTo(1);
  }
});

test('changing a tile leaves the other places that look the same as they were', () => {
  const { physics } = scene(`${'.'.repeat(40)}\n${'#'.repeat(40)}`);
  const floorAt = (x) => physics.raycast({ x, y: 1.9 }, { x, y: -1 })?.point.y;
  expect([9.5, 13.5, 17.5].map(floorAt)).toEqual([1, 1, 1].map((y) => expect.closeTo(y)));
  physics.setTile(13, 0, 'slope-up');
  expect([9.5, 13.5, 17.5].map(floorAt)).toEqual([1, 0.5, 1].map((y) => expect.closeTo(y)));
});
