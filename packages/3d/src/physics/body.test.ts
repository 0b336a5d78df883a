import { describe, expect, test } from 'vitest';
import { thirdPersonRig } from '../index.ts';
import { at, block, FLOOR, scene } from '../testing/scene.ts';

describe('moving by hand', () => {
  test('testMove says what moveAndCollide then does, and changes nothing', async () => {
    const { world, body } = await scene([FLOOR, block(3, 4, 0, 5)]);
    const hash = world.hash();
    expect(body.testMove(at(2, 0))).toBeNull();
    expect(body.testMove(at(2, 0), at(1, 0))?.travel.x).toBeCloseTo(1.65, 2);
    expect(body.testMove(at(0, -1))?.normal.y).toBeCloseTo(1);
    const foreseen = body.testMove(at(9, 0));
    expect(world.hash()).toBe(hash);
    expect(body.moveAndCollide(at(9, 0))).toEqual(foreseen);
    expect(body.position.x).toBeCloseTo(2.65, 2);
    expect(foreseen?.point.x).toBeCloseTo(3, 4);
  });

  test("moveAndSlide takes the place of the tick's own move", async () => {
    const { body, run } = await scene([FLOOR], at(0, 0), { move: { braking: 0 } });
    body.velocity.x = 6;
    body.moveAndSlide();
    run(1);
    expect(body.position.x).toBeCloseTo(0.1, 9);
  });

  test('snapToFloor reaches as far as it is told', async () => {
    const { body } = await scene([FLOOR]);
    body.teleport(at(0, 1));
    expect(body.snapToFloor()).toBe(false);
    expect(body.snapToFloor(1.1)).toBe(true);
    expect(body.position.y).toBeCloseTo(0, 4);
  });

  test('gravityScale and maxFall last for one move', async () => {
    const { body, run } = await scene([], at(0, 0), { body: { gravity: 60 } });
    body.gravityScale = 3;
    run(1);
    body.maxFall = 4.5;
    run(2);
    expect(body.velocity.y).toBeCloseTo(-5.5, 9);
  });

  test('interpolates between ticks, and not across a teleport', async () => {
    const { body, run } = await scene([FLOOR], at(0, 0), { move: { braking: 0 } });
    body.velocity.z = 6;
    run(1);
    expect(body.interpolate(0.5).z).toBeCloseTo(0.05, 9);
    body.teleport(at(5, 5, 5));
    expect(body.interpolate(0.5)).toEqual(at(5, 5, 5));
  });
});

describe('directions', () => {
  test.each([
    [at(0, -1), at(0, -2), {}],
    [at(1, 0), at(2, 0), {}],
    [at(-1, 1), at(-2, 2), { z: 45 }],
  ])('with up as %o it lands, walks and jumps in that frame', async (up, start, rotation) => {
    const box = up.y === 0 ? at(1, 60, 60) : at(60, 1, 60);
    const { hero, body, run, events } = await scene([{ box, rotation }], start, { body: { up } });
    const height = () => body.position.x * body.up.x + body.position.y * body.up.y - 0.5;
    run(60);
    hero.actions.play('move', { x: 1, y: 1 });
    run(60, () => expect(height()).toBeCloseTo(0, 3));
    expect(body.groundSpeed).toBeCloseTo(6, 6);
    expect(body.position.z).toBeLessThan(-3);
    let top = 0;
    hero.actions.play('jump');
    run(70, () => {
      top = Math.max(top, height());
    });
    expect(top).toBeCloseTo(1.5, 3);
    expect(events).toEqual(['landed', 'leftFloor', 'landed']);
  });

  test('setUp flips it onto the ceiling, and a respawn flips it back', async () => {
    const { hero, body, run } = await scene([FLOOR, block(-9, 9, 5, 6)]);
    body.setUp(at(0, -1));
    expect(body.position.y).toBeCloseTo(1.8);
    run(60);
    expect([body.isOnFloor, +body.position.y.toFixed(3)]).toEqual([true, 5]);
    hero.respawn();
    expect(body.up.y).toBe(1);
  });

  test('walks round a small planet by turning its up each tick', async () => {
    const { hero, body, run, events } = await scene([{ ball: 5 }], at(0, 5));
    hero.actions.play('move', { x: 1 });
    run(300, () => {
      body.setUp(body.position);
      expect(Math.hypot(body.position.x, body.position.y, body.position.z)).toBeCloseTo(5, 1);
    });
    expect(body.position.x).toBeLessThan(0);
    expect(events).toEqual([]);
  });

  test('a locked axis holds against the stick and a slanted wall', async () => {
    const wall = { box: at(1, 5, 20), at: at(4, 2), rotation: { y: 40 } };
    const { hero, body, run } = await scene([FLOOR, wall], at(0, 0), { body: { lock: ['z'] } });
    hero.actions.play('move', { x: 1, y: 1 });
    run(200, (tick) => {
      if (tick === 100) hero.actions.play('jump');
      expect(body.position.z).toBe(0);
    });
    expect(body.position.x).toBeCloseTo(4 - 0.85 / Math.cos((40 * Math.PI) / 180), 1);
  });

  test.each([
    [at(5, -5), true],
    [at(0.5, -5), false],
  ])('floating at %o, everything is a wall', async (velocity, slides) => {
    const { body, run } = await scene([FLOOR], at(0, 1), { body: { mode: 'floating' }, move: { braking: 0 } });
    run(10);
    expect(body.position.y).toBe(1);
    Object.assign(body.velocity, velocity);
    run(30, () => expect(body.isOnFloor).toBe(false));
    expect(body.position.y).toBeCloseTo(0, 2);
    expect(body.velocity.x > 0).toBe(slides);
  });
});

describe('layers', () => {
  test('collides with the layers in its mask only, also one that comes later', async () => {
    const { world, hero, body, run } = await scene([FLOOR, block(2, 3, 0, 3, { layer: 'glass' })]);
    body.configure({ mask: ['level', 'bars'] });
    world.physics.addSolid(block(5, 6, 0, 3, { layer: 'bars' }));
    hero.actions.play('move', { x: 1 });
    run(90);
    expect(body.position.x).toBeCloseTo(4.65, 2);
  });

  test.each([
    [['level'], ['level'], false],
    [['level', 'character'], ['level'], true],
    [['level'], ['level', 'character'], true],
  ])('with masks %j and %j, one character stops another: %s', async (own, others, stops) => {
    const { world, hero, body, run } = await scene([FLOOR], at(0, 0), { body: { mask: own } });
    const other = world.spawn(thirdPersonRig({ body: { mask: others } }), at(3, 0));
    hero.actions.play('move', { x: 1 });
    run(40);
    expect(body.position.x < 2.3 + 0.031).toBe(stops);
    expect(world.characterOf(body.collisions[0]?.body ?? null)).toBe(stops ? other : undefined);
    expect(other.body.position.x).toBeCloseTo(3, 2);
  });

  test('stands on a head, and falls when its owner is despawned', async () => {
    const { world, body, run } = await scene([FLOOR], at(0, 3), { body: { mask: ['level', 'character'] } });
    const other = world.spawn(thirdPersonRig(), at(0, 0));
    run(60);
    expect(body.floor?.body).toBe(other.body);
    expect(body.position.y).toBeCloseTo(1.8, 0);
    world.despawn(other);
    run(60);
    expect(body.position.y).toBeCloseTo(0, 3);
  });
});

describe('queries', () => {
  test('a ray finds solids, and bodies when its mask asks for them', async () => {
    const { world, hero, body } = await scene([FLOOR, block(8, 9, 0, 3, { name: 'wall' })]);
    const other = world.spawn(hero.rig, at(4, 0));
    const { physics } = world;
    const mask = ['level', 'character'];
    expect(physics.raycast(at(0, 1), at(20, 1))).toMatchObject({ solid: physics.solid('wall'), point: at(8, 1) });
    const hit = physics.raycast(at(0, 1), at(20, 1), { mask, ignore: body });
    expect(hit?.body).toBe(other.body);
    expect([hit?.point.x, hit?.normal.x]).toEqual([expect.closeTo(3.65), expect.closeTo(-1)]);
    expect(physics.raycast(at(4, 9), at(4, -9), { mask })?.point.y).toBeCloseTo(1.8);
    expect(physics.raycast(at(4, 9), at(4, 5), { mask })).toBeNull();
    expect(physics.raycast(at(1, 1.9), at(7, 1.9), { mask })).toBeNull();
    expect(physics.ballCast(at(1, 1.9), at(7, 1.9), 0.2, { mask })?.body).toBe(other.body);
    expect(physics.ballCast(at(1, 1), at(20, 1), 0.5)?.travel.x).toBeCloseTo(6.5, 3);
  });
});

test.each(['radius', 'height', 'up'])('configure refuses %s', async (name) => {
  const { body } = await scene([FLOOR]);
  expect(() => body.configure({ [name]: body.settings[name] })).toThrow(`configure cannot change ${name}`);
});

test('a body that is snapped down and then rests has landed', async () => {
  const { body, run, events } = await scene([FLOOR], at(0, 2));
  run(3);
  const speed = -body.riseSpeed;
  body.snapToFloor(3);
  run(1);
  expect([events, body.justLanded, body.landingSpeed]).toEqual([['landed'], true, speed]);
});
