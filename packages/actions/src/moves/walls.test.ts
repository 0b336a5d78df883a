import { describe, expect, test } from 'vitest';
import { platformerRig } from '../rigs/platformer-rig.ts';
import { peak, scene } from './testing/scene.ts';

const SHAFT = `${'#....#\n'.repeat(30)}######`;
const BY_WALL = { x: 4.625, y: 25 };

describe('wall slide', () => {
  test('slows a fall while the stick pushes against the wall, and only then', () => {
    const { actions, body, run, log } = scene(SHAFT, platformerRig({ wallSlide: {} }), { at: BY_WALL });
    run(20);
    expect(body.velocity.y).toBeLessThan(-16);
    actions.play('move', { x: 1 });
    run(30);
    expect(body.velocity.y).toBe(-4);
    actions.stop('move');
    run(10);
    expect(body.velocity.y).toBeLessThan(-10);
    expect(log).toEqual(['+move', '+wall-slide', '-move', '-wall-slide']);
  });

  test('does not shorten a jump along the wall, and ends on the floor', () => {
    const { actions, run, log } = scene(SHAFT, platformerRig({ wallSlide: {} }), { at: { ...BY_WALL, y: 1 } });
    actions.play('move', { x: 1 });
    actions.play('jump');
    expect(peak(run(120))).toBeCloseTo(4);
    expect(log.slice(-2)).toEqual(['+wall-slide', '-wall-slide']);
  });
});

describe('wall jump', () => {
  const rig = platformerRig({ wallJump: {}, wallSlide: {}, airJump: {} });

  test('kicks away at full height, whatever the stick says at first', () => {
    const { hero, actions, body, run, pressJump } = scene(SHAFT, rig, { at: BY_WALL });
    actions.play('move', { x: 1 });
    run(20);
    const from = body.position.y;
    expect(pressJump()).toBe('wall-jump');
    run(9, () => expect([hero.facing, body.velocity.x]).toEqual([-1, -10]));
    expect(peak(run(20))).toBeCloseTo(from + 3);
    expect(hero.facing).toBe(1);
  });

  test('climbs a shaft from side to side without using the air jump', () => {
    const { actions, body, until, pressJump } = scene(SHAFT, rig, { at: { ...BY_WALL, y: 2 } });
    for (let x = -1; body.position.y < 20; x = -x) {
      expect(pressJump()).toBe('wall-jump');
      actions.play('move', { x });
      until(() => body.wallSide === x);
    }
  });

  test.each([
    [0.25, 'wall-jump'],
    [0.35, 'air-jump'],
  ])('%d from the wall, the jump is a %s', (gap, name) => {
    expect(scene(SHAFT, rig, { at: { x: BY_WALL.x - gap, y: 9 } }).pressJump()).toBe(name);
  });

  test.each([
    [0.15, true],
    [0.3, false],
  ])('with a lock of %d, one wall gains height: %s', (lockTime, gains) => {
    const wall = `${'.........#\n'.repeat(30)}##########`;
    const { actions, body, until, pressJump } = scene(wall, platformerRig({ wallJump: { lockTime } }), {
      at: { x: 8.625, y: 15 },
    });
    actions.play('move', { x: 1 });
    pressJump();
    until(() => body.position.x > 8.325 && body.velocity.x > 0);
    expect(body.position.y > 15).toBe(gains);
  });

  test('a hill is no wall', () => {
    const { actions, pressJump } = scene('../#\n./##\n####', platformerRig({ wallJump: {} }), {
      at: { x: 1.5, y: 1.95 },
    });
    expect(pressJump()).toBe('buffered');
    expect(actions.explain('jump').passedOver).toContainEqual(
      expect.objectContaining({ detail: 'no wall within reach' }),
    );
  });

  test('the cliff behind does not steal a coyote jump', () => {
    const { actions, body, run, until, pressJump } = scene('@.....\n#.....\n#.....\n######', rig);
    actions.play('move', { x: 0.3 });
    until(() => !body.isOnFloor);
    run(3);
    expect(pressJump()).toBe('jump');
  });
});

describe('ledge grab', () => {
  const CLIFF = `${'...####\n'.repeat(4)}#######`;
  const rig = platformerRig({ ledgeGrab: {}, wallSlide: {}, wallJump: {} });

  function hanging() {
    const cliff = scene(CLIFF, rig, { at: { x: 2.5, y: 1 } });
    cliff.actions.play('move', { x: 1 });
    cliff.actions.play('jump');
    cliff.until(() => cliff.actions.isPlaying('ledge-grab'));
    cliff.actions.stop('move');
    return cliff;
  }

  test('hangs with its top at the corner, with no stick', () => {
    const { run, actions } = hanging();
    expect(run(60).at(-1)).toEqual({ x: 2.625, y: expect.closeTo(3.5) });
    expect(actions.playing).toEqual(['ledge-grab']);
  });

  test('up climbs onto the top', () => {
    const { run, actions, body } = hanging();
    actions.play('move', { y: 1 });
    expect(peak(run(40))).toBeLessThan(5.1);
    expect([body.position.y, body.isOnFloor, actions.playing]).toEqual([5, true, ['move']]);
    expect(body.position.x).toBeGreaterThanOrEqual(3.375);
  });

  test.each([{ y: -1 }, { x: -1 }, { x: 1, y: -1 }])('%o lets go', (stick) => {
    const { until, actions, body } = hanging();
    actions.play('move', stick);
    until(() => body.isOnFloor);
    expect(body.position.y).toBe(1);
  });

  test('a jump goes straight up from the hang', () => {
    const { run, pressJump } = hanging();
    expect(pressJump()).toBe('jump-off');
    expect(peak(run(40))).toBeCloseTo(6.5);
  });

  test('falls when the corner crumbles', () => {
    const { world, run } = hanging();
    for (const y of [3, 4]) world.physics.setTile(3, y, null);
    expect(run(60).at(-1)?.y).toBe(1);
  });

  test.each([5, 24, 60])('catches the corner in a fall of %d tiles a second', (speed) => {
    const fast = platformerRig({ ledgeGrab: {}, body: { maxFall: speed } });
    for (let y = 4.5; y < 4.95; y += 0.05) {
      const { actions, body, run } = scene(CLIFF, fast, { at: { x: 2.625, y } });
      body.velocity.y = -speed;
      actions.play('move', { x: 1 });
      expect(run(30).at(-1)?.y).toBeCloseTo(3.5);
    }
  });

  test.each([
    ['a plain wall', SHAFT.replaceAll('#....#', '...###')],
    ['a slot too low to stand in', `${'...###\n'.repeat(3)}......\n${'...###\n'.repeat(3)}######`],
  ])('does not catch %s', (_, drawing) => {
    const { actions, run, log } = scene(drawing, rig, { at: { x: 2.625, y: 5 } });
    actions.play('move', { x: 1 });
    expect(run(90).at(-1)?.y).toBe(1);
    expect(log).not.toContain('+ledge-grab');
  });

  describe('on a platform', () => {
    const ROOM = `${`${'.'.repeat(30)}\n`.repeat(20)}${'#'.repeat(30)}`;

    function riding(options = {}, drawing = ROOM) {
      const room = scene(drawing, rig, { at: { x: 9.625, y: 9.2 } });
      const platform = room.world.physics.addPlatform({ x: 10, y: 8, width: 3, height: 2, ...options });
      room.actions.play('move', { x: 1 });
      room.until(() => room.actions.isPlaying('ledge-grab'));
      room.actions.stop('move');
      return { ...room, platform };
    }

    test.each([
      [10, 8],
      [20, 8],
      [2, 8],
      [10, 16],
      [10, 2],
      [3, 15],
      [18, 2],
    ])('goes with it toward %d, %d, and climbs onto it', (x, y) => {
      const { platform, actions, body, run } = riding({ path: [{ x, y }] });
      run(60, () => {
        expect(platform.position.x - body.position.x).toBeCloseTo(0.375, 1);
        expect(platform.position.y + 2 - body.position.y).toBeCloseTo(1.5);
      });
      actions.play('move', { y: 1 });
      run(40);
      expect([body.floor?.platform, actions.playing]).toEqual([platform, ['move']]);
      expect(body.position.x - platform.position.x).toBeGreaterThan(0.3);
    });

    test('holds on at any speed', () => {
      const { platform, body, run } = riding();
      for (const step of [2, -3, 1.5]) {
        platform.moveTo({ x: platform.position.x + step, y: platform.position.y + step });
        run(1);
        expect(body.position).toEqual({
          x: expect.closeTo(platform.position.x - 0.375),
          y: expect.closeTo(platform.position.y + 0.5),
        });
      }
    });

    test.each([
      ['is removed', ({ world, platform }) => world.physics.removePlatform(platform)],
      ['is teleported', ({ platform }) => platform.teleport({ x: 20, y: 8 })],
      ['is left by a teleport', ({ body }) => body.teleport({ x: 3, y: 9 })],
    ])('lets go when it %s', (_, happen) => {
      const room = riding();
      happen(room);
      expect(room.run(90).at(-1)).toEqual({ x: expect.toSatisfy((x) => x < 9.7), y: 1 });
    });

    test('is scraped off by a ceiling', () => {
      const roofed = ROOM.split('\n')
        .with(8, `${'#'.repeat(10)}${'.'.repeat(20)}`)
        .join('\n');
      const { run, body, actions } = riding({ path: [{ x: 10, y: 16 }], repeat: 'once' }, roofed);
      run(200, () => expect(body.position.y).toBeLessThan(10.51));
      expect([body.position.y, actions.playing]).toEqual([1, []]);
    });

    test('goes on from a snapshot', () => {
      const { world, run } = riding({ path: [{ x: 18, y: 12 }] });
      const copy = scene(ROOM, rig, { at: { x: 1, y: 1 } });
      copy.world.restore(JSON.parse(JSON.stringify(world.snapshot())));
      run(30);
      copy.run(30);
      expect(copy.world.hash()).toBe(world.hash());
    });
  });
});
