import { describe, expect, test } from 'vitest';
import { boxShape, Level, Physics, TILES, TileGrid } from '../index.ts';
import { drawn, FLOOR, HILL, jumpSpeed, scene } from '../testing/scene.ts';

const line = (kind, ...coordinates) => ({
  kind,
  open: true,
  points: coordinates.flatMap((x, i) => (i % 2 ? [] : [{ x, y: coordinates[i + 1] }])),
});
const free = (...shapes) => new Level({ width: 20, height: 20, shapes });
const box = (x, y, width, height) => boxShape('solid', { x, y, width, height });

describe('seams and corners', () => {
  test.each([
    ['a wall on the right', [5, 0, 1, 10], [4.625, 8], [8, 0]],
    ['a wall on the left', [5, 0, 1, 10], [6.375, 8], [-8, 0]],
    ['a floor', [0, 0, 10, 1], [0.5, 1], [8, -8]],
    ['a ceiling', [0, 5, 10, 1], [0.5, 3.5], [8, 8]],
  ])('pressing on %s of separate pieces goes as far as on one long box', (_, [x, y, width, height], at, [vx, vy]) => {
    const tiles = new TileGrid();
    const pieces = [];
    for (let i = 0; i < 10; i++) {
      const [column, row] = width > 1 ? [x + i, y] : [x, y + i];
      tiles.set(column, row, 'square');
      pieces.push(box(column, row, 1 + (i % 2 && width > 1 ? 0.1 : 0), 1));
    }
    const paths = [free(box(x, y, width, height)), new Level({ width: 20, height: 20, tiles }), free(...pieces)].map(
      (level) => {
        const { body, physics } = scene(level, { at });
        return Array.from({ length: 30 }, () => {
          body.velocity.x = vx;
          if (vy) body.velocity.y = vy;
          physics.step();
          return [body.position.x.toFixed(9), body.position.y.toFixed(9)];
        });
      },
    );
    expect(paths[1]).toEqual(paths[0]);
    expect(paths[2]).toEqual(paths[0]);
    expect(paths[0][29]).not.toEqual(paths[0][28]);
  });

  const WALL = `${'.....#\n'.repeat(6)}######`;
  const stacked = free(box(0, 0, 6, 1), ...[1, 2, 3, 4, 5, 6].map((y) => box(5, y, 1 + (y % 2), 1)));
  describe.each([
    ['tiles', WALL],
    ['unequal boxes', stacked],
  ])('a corner buried in a wall of %s', (_, level) => {
    test.each([
      [1, 0],
      [1, 8],
      [3, 0],
      [3, 8],
      [3, 0.5],
    ])('is no floor, from y = %d at speed %d', (y, speed) => {
      const { body, run } = scene(level, { width: 1, height: 1, at: [4.5, y] });
      if (y === 1) body.launch(jumpSpeed(3));
      run(60, speed, () => expect(body.isOnFloor).toBe(body.position.y === 1));
      expect(body.position).toEqual({ x: 4.5, y: 1 });
    });
  });

  test('a floor of alternating tiles gives one landing and nothing else', () => {
    const tiles = new TileGrid();
    const mossy = { shapes: [{ ...TILES.square.shapes[0], surface: { tag: 'moss' } }] };
    for (let x = 0; x < 20; x++) tiles.set(x, 0, x % 2 ? mossy : 'square');
    const { body, run, heard } = scene(new Level({ width: 20, height: 5, tiles }), { at: [0.5, 2] });
    const tags = new Set();
    run(140, 8, () => tags.add(body.floorSurface.tag));
    expect(heard).toEqual(['landed']);
    expect(tags).toEqual(new Set(['', 'moss']));
  });

  test('a body fits a gap of exactly its own size', () => {
    const { body, run } = scene(
      `
      ...######
      .@.......
      ######.##
      ######.##`,
      { width: 1, height: 1 },
    );
    run(60, 5);
    expect(body.position.x).toBeCloseTo(6.5, 9);
    run(30, 0);
    expect(body.position.y).toBeLessThan(0);
  });
});

describe.each([60, 200, 1000, 10_000])('at %d tiles a second', (speed) => {
  test.each([
    ['a floor', '#####'],
    ['a ledge', '====='],
    ['a line', free(line('solid', 0, 1, 5, 1))],
  ])('a fall stops at %s', (_, level) => {
    const { body, run, heard } = scene(typeof level === 'string' ? drawn(level, { height: 30 }) : level, {
      at: [2.5, 20],
    });
    body.velocity.y = -speed;
    run(30);
    expect(body.position).toEqual({ x: 2.5, y: 1 });
    expect(heard).toEqual(['landed']);
  });

  test('a run stops at a wall', () => {
    const { body, run, heard } = scene(`..................#.\n.@................#.\n${FLOOR}`);
    run(30, speed);
    expect(body.position).toEqual({ x: 17.625, y: 1 });
    expect(heard).toEqual(['hitWall']);
  });
});

describe('slopes', () => {
  const GENTLE = `
    .......ab###
    .....ab#####
    ############`;
  const FREE = free({ kind: 'solid', points: line('', 0, 0, 12, 0, 12, 3, 7.3, 3, 6.1, 2.2, 4.7, 1, 0, 1).points });
  describe.each([
    ['45 degrees', HILL],
    ['2x1 pieces', GENTLE],
    ['a polygon', FREE],
  ])('of %s', (_, level) => {
    test.each([4, 8, 30, 240])('are followed downhill at %d tiles a second', (speed) => {
      const { body, run, heard } = scene(level, { at: [10, 3], snapLength: 0 });
      run((8 * 60) / speed, -speed, () => {
        expect(body.isOnFloor).toBe(true);
        expect(body.position.y).toBeLessThanOrEqual(body.previous.y);
      });
      expect(body.position.x).toBeCloseTo(2);
      expect(heard).toEqual([]);
    });

    test.each([8, 30])('give no hop at the crest or on turning back, at %d tiles a second', (speed) => {
      const { body, run } = scene(level, { at: [2, 1] });
      const check = () => {
        expect(body.isOnFloor).toBe(true);
        expect(body.position.y).toBeLessThanOrEqual(3);
        expect(body.velocity.y).toBe(0);
      };
      run((4 * 60) / speed, speed, check);
      run((4 * 60) / speed, -speed, check);
      run((8 * 60) / speed, speed, check);
      expect(body.position.y).toBe(3);
    });
  });

  test('a falling 2x1 slope is the mirror of a rising one', () => {
    const up = scene('..ab##\n######', { at: [0.5, 1] });
    const down = scene('##cd..\n######', { at: [5.5, 1] });
    up.run(30, 8, () => {
      down.run(1, -8);
      expect(down.body.position.y).toBeCloseTo(up.body.position.y, 9);
    });
    expect(down.body.position.y).toBe(2);
  });

  test('hold a body that drops onto them, or stops on them', () => {
    const { body, run } = scene(HILL, { at: [6, 5] });
    run(600);
    expect(body.position.x).toBe(6);
    expect(body.floorAngle).toBe(45);
    run(2, 4);
    const stopped = { ...body.position };
    run(600, 0);
    expect(body.position).toEqual(stopped);
  });

  test('let a body slide down without stopOnSlope', () => {
    const { body, run } = scene(HILL, { at: [6, 2.375], stopOnSlope: false });
    run(30);
    expect(body.position.y).toBe(1);
    expect(body.velocity.x).toBeLessThan(-5);
  });

  test.each([
    [false, 8 * Math.SQRT2],
    [true, 8],
  ])('with constantSlopeSpeed %s are climbed at %d', (constantSlopeSpeed, speed) => {
    const { body, run } = scene(HILL, { at: [5, 1.375], constantSlopeSpeed });
    run(3, 8);
    expect(Math.hypot(body.realVelocity.x, body.realVelocity.y)).toBeCloseTo(speed);
  });

  test('that are too steep are walls, which only a body without blockOnWall runs up', () => {
    const blocked = scene(HILL, { at: [3, 1], maxFloorAngle: 40 });
    blocked.run(30, 8);
    expect(blocked.body.position).toEqual({ x: 4.625, y: 1 });
    expect(blocked.body.wallSide).toBe(1);
    const loose = scene(HILL, { at: [3, 1], maxFloorAngle: 40, blockOnWall: false });
    loose.run(15, 12);
    expect(loose.body.position.y).toBeGreaterThan(1.3);
  });

  test('lead into a passage of exactly the right height', () => {
    const { body, run, heard } = scene(
      `
      ......######
      ............
      ...../######
      ############`,
      { at: [2, 1], height: 1 },
    );
    run(50, 9.7);
    run(50, -9.7);
    expect(heard).toEqual([]);
    expect(body.position.x).toBeCloseTo(2);
  });

  test('do not eat a jump, however fast the run', () => {
    const { body, run } = scene(HILL, { at: [5, 1.375] });
    body.launch(10);
    run(2, 30);
    expect(body.isOnFloor).toBe(false);
    expect(body.velocity.y).toBeCloseTo(8);
  });

  test('that form a steep V hold a body up, so that it can jump out', () => {
    const { body, run, heard } = scene(free(line('solid', 3, 8, 5, 1, 7, 8)), { at: [4.5, 9] });
    run(120);
    expect(heard.filter((name) => name !== 'hitWall')).toEqual(['landed']);
    expect(body.timeSinceFloor).toBe(0);
  });
});

describe('ledges', () => {
  const HIGH = `=====\n.....\n..@..\n#####`;
  test.each([
    [3.5, 1],
    [3.9, 1],
    [4.1, 4],
  ])('a jump from below that peaks at %d ends at %d', (peak, end) => {
    const under = scene(HIGH, { cornerCorrection: 0.25 });
    const open = scene('..@..\n#####');
    under.body.launch(jumpSpeed(peak - 1));
    open.body.launch(jumpSpeed(peak - 1));
    under.run(60, 0, () => {
      open.run(1);
      if (end === 1) expect(under.body.position).toEqual(open.body.position);
    });
    expect(under.body.position.y).toBe(end);
  });

  test.each([
    [0.5, 1],
    [3.55, 1.7],
  ])('do not block or lift from the side, from (%d, %d)', (x, y) => {
    const { body, run } = scene('....===...\n##########', { at: [x, y] });
    run(45, 8, () => {
      expect(body.isOnWall).toBe(false);
      expect(body.velocity.x).toBe(8);
      expect(body.position.y).toBeLessThanOrEqual(y);
    });
  });

  test.each([
    ['one piece', line('ledge', 5, 3, 9, 7)],
    ['many pieces', line('ledge', 9, 7, 8, 6, 7, 5, 6.5, 4.5, 6, 4, 5, 3)],
  ])('a one-way ramp of %s carries a walker, and lets a jumper through', (_, ramp) => {
    const { body, run } = scene(free(ramp), { at: [6, 5] });
    run(20);
    const isGrounded = () => expect(body.isOnFloor).toBe(true);
    run(30, 5, isGrounded);
    run(30, -5, isGrounded);
    expect(body.position.y).toBeCloseTo(4.375);
    body.teleport({ x: 7, y: 1 });
    body.launch(jumpSpeed(5));
    run(24, 0, () => expect(body.collisions).toEqual([]));
    run(30);
    expect(body.position.y).toBeCloseTo(5.375);
    expect(body.dropThrough()).toBe(true);
    run(30);
    expect(body.position.y).toBeLessThan(0);
  });

  test('dropping through one lands on the next, and is refused where a solid holds the body too', () => {
    const { body, run } = scene(`
      .@..
      ===#
      ====
      ####`);
    expect(body.dropThrough()).toBe(true);
    run(30);
    expect(body.position.y).toBe(2);
    body.teleport({ x: 2.9, y: 3 });
    expect(body.dropThrough()).toBe(false);
    body.teleport({ x: 1, y: 1 });
    expect(body.dropThrough()).toBe(false);
  });

  test('the top of a ladder can be stood on, and its rungs cannot', () => {
    const { body, run } = scene('..@..\n##H##\n..H..\n..H..\n#####');
    run(10);
    expect(body.isOnLedge).toBe(true);
    body.dropThrough();
    run(40);
    expect(body.position.y).toBe(1);
    expect(body.isIn('ladder')).toBe(true);
  });
});

describe('being grounded', () => {
  test.each([
    [60, 0],
    [0, 0],
    [0, 1],
  ])('does not flicker under gravity %d at speed %d', (gravity, speed) => {
    const { body, run, heard } = scene(FLOOR, { gravity });
    run(600, speed, () => expect([body.isOnFloor, body.position.y]).toEqual([true, 1]));
    expect(heard).toEqual([]);
  });

  test.each([10, 30, 60, 120, 144, 1000])('a launch reaches its height at %d ticks a second', (tickRate) => {
    const physics = new Physics({ level: drawn(FLOOR), tickRate });
    const body = physics.addBody({}, { x: 1, y: 1 });
    body.launch(jumpSpeed(3));
    let peak = 0;
    for (let tick = 0; tick < tickRate; tick++) {
      physics.step();
      peak = Math.max(peak, body.position.y);
    }
    expect(peak).toBeCloseTo(4, 9);
  });

  test('coyote time runs after a walk off an edge, and not after a launch', () => {
    const { body, run } = scene('.@...\n##...');
    run(10, 8);
    expect(body.timeSinceFloor).toBeCloseTo(4 / 60);
    body.launch(5);
    expect(body.timeSinceFloor).toBe(Infinity);
  });
});

describe('assists', () => {
  const floor = box(0, 0, 20, 1);
  test.each([
    ['a low kerb', box(5, 1, 15, 0.25), 1.25],
    ['a bevelled kerb', { kind: 'solid', points: line('', 5, 1, 5.05, 1.2, 20, 1.2, 20, 1).points }, 1.2],
    ['a high kerb', box(5, 1, 15, 0.26), 1],
  ])('step-up at %s ends at the right height', (_, kerb, y) => {
    for (const speed of [0.5, 8, 100]) {
      const { body, run } = scene(free(floor, kerb), { at: [4.5, 1] });
      run(Math.ceil(60 / speed), speed, () => expect(body.isOnFloor).toBe(true));
      expect(body.position.y).toBe(y);
      expect(body.isOnWall).toBe(y === 1);
    }
  });

  test('step-up needs room for the head', () => {
    const { body, run } = scene(free(floor, box(5, 1, 5, 0.2), box(5, 2.6, 5, 1)), { at: [4, 1] });
    run(20, 8);
    expect(body.position).toEqual({ x: 4.625, y: 1 });
  });

  test.each([
    [0.25, []],
    [0.1, ['leftFloor', 'landed']],
  ])('a step down of 0.2 with a snap of %d', (snapLength, events) => {
    const { run, heard } = scene(free(floor, box(0, 1, 5, 0.2)), { at: [4, 1.2], snapLength });
    run(30, 8);
    expect(heard).toEqual(events);
  });

  test.each([
    [2.8, 0, 2.625],
    [2.9, 0, 2.9],
    [4.2, 0, 4.375],
    [2.8, 0.01, 2.8],
  ])('a head that clips a corner from x = %d at speed %d goes on at %d', (x, speed, end) => {
    const { body, run, heard } = scene('...#...\n.......\n.......\n#######', { at: [x, 1], cornerCorrection: 0.25 });
    body.launch(jumpSpeed(3));
    run(10, speed);
    expect(body.position.x).toBeCloseTo(end, 2);
    expect(heard.includes('hitCeiling')).toBe(end === x);
  });

  test.each([true, false])(
    'with slideOnCeiling %s a sloped ceiling turns a jump aside, or ends it',
    (slideOnCeiling) => {
      const { body, run } = scene(free(floor, line('solid', 0, 2, 10, 7)), { at: [3, 1], slideOnCeiling });
      body.launch(20);
      run(6);
      expect(body.position.x > 3.1).toBe(slideOnCeiling);
      expect(body.velocity.y > 0).toBe(slideOnCeiling);
    },
  );

  test('maxSlides ends a move at that many turns', () => {
    const ends = [1, 6].map((maxSlides) => {
      const { body, run } = scene(HILL, { at: [4.5, 1], maxSlides });
      run(1, 60);
      return body.position.x;
    });
    expect(ends).toEqual([4.625, 5.5]);
  });
});

describe('surfaces', () => {
  const floorOf = (surface) => free({ ...box(0, 0, 20, 1), surface });

  test('a conveyor carries a body that stands still, and hands its speed on to a jump', () => {
    const { body, run } = scene(floorOf({ conveyor: 3, friction: 0.1 }), { at: [2, 1] });
    run(60);
    expect(body.position.x).toBeCloseTo(5);
    expect(body.floorSurface.friction).toBe(0.1);
    body.launch(10);
    run(1);
    expect(body.velocity.x).toBe(3);
  });

  test.each([
    [1, 4],
    [0.5, 1],
  ])('a bounce of %d sends a fall of 4 back up by %d, and never higher', (bounce, height) => {
    const { body, run, heard } = scene(floorOf({ bounce }), { at: [2, 5] });
    let peak = 0;
    run(600, 0, () => {
      if (heard.length > 0) peak = Math.max(peak, body.position.y - 1);
    });
    expect(peak).toBeCloseTo(height, 2);
    expect(body.isOnFloor).toBe(bounce < 1);
  });

  test('a layer that is not in the mask lets a body through', () => {
    const level = floorOf({ layer: 'glass' });
    const [ghost, solid] = [['level'], ['level', 'glass']].map((mask) => scene(level, { at: [2, 2], mask }));
    ghost.run(30);
    solid.run(30);
    expect([ghost.body.isOnFloor, solid.body.isOnFloor]).toEqual([false, true]);
  });
});
