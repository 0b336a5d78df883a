import { type Character, defineAction, World } from '@surefoot/core';
import { asciiLevel } from '@surefoot/levels';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { platformerRig } from '../rigs/platformer-rig.ts';

const level = asciiLevel(String.raw`
  ############################
  #..........................#
  #..........................#
  #..##H##....===.....#..##..#
  #....H..............#......#
  #....H...##.........#..H...#
  #..==H==.##...###...#..H...#
  #....H........###......H...#
  #.@..H.../\..........ab##..#
  #########################~~#
  #........~~~~~~~~~~~~~H~~~~#
  #.####...~~~~~~~~~~~~~H~~~~#
  #........~~~~###~~~~~~H~~~~#
  ############################`);
const PLACES = [
  [2.5, 5],
  [5.5, 7],
  [5.5, 11],
  [15.5, 5],
  [13.4, 5],
  [19.6, 9],
  [8.6, 7.8],
  [11, 1.5],
  [22.5, 1],
  [6.5, 1],
  [25.5, 8],
  [13.5, 11],
].map(([x, y]) => ({ x, y }));
const PAD = { kind: 'bounce', x: 18, y: 5, width: 1, height: 0.5 };

const stun = defineAction({ name: 'stun', duration: 0.2, pops: ['*'], blocks: ['*'] });
const rig = platformerRig({
  airJump: {},
  wallJump: {},
  powerJump: {},
  sprint: {},
  crouch: {},
  fastFall: {},
  glide: {},
  wallSlide: {},
  ledgeGrab: {},
  swim: {},
  dash: {},
  bounce: {},
}).with({ actions: [stun] });

const BUTTONS = ['jump', 'dash', 'sprint', 'crouch', 'glide', 'ledge-drop'];
const axis = fc.constantFrom(-1, -0.4, 0, 1);
const event = fc.oneof(
  { weight: 10, arbitrary: fc.record({ stick: fc.record({ x: axis, y: axis }) }) },
  { weight: 10, arbitrary: fc.record({ press: fc.constantFrom('jump', ...BUTTONS) }) },
  { weight: 6, arbitrary: fc.record({ release: fc.constantFrom('move', ...BUTTONS) }) },
  { weight: 2, arbitrary: fc.record({ other: fc.constantFrom('stun', 'power', 'stopAll') }) },
  { weight: 1, arbitrary: fc.record({ respawn: fc.constantFrom(...PLACES) }) },
);
const play = fc.record({
  start: fc.constantFrom(...PLACES),
  steps: fc.array(fc.tuple(event, fc.integer({ min: 0, max: 20 })), { minLength: 20, maxLength: 40 }),
});

function apply(hero, { stick, press, release, other, respawn }: Record<string, unknown>) {
  const { actions } = hero;
  if (stick) actions.play('move', stick);
  if (press) actions.play(press);
  if (release) actions.stop(release);
  if (respawn) hero.respawn(respawn);
  if (other === 'stun') actions.play('stun');
  if (other === 'stopAll') actions.stopAll();
  if (other === 'power') actions[actions.has('power-jump') ? 'remove' : 'add']('power-jump');
}

function setUp(start) {
  const world = new World({ level });
  world.physics.addSensor(PAD);
  return { world, hero: world.spawn(rig, start) as Character };
}

function isInWall({ world, body }: Character) {
  const { minX, minY } = body.bounds;
  const inset = { x: minX + 1e-4, y: minY + 1e-4, width: body.width - 2e-4, height: body.height - 2e-4 };
  return body.isStuck || world.physics.overlap(inset).isSolid;
}

test('random play leaves nobody inside a wall, stuck in a state or without gravity', () => {
  const seen = new Set<string>();
  const property = fc.property(play, ({ start, steps }) => {
    const { world, hero } = setUp(start);
    const { actions, body } = hero;
    const open = new Set<string>();
    actions.events.on('played', ({ action }) => {
      expect(open.has(action)).toBe(false);
      open.add(action);
      seen.add(action);
    });
    actions.events.on('stopped', ({ action }) => expect(open.delete(action)).toBe(true));
    const run = (ticks) => {
      for (let i = 0; i < ticks; i++) {
        world.step();
        if (isInWall(hero)) throw new Error(`Inside a wall at ${JSON.stringify(body.position)}.`);
      }
    };
    for (const [what, ticks] of steps) {
      apply(hero, what);
      run(ticks);
    }

    // Left alone it comes to rest, and whatever still plays has a reason in the level.
    for (const request of ['move', ...BUTTONS]) actions.stop(request);
    run(180);
    const isLow = !body.fits(0.75, 1.5);
    const reasons = {
      crouch: isLow,
      move: isLow,
      swim: body.isIn('water'),
      climb: body.isIn('ladder'),
      'ledge-grab': !body.canMove(hero.facing * 0.01, 0),
      bounce: Math.abs(body.position.x - 18.5) < 1,
    };
    expect(actions.playing.filter((name) => !reasons[name])).toEqual([]);
    expect(body.isOnFloor || actions.playing.length > 0 || reasons.bounce).toBe(true);
    expect(body.height === 1.5).toBe(!isLow);

    // Lifted out, with no reset, it falls, runs and jumps like a new one.
    body.teleport({ x: 1.5, y: 9 });
    if (actions.has('power-jump')) actions.remove('power-jump');
    run(90);
    expect([body.isOnFloor, body.height, actions.playing, actions.profile]).toEqual([true, 1.5, [], 'grounded']);
    body.teleport({ x: 1.5, y: 5 });
    actions.play('jump');
    run(21);
    expect(body.position.y).toBeCloseTo(8);
    run(40);
    actions.play('move', { x: 1 });
    run(10);
    expect(body.velocity.x).toBe(8);
  });
  fc.assert(property, { seed: 5, numRuns: 100 });
  expect([...seen].sort()).toEqual([...rig.nodes.map(({ name }) => name), 'power-jump'].sort());
});

test('a snapshot holds all that the moves remember', () => {
  const property = fc.property(play, ({ start, steps }) => {
    const { world, hero } = setUp(start);
    for (const [what, ticks] of steps) {
      const copy = setUp(PLACES[0]).world;
      copy.restore(JSON.parse(JSON.stringify(world.snapshot())));
      apply(hero, what);
      apply(copy.characters[0], what);
      for (let i = 0; i < ticks; i++) world.step();
      for (let i = 0; i < ticks; i++) copy.step();
      expect(copy.hash()).toBe(world.hash());
    }
  });
  fc.assert(property, { seed: 6, numRuns: 25 });
});
