import { asciiLevel } from '@surefoot/levels';
import { describe, expect, test } from 'vitest';
import { platformerRig } from '../rigs/platformer-rig.ts';
import { peak, scene } from './testing/scene.ts';

const LADDER = `
  ##H##
  ..H..
  ..H..
  @.H..
  #####`;
const TALL = `${'..H..\n'.repeat(20)}#####`;

function midClimb(rig = platformerRig()) {
  const ladder = scene(LADDER, rig, { at: { x: 2.5, y: 1 } });
  // A body senses what it is in at the end of its first tick.
  ladder.run(1);
  ladder.actions.play('move', { y: 1 });
  ladder.run(30);
  expect(ladder.body.position.y).toBeCloseTo(3);
  return ladder;
}

describe('getting on and off', () => {
  test('walks across the top, and climbs down from above', () => {
    const { actions, body, run, until } = scene(LADDER, platformerRig(), { at: { x: 0.5, y: 5 } });
    actions.play('move', { x: 1 });
    expect(run(30).map(({ y }) => y)).toEqual(Array(30).fill(5));
    actions.play('move', { x: -0.2 });
    until(() => body.position.x <= 2.5);
    actions.play('move', { y: -1 });
    run(30, () => expect(body.velocity.y).toBe(-4));
    expect(actions.isPlaying('climb')).toBe(true);
    expect(body.position.y).toBeCloseTo(3);
  });

  test.each([2.05, 2.95])('is drawn into the hatch from x = %d, both ways', (x) => {
    for (const [from, to] of [
      [5, 1],
      [1, 5],
    ]) {
      const { actions, body, run, log } = scene(LADDER, platformerRig(), { at: { x, y: from } });
      actions.play('move', { y: Math.sign(to - from) });
      run(90);
      expect([body.position.y, body.isOnFloor]).toEqual([to, true]);
      expect(log).toEqual(['+move', '+climb', '-climb']);
    }
  });

  test('steps off at the top without a hop, and walks on', () => {
    const { actions, body, run } = scene(`${'..H######\n'.repeat(3)}#########`, platformerRig(), {
      at: { x: 0.5, y: 1 },
    });
    actions.play('move', { x: 1, y: 1 });
    expect(peak(run(75))).toBeLessThan(4.07);
    expect(body.position.y).toBe(4);
    expect(body.position.x).toBeGreaterThan(3);
  });

  test('climbing down ends on the floor, and it walks away', () => {
    const { actions, body, run } = midClimb();
    actions.play('move', { y: -1 });
    run(120, () => expect(body.position.y).toBeGreaterThanOrEqual(1));
    expect(actions.playing).toEqual(['move']);
    actions.play('move', { x: 1 });
    run(15);
    expect(body.position.x).toBeGreaterThan(4);
  });

  test('hangs still when the stick is let go, and falls once it has stepped off the side', () => {
    const { actions, body, run, until } = midClimb();
    actions.stop('move');
    expect(run(60).at(-1)).toEqual({ x: 2.5, y: expect.closeTo(3) });
    actions.play('move', { y: -1 });
    run(10);
    actions.play('move', { x: 1 });
    until(() => !actions.isPlaying('climb'));
    expect(body.position.x).toBeGreaterThanOrEqual(3.375);
    expect(until(() => body.isOnFloor)).toBeLessThan(20);
  });

  test('drops from the foot of a ladder that hangs in the air', () => {
    const { actions, body, until } = scene('.H.\n.H.\n...\n...\n...\n###', platformerRig(), { at: { x: 1.5, y: 6 } });
    actions.play('move', { y: -1 });
    until(() => body.position.y === 1);
    expect(body.landingSpeed).toBeGreaterThan(8);
  });

  test('runs and falls past a ladder unless the stick points up', () => {
    const { actions, run, log } = scene(LADDER, platformerRig());
    actions.play('move', { x: 0.8, y: 0.55 });
    actions.play('jump');
    run(40);
    expect(log).not.toContain('+climb');
  });
});

describe('jumping', () => {
  test('up and jump together give one jump and no rocket', () => {
    const { actions, run, log } = scene(TALL, platformerRig(), { at: { x: 2.5, y: 1 } });
    actions.play('move', { y: 1 });
    actions.play('jump');
    expect(peak(run(60)) - 1).toBeLessThanOrEqual(7);
    expect(log.filter((entry) => entry[0] === '+')).toEqual(['+move', '+jump', '+climb']);
  });

  test('a jump leaves the ladder, and holding it gives back the air jump', () => {
    const { actions, run, until, pressJump } = scene(TALL, platformerRig({ airJump: {} }), { at: { x: 2.5, y: 6 } });
    expect(pressJump()).toBe('air-jump');
    actions.play('move', { y: 1 });
    until(() => actions.isPlaying('climb'));
    actions.stop('move');
    run(1);
    expect(pressJump()).toBe('jump-off');
    expect(actions.playing).toEqual(['jump-off']);
    run(10);
    expect(pressJump()).toBe('air-jump');
  });
});

describe('nothing outlives its place', () => {
  test('a respawn in mid-climb ends it once, with normal gravity', () => {
    const { hero, body, run, log, actions } = midClimb();
    hero.respawn({ x: 0.5, y: 1 });
    expect(run(30).at(-1)).toEqual({ x: 0.5, y: 1 });
    expect(log.filter((entry) => entry.endsWith('climb'))).toEqual(['+climb', '-climb']);
    const fresh = scene(LADDER, platformerRig());
    fresh.actions.play('jump');
    actions.play('jump');
    expect(run(60)).toEqual(fresh.run(60));
    expect(body.isOnFloor).toBe(true);
  });

  test.each(['climb', 'dash'])('a change of level in mid-%s ends it once, and nothing moves the body', (name) => {
    const { world, actions, run, log } = midClimb(platformerRig({ dash: {} }));
    if (name === 'dash') actions.play('dash', { x: 1 });
    run(2);
    expect(actions.isPlaying(name)).toBe(true);
    world.setLevel(asciiLevel('..@..\n.....\n#####'));
    const path = run(30);
    expect(path.every(({ x }) => x === 2.5)).toBe(true);
    expect(path.at(-1)?.y).toBe(1);
    expect(log.filter((entry) => entry === `-${name}`)).toHaveLength(1);
  });

  test('it falls when the ladder is taken from under it', () => {
    const { world, body, until } = midClimb();
    world.setLevel(asciiLevel('@....\n#####'), { keepPlaces: true });
    expect(until(() => body.isOnFloor)).toBeLessThan(30);
  });
});
