import fc from 'fast-check';
import { expect, test } from 'vitest';
import { combat, damage, platformerRig } from '../index.ts';
import { arena, beetle, heard, life, mortal, tap } from './testing/arena.ts';

test.each([
  [false, 1.5],
  [true, 3.5],
])('a stomp squashes the enemy and bounces (jump held: %s)', (isHeld, height) => {
  const { spawn, run, world } = arena();
  const [hero, enemy] = [spawn(mortal(), 5, 4), spawn(beetle(), 5)];
  const [died, stomped] = [heard(enemy, 'died'), heard(hero, 'stomped')];
  if (isHeld) hero.actions.play('jump');
  while (stomped.length === 0 && world.tick < 60) run(1);
  const from = hero.body.position.y;
  let top = from;
  run(60, () => {
    top = Math.max(top, hero.body.position.y);
  });
  expect(top - from).toBeCloseTo(height, 1);
  expect(died.map(({ cause, attacker }) => [cause, attacker?.id])).toEqual([['stomp', hero.id]]);
  expect([life(hero).current, enemy.isRemoved]).toEqual([3, true]);
});

test('a fall at any speed is a stomp, and the bounce starts from the enemy', () => {
  const number = (min, max) => fc.double({ min, max, noNaN: true });
  const rig = platformerRig({ body: { maxFall: 2000 } }).with(combat());
  const flyer = beetle({}, { gravity: 0 });
  fc.assert(
    fc.property(number(1, 1500), number(-0.7, 0.7), fc.constantFrom(1, 9), number(11, 25), (speed, aside, y, start) => {
      const { spawn, run } = arena();
      const [hero, enemy] = [spawn(rig, 5 + aside, start), spawn(flyer, 5, y)];
      hero.body.velocity.y = -speed;
      for (let i = 0; i < 90 && !life(enemy).isDead; i++) run(1);
      expect([life(enemy).isDead, life(hero).current]).toEqual([true, 3]);
      expect(hero.body.position.y).toBeGreaterThan(y + 0.37);
      run(1);
      expect(hero.body.velocity.y).toBeGreaterThan(0);
    }),
    { seed: 1, numRuns: 80 },
  );
});

test.each([8, 900])('running into its side at %i tiles a second hurts and throws back', (speed) => {
  const { spawn, run } = arena();
  const hero = spawn(platformerRig({ move: { speed, acceleration: 1e6 } }).with(combat()), 2);
  const enemy = spawn(beetle(), 6);
  hero.actions.play('move', { x: 1 });
  for (let i = 0; i < 60 && life(hero).current === 3; i++) run(1);
  expect([life(hero).current, life(enemy).current, hero.body.velocity.x]).toEqual([2, 1, -10]);
});

test('running down a slope into it is no stomp, nor is jumping into it from below', () => {
  const { spawn, run } = arena(String.raw`
    ............
    ............
    @...........
    ##\.........
    ###\........
    ####\.......
    ############`);
  const [runner, low] = [spawn(mortal(), 1, 4), spawn(beetle(), 4.9, 1.5)];
  const [jumper, high] = [spawn(mortal(), 10), spawn(beetle({}, { gravity: 0 }), 10, 3)];
  runner.actions.play('move', { x: 1 });
  jumper.actions.play('jump');
  run(30);
  expect([runner, low, jumper, high].map((one) => life(one).current)).toEqual([2, 1, 2, 1]);
});

test('a tough enemy takes one hit a stomp, and does not hurt the stomper on its way out', () => {
  const { spawn, run } = arena();
  const [hero, enemy] = [spawn(mortal(), 5, 6), spawn(beetle({ health: { max: 50 }, takeDamage: { stun: 0 } }), 5)];
  const stomped = heard(hero, 'stomped');
  run(200);
  expect(stomped.length).toBeGreaterThan(4);
  expect([life(enemy).current, life(hero).current]).toEqual([50 - stomped.length, 3]);
});

test('two enemies side by side are both squashed, and of two in a stack only the upper', () => {
  const { spawn, run } = arena();
  const flyer = beetle({}, { gravity: 0 });
  const enemies = [spawn(flyer, 5, 1), spawn(flyer, 4.6, 4), spawn(flyer, 5.4, 4)];
  const hero = spawn(mortal(), 5, 9);
  hero.body.velocity.y = -900;
  run(2);
  expect([...enemies, hero].map((one) => life(one).current)).toEqual([1, 0, 0, 3]);
});

test('an enemy that is solid to the hero can be stomped, and hurts from the side', () => {
  const { spawn, run } = arena();
  const solid = beetle({}, { mask: ['level', 'character'], height: 1 });
  const [hero, under] = [spawn(mortal(), 5, 4), spawn(solid, 5)];
  const [walker, ahead] = [spawn(mortal(), 20), spawn(solid, 22)];
  walker.actions.play('move', { x: 1 });
  run(30);
  expect([hero, under, walker, ahead].map((one) => life(one).current)).toEqual([3, 0, 2, 1]);
});

test('a stomp works upside down', () => {
  const { spawn, run } = arena('#####\n.....\n.....\n.....\n.....\n@....\n#####');
  const hero = spawn(platformerRig({ body: { up: 'down' } }).with(combat()), 2, 3);
  const enemy = spawn(beetle({}, { up: 'down' }), 2, 6);
  run(22);
  expect([life(enemy).isDead, life(hero).current, hero.body.velocity.y < 0]).toEqual([true, 3, true]);
});

test('a dash straight down bounces too', () => {
  const { spawn, run } = arena();
  const hero = spawn(platformerRig({ dash: {} }).with(combat()), 5, 3);
  spawn(beetle(), 5);
  hero.actions.play('dash', { y: -1 });
  run(12);
  expect(hero.body.position.y).toBeGreaterThan(2.3);
});

test('a hero without health can stomp; team-mates and the dead do nothing to each other', () => {
  const { spawn, run } = arena();
  const enemies = [spawn(beetle(), 5), spawn(beetle(), 20), spawn(beetle(), 20, 3), spawn(beetle(), 30)];
  spawn(platformerRig(), 5, 3);
  const passer = spawn(mortal(), 30);
  damage(enemies[3], 1);
  run(25);
  expect([...enemies, passer].map((one) => life(one).current)).toEqual([0, 1, 1, 0, 3]);
});

test('a spiky enemy hurts from above', () => {
  const { spawn, run } = arena();
  const [hero, enemy] = [spawn(mortal(), 5, 4), spawn(mortal({ contact: {} }), 5)];
  run(25);
  expect([life(hero).current, life(enemy).current]).toEqual([2, 3]);
});

test('a sword that lands in the tick of a touch wins', () => {
  const { spawn, run } = arena();
  const hero = spawn(mortal({ melee: { combo: [{ windUp: 0 }] } }), 5);
  const enemy = spawn(beetle(), 5.6);
  tap(hero, 'attack');
  run(1);
  expect([life(hero).current, life(enemy).current]).toEqual([3, 0]);
});
