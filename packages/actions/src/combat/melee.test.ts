import { defineAction, defineRig, World } from '@surefoot/core';
import { asciiLevel } from '@surefoot/levels';
import { describe, expect, test } from 'vitest';
import { combat, damage, fighterRig, platformerRig } from '../index.ts';
import { topDownMove } from '../moves/top-down-move.ts';
import { combatBoxesOf } from './combat-boxes.ts';
import { hitbox } from './striker.ts';
import { arena, dummy, heard, life, mortal, tap } from './testing/arena.ts';

const SWING = { windUp: 0.1, active: 0.2, recovery: 0.1, lunge: 0 };
const swordsman = (swing = {}, health = {}) => mortal({ health, melee: { combo: [{ ...SWING, ...swing }] } });

describe('a swing', () => {
  test.each([30, 60, 120])('winds up, strikes and recovers on time at %i ticks a second', (rate) => {
    const { spawn, run } = arena(undefined, rate);
    const hero = spawn(swordsman(), 5);
    const [phases, hits] = [heard(hero, 'attackPhase'), heard(spawn(dummy(), 6), 'damaged')];
    tap(hero, 'attack');
    run(0.4 * rate - 1, () => expect(hero.actions.isPlaying('attack')).toBe(true));
    run(1);
    expect(hero.actions.isPlaying('attack')).toBe(false);
    expect(phases.map(({ phase, tick }) => `${phase} ${tick / rate}`)).toEqual([
      'wind-up 0',
      'active 0.1',
      'recovery 0.3',
    ]);
    expect(hits.map(({ tick }) => tick / rate)).toEqual([0.1]);
  });

  test('hits each target in front once, also a late one, and spares team-mates and those behind', () => {
    const { spawn, run } = arena();
    const hero = spawn(swordsman({}, { team: 'red' }), 5);
    const others = [spawn(dummy(), 6), spawn(dummy(), 6.5), spawn(dummy({ team: 'red' }), 6), spawn(dummy(), 4)];
    tap(hero, 'attack');
    run(12);
    others.push(spawn(dummy(), 6));
    run(6);
    others.push(spawn(dummy(), 6));
    run(30);
    expect(others.map((other) => 1000 - life(other).current)).toEqual([1, 1, 0, 0, 1, 0]);
  });

  test('meets only the layers in its mask, and a hurtbox scales the damage', () => {
    const { spawn, run } = arena();
    const hurtboxes = [{ layer: 'head', scale: 3 }, { layer: 'body' }];
    const hero = spawn(swordsman({ mask: ['head', 'ghost'] }), 5);
    const hits = heard(hero, 'hit');
    spawn(dummy(), 6);
    spawn(dummy({ hurtboxes }), 6);
    tap(hero, 'attack');
    run(30);
    expect(hits.map(({ layer, amount }) => [layer, amount])).toEqual([['head', 3]]);
  });

  test.each([1, -1])(
    'a shield guards only the side that it is on, though the swing covers both (facing %i)',
    (facing) => {
      const { spawn, run } = arena();
      const [hero, knight] = [
        spawn(swordsman(), 5),
        spawn(dummy({ hurtboxes: [{ x: 0.5, width: 0.2, scale: 0 }, {}] }), 5.9),
      ];
      knight.facing = facing;
      tap(hero, 'attack');
      run(30);
      expect(life(knight).current).toBe(facing > 0 ? 999 : 1000);
    },
  );

  test('finds a hurtbox that reaches far from its body, on the side that it faces', () => {
    const { spawn, run } = arena();
    const dragon = dummy({ hurtboxes: [{ x: -12, width: 1, height: 1 }] });
    const [hero, away, toward] = [spawn(swordsman(), 5), spawn(dragon, 18), spawn(dragon, 18)];
    for (let i = 0; i < 9; i++) spawn(dummy(), 40 + i);
    toward.facing = -1;
    tap(hero, 'attack');
    run(30);
    expect([life(away).current, life(toward).current]).toEqual([999, 1000]);
  });

  test('catches a target that crosses it within one tick', () => {
    const { spawn, run } = arena();
    const [hero, runner] = [spawn(swordsman({ windUp: 0 }), 20), spawn(dummy(), 10)];
    runner.body.velocity.x = 1500;
    tap(hero, 'attack');
    run(1);
    expect([runner.body.position.x > 30, life(runner).current]).toEqual([true, 999]);
  });

  test('two fighters who strike in the same tick both land', () => {
    const { spawn, run } = arena();
    const pair = [spawn(swordsman({ damage: 3 }), 5), spawn(swordsman({ damage: 3 }), 6)];
    pair[1].facing = -1;
    for (const fighter of pair) tap(fighter, 'attack');
    run(10);
    expect(pair.map((fighter) => life(fighter).isDead)).toEqual([true, true]);
  });

  test('a hit on the attacker takes the hitbox in', () => {
    const { spawn, run } = arena();
    const hero = spawn(swordsman(), 5);
    tap(hero, 'attack');
    run(8);
    damage(hero, 1);
    const late = spawn(dummy(), 6);
    run(30);
    expect(life(late).current).toBe(1000);
  });

  test('seen from above, it goes the way that the hero last walked', () => {
    const { spawn, run } = arena();
    const floating = defineRig({ body: { mode: 'floating', height: 0.75 }, actions: [topDownMove()] });
    const hero = spawn(floating.with(combat({ melee: { combo: [SWING] } })), 10, 10);
    const [above, beside] = [spawn(floating.with(combat()), 10, 11.6), spawn(floating.with(combat()), 11.4, 10)];
    hero.actions.play('move', { y: 1 });
    run(2);
    hero.actions.stop('move');
    tap(hero, 'attack');
    run(20);
    expect([life(above).current, life(beside).current]).toEqual([2, 3]);
  });

  test('its boxes can be drawn', () => {
    const { spawn, run } = arena();
    const hero = spawn(swordsman({ x: 1, y: 0.25, width: 1, height: 0.5 }), 5);
    hero.facing = -1;
    tap(hero, 'attack');
    run(8);
    expect(combatBoxesOf(hero)).toMatchObject([
      { kind: 'hurtbox', name: 'body', min: { x: 4.625, y: 1 }, max: { x: 5.375, y: 2.5 } },
      { kind: 'hitbox', name: 'attack', min: { x: 3.5, y: 1.75 }, max: { x: 4.5, y: 2.25 } },
    ]);
  });

  test('an action of your own strikes with a hitbox', () => {
    const quake = hitbox({ x: 0, width: 8, damage: 2, cause: 'quake' });
    const slam = defineAction({ name: 'slam', onPlay: (character) => quake.strike(character) });
    const { spawn, run } = arena();
    const hero = spawn(mortal().with({ actions: [slam] }), 10);
    const victims = [spawn(mortal(), 7), spawn(mortal(), 13)];
    tap(hero, 'slam');
    run(2);
    expect(victims.map((one) => [life(one).current, Math.sign(one.body.velocity.x)])).toEqual([
      [1, -1],
      [1, 1],
    ]);
  });
});

describe('the map', () => {
  test('takes in an action that was added in mid-swing, where there was no map before', () => {
    const world = new World({ level: asciiLevel('@\n#') });
    const { actions } = world.spawn(swordsman(), world.level.spawn);
    actions.play('attack');
    actions.add(defineAction({ name: 'hook' }));
    for (let tick = 0; tick < 60; tick++) world.step();
    expect(actions.play('hook')).toBe('played');
  });

  test('is narrowed while it lasts, and a held run carries on afterwards', () => {
    const { spawn, run } = arena();
    const hero = spawn(swordsman(), 5);
    const before = hero.actions.actionMap;
    hero.actions.play('move', { x: 1 });
    tap(hero, 'attack');
    expect(hero.actions.explain('jump').result).toBe('unmapped');
    run(24, () => expect(hero.body.position.x).toBe(5));
    run(10);
    expect([hero.actions.actionMap, hero.body.velocity.x]).toEqual([before, 8]);
    hero.actions.add(defineAction({ name: 'wave' }));
    expect(hero.actions.play('wave')).toBe('played');
  });

  test('a swing in the air leaves the arc of a jump as it is', () => {
    const { spawn, run } = arena();
    const [hero, twin] = [spawn(swordsman(), 5), spawn(swordsman({}, { team: 'a' }), 25)];
    for (const one of [hero, twin]) for (const request of ['move', 'jump']) one.actions.play(request, { x: 1 });
    run(5);
    tap(hero, 'attack');
    run(30);
    expect(hero.body.position.y).toBe(twin.body.position.y);
    expect(hero.body.position.x + 20).toBeCloseTo(twin.body.position.x);
  });

  test('a ladder cannot be grabbed in mid-swing', () => {
    const { spawn, run } = arena('.H.\n.H.\n@H.\n###');
    const hero = spawn(swordsman(), 1.5);
    tap(hero, 'attack');
    hero.actions.play('move', { y: 1 });
    run(23, () => expect(hero.body.position.y).toBe(1));
    run(10);
    expect(hero.actions.isPlaying('climb')).toBe(true);
  });

  const mapped = () => {
    const { options } = mortal({ melee: { map: 'attacking' } });
    const maps = { normal: { walk: 'move', b: 'attack', a: 'jump' }, attacking: { b: 'attack' }, menu: {} };
    const scene = arena();
    return { ...scene, hero: scene.spawn(defineRig({ ...options, maps, map: 'normal' } as never), 5) };
  };

  test.each(['finish', 'hit', 'stopAll', 'remove', 'listener'])('comes back with its edits after: %s', (ending) => {
    const { hero, run } = mapped();
    const { actions } = hero;
    actions.setRequest('x', 'jump');
    if (ending === 'listener') hero.events.on('attackPhase', () => actions.stopAll());
    tap(hero, 'b');
    if (ending !== 'listener') expect(actions.remapper.activeMap).toBe('attacking');
    if (ending === 'hit') damage(hero, 1);
    if (ending === 'stopAll') actions.stopAll();
    if (ending === 'remove') actions.remove('attack');
    run(40);
    expect([actions.remapper.activeMap, actions.actionMap]).toEqual([
      'normal',
      { walk: 'move', b: 'attack', x: 'jump' },
    ]);
  });

  test('one that the game sets in mid-swing stands', () => {
    const { hero, run } = mapped();
    tap(hero, 'b');
    hero.actions.remapper.setActiveMap('menu');
    run(40);
    expect(hero.actions.remapper.activeMap).toBe('menu');
  });
});

describe('a combo', () => {
  const fighter = fighterRig();
  const swingsOf = (pressAt: number[]) => {
    const { spawn, run, world } = arena();
    const hero = spawn(fighter, 5);
    const phases = heard(hero, 'attackPhase');
    while (world.tick < 150) {
      if (pressAt.includes(world.tick)) tap(hero, 'attack');
      run(1);
    }
    return phases.filter(({ phase }) => phase === 'wind-up').map(({ swing }) => swing);
  };

  test('a press at any moment of a swing, or just after, leads to exactly one more', () => {
    for (let tick = 1; tick <= 30; tick++) expect(swingsOf([0, tick]), `tick ${tick}`).toEqual([0, 1]);
  });

  test('starts over after a pause, and after its last swing', () => {
    expect(swingsOf([0, 40])).toEqual([0, 0]);
    expect(swingsOf([0, 10, 24, 50])).toEqual([0, 1, 2, 0]);
  });

  test('all three swings land on a target that has invincibility, wherever in reach it stands', () => {
    for (const gap of [0.5, 1.2, 1.8]) {
      const { spawn, run } = arena();
      const [hero, target] = [spawn(fighterRig(), 5), spawn(mortal({ health: { max: 9 } }), 5 + gap)];
      for (let i = 0; i < 3; i++) {
        tap(hero, 'attack');
        run(14);
      }
      expect(life(target).current, `gap ${gap}`).toBe(5);
    }
  });
});

test("the fighter's dash goes through an enemy unhurt", () => {
  const { spawn, run } = arena();
  const hero = spawn(fighterRig(), 5);
  spawn(mortal({ contact: {} }), 6.5);
  tap(hero, 'dash');
  run(30);
  expect([hero.body.position.x > 8, life(hero).current]).toEqual([true, 5]);
});

test('requests are typed by what the rig was given', () => {
  const { world } = arena();
  const at = { x: 5, y: 1 };
  expect(world.spawn(platformerRig().with(combat({ melee: {} })), at).actions.play('attack')).toBe('played');
  // @ts-expect-error: no melee
  expect(world.spawn(platformerRig().with(combat()), at).actions.play('attack')).toBe('unmapped');
  expect(() => fighterRig({ helth: {} } as never)).toThrow('"helth" is not a known option');
});
