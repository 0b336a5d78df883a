import { boxShape, defineRig, Level, World } from '@surefoot/core';
import { asciiLevel } from '@surefoot/levels';
import { describe, expect, test } from 'vitest';
import { combat, damage, heal, platformerRig } from '../index.ts';
import { topDownMove } from '../moves/top-down-move.ts';
import { isTrue } from '../state/condition.ts';
import { arena, heard, life, mortal } from './testing/arena.ts';

describe('being hurt', () => {
  test('take-damage and die cannot be asked for from outside', () => {
    const hero = arena().spawn(mortal(), 5);
    expect([hero.actions.play('take-damage'), hero.actions.play('die')]).toEqual(['private', 'private']);
  });

  test('a hit throws it back against the stick, and control returns with the key still held', () => {
    const { spawn, run } = arena();
    const [hero, attacker] = [spawn(mortal(), 20), spawn(mortal(), 21)];
    hero.actions.play('move', { x: 1 });
    expect(damage(hero, 1, { attacker, knockBack: 10 })).toBe('hurt');
    expect(hero.actions.explain('jump').blockedBy).toBe('take-damage');
    run(15, () => expect(hero.body.velocity.x).toBeLessThan(0));
    expect(hero.body.position.x).toBeCloseTo(20 - 4 / 3, 2);
    run(10);
    expect(hero.body.velocity.x).toBe(8);
  });

  test('knock-back stops at a wall', () => {
    const { spawn, run } = arena('#...\n#..@\n####');
    const hero = spawn(mortal(), 2);
    damage(hero, 1, { knockBack: 1000, direction: { x: -1, y: 0 } });
    run(20);
    expect(hero.body.position.x).toBeCloseTo(1.375);
  });

  test('a hit ends a dash, and the knock-back wins', () => {
    const { spawn, run } = arena();
    const hero = spawn(platformerRig({ dash: {} }).with(combat()), 20);
    hero.actions.play('dash');
    run(2);
    damage(hero, 1, { knockBack: 5, lift: 5 });
    expect(hero.actions.playing).toEqual(['take-damage']);
    expect(hero.body.velocity).toMatchObject({ x: -5, y: 5 });
  });

  test('seen from above, it is thrown along both axes', () => {
    const rig = defineRig({ body: { mode: 'floating' }, actions: [topDownMove()] }).with(combat());
    const hero = arena().spawn(rig, 20, 10);
    damage(hero, 1, { knockBack: 5, lift: 9, direction: { x: 3, y: -4 } });
    expect(hero.body.velocity).toMatchObject({ x: 3, y: -4 });
  });

  test('with no stun it keeps doing what it was doing', () => {
    const hero = arena().spawn(mortal({ takeDamage: { stun: 0 } }), 5);
    hero.actions.play('move', { x: 1 });
    damage(hero, 1);
    expect(hero.actions.playing).toEqual(['move']);
  });

  test.each([30, 60, 144])('it is invincible and flashes eight times for one second at %i ticks a second', (rate) => {
    const { spawn, run } = arena(undefined, rate);
    const hero = spawn(mortal(), 5);
    damage(hero, 1);
    let blinks = '';
    run(rate - 1, () => {
      expect(damage(hero, 1)).toBe('invincible');
      blinks += life(hero).isFlashing ? '*' : ' ';
    });
    expect(blinks.match(/\*+/g)).toHaveLength(8);
    run(1);
    expect(life(hero).isFlashing).toBe(false);
    expect(damage(hero, 1)).toBe('hurt');
  });

  test('each refusal says why', () => {
    const { spawn } = arena();
    const red = mortal({ health: { team: 'red' } });
    const [hero, friend] = [spawn(red, 5), spawn(red, 6)];
    expect(damage(hero, 1, { attacker: friend })).toBe('same-team');
    expect(damage(hero, 0)).toBe('harmless');
    expect(damage(spawn(platformerRig(), 7), 1)).toBe('no-health');
    expect(damage(hero, 1)).toBe('hurt');
    expect(damage(hero, Infinity, { attacker: friend, unavoidable: true })).toBe('killed');
    expect(damage(hero, 1, { unavoidable: true })).toBe('dead');
  });

  test('ten hits of a tenth take all of one heart', () => {
    const hero = arena().spawn(mortal({ health: { max: 1, invincibility: 0 } }), 5);
    expect(Array.from({ length: 10 }, () => damage(hero, 0.1)).slice(8)).toEqual(['hurt', 'killed']);
    expect(life(hero).current).toBe(0);
  });

  test('healing stops at the most, and does not raise the dead', () => {
    const hero = arena().spawn(mortal({ health: { invincibility: 0 } }), 5);
    damage(hero, 1);
    expect(heal(hero, 5)).toBe(1);
    damage(hero, 3);
    expect(heal(hero, 5)).toBe(0);
  });

  test('bad input names its cause and changes nothing', () => {
    const hero = arena().spawn(mortal(), 5);
    expect(() => damage(hero, NaN)).toThrow(/amount .* NaN/);
    expect(() => damage(hero, -1)).toThrow(/amount/);
    expect(() => damage(hero, 1, { direction: { x: NaN, y: 0 } })).toThrow(/direction\.x/);
    expect(() => damage(hero, 1, { knockback: 3 } as never)).toThrow('"knockback" is not a known option');
    expect(life(hero).current).toBe(3);
    expect(() => combat({ health: { max: 0 } })).toThrow('max must be more than 0, but is 0');
    expect(() => combat({ helth: {} } as never)).toThrow('"helth" is not a known option');
    expect(() => combat({ melee: { combo: [{ windUp: -1 }] } })).toThrow('combo[0].windUp must be at least 0');
  });

  test('a rig has the same id whether or not defaults are spelled out', () => {
    const spelled = mortal({
      health: { max: 3, team: 'a', hurtboxes: [{ layer: 'head', scale: 1 }] },
      die: { delay: 0.8 },
    });
    expect(spelled.id).toBe(mortal({ health: { hurtboxes: [{ layer: 'head' }], team: 'a' } }).id);
    expect(spelled.id).not.toBe(mortal({ health: { team: 'a' } }).id);
  });
});

describe('dying', () => {
  test('it dies once, lies still, and comes back whole at its spawn point with the key still held', () => {
    const { spawn, run } = arena();
    const hero = spawn(mortal(), 5);
    const [died, respawned] = [heard(hero, 'died'), heard(hero, 'respawned')];
    hero.actions.play('move', { x: 1 });
    run(30);
    const { x } = hero.body.position;
    damage(hero, 99, { cause: 'test' });
    run(48, () => expect(hero.body.position.x).toBe(x));
    run(1);
    expect(died).toMatchObject([{ amount: 3, cause: 'test' }]);
    expect(respawned).toHaveLength(1);
    expect(life(hero)).toMatchObject({ current: 3, isDead: false });
    expect(hero.body.position.x).toBe(5);
    run(10);
    expect(hero.body.velocity.x).toBe(8);
  });

  test('it can leave the world instead', () => {
    const { spawn, run, world } = arena();
    damage(spawn(mortal({ die: { after: 'despawn', delay: 0 } }), 5), 3);
    run(1);
    expect(world.characters).toEqual([]);
  });

  test('neither stopAll nor a change of level raises the dead', () => {
    const { spawn, run, world } = arena();
    const hero = spawn(mortal({ die: { after: 'stay' } }), 5);
    const died = heard(hero, 'died');
    damage(hero, 3);
    for (const disturb of [() => hero.actions.stopAll(), () => world.setLevel(asciiLevel('.@.\n###'))]) {
      disturb();
      run(100);
      expect(hero.actions.playing).toEqual(['die']);
    }
    expect(died).toHaveLength(1);
  });

  test('a listener may respawn it at once', () => {
    const { spawn, run } = arena();
    const hero = spawn(mortal(), 5);
    hero.events.on('died', () => hero.respawn({ x: 9, y: 1 }));
    damage(hero, 3, { knockBack: 9 });
    run(2);
    expect([hero.actions.playing, life(hero).current, hero.body.position.x]).toEqual([[], 3, 9]);
  });
});

describe('the level', () => {
  test('spikes hurt once in each spell of invincibility', () => {
    const { spawn, run } = arena(`${'#...#\n'.repeat(5)}#^^^#\n#####`);
    const hero = spawn(mortal({ health: { max: 9 } }), 2.5);
    const hits = heard(hero, 'damaged');
    run(130);
    expect(hits.map(({ tick, cause }) => [tick, cause])).toEqual([0, 60, 120].map((tick) => [tick, 'hazard']));
  });

  test('spikes that are crossed within one tick still hurt', () => {
    const { spawn, run } = arena(`@....^${'.'.repeat(40)}\n${'#'.repeat(46)}`);
    const hero = spawn(mortal(), 1);
    hero.body.velocity.x = 900;
    run(1);
    expect([hero.body.position.x > 10, life(hero).current]).toEqual([true, 2]);
  });

  test('the worst of two hazards counts', () => {
    const { spawn, run, world } = arena();
    for (const kind of ['hazard', 'lava']) world.physics.addSensor({ kind, x: 4, y: 1, width: 2, height: 1 });
    const died = heard(spawn(mortal({ hazards: { kinds: { hazard: 1, lava: 9 } } }), 5), 'died');
    run(1);
    expect(died).toMatchObject([{ cause: 'lava' }]);
  });

  test('a fall out of the level kills even the invincible, and a jump over its top does not', () => {
    const { spawn, run } = arena('@...\n##..');
    const rig = mortal({ health: { spawnInvincibility: 60 } });
    const [jumper, faller] = [spawn(rig, 1), spawn(rig, 3)];
    const died = heard(faller, 'died');
    jumper.actions.play('jump');
    run(50, () => expect(life(jumper).isDead).toBe(false));
    expect(died).toMatchObject([{ cause: 'outside' }]);
  });

  test.each([true, false])('a crush kills: %s', (crush) => {
    const { spawn, run, world } = arena('######\n......\n......\n......\n@.....\n######');
    const path = [
      { x: 2, y: 1 },
      { x: 2, y: 4 },
    ];
    world.physics.addPlatform({ x: 2, y: 1, width: 2, height: 0.5, path, speed: 2 });
    const died = heard(spawn(mortal({ hazards: { crush } }), 3, 1.5), 'died');
    run(75);
    expect(died.map(({ cause }) => cause)).toEqual(crush ? ['crush'] : []);
  });

  test.each(['sensor', 'zone'])('it comes back at the checkpoint %s that it rushed through', (form) => {
    const area = { x: 10, y: 1, width: 1, height: 2 };
    const floor = boxShape('solid', { x: 0, y: 0, width: 60, height: 1 });
    const shapes = form === 'zone' ? [floor, boxShape('checkpoint', area)] : [floor];
    const world = new World({ level: new Level({ width: 60, height: 9, shapes }) });
    if (form === 'sensor') world.physics.addSensor({ kind: 'checkpoint', ...area });
    const hero = world.spawn(mortal({ die: { delay: 0 } }), { x: 2, y: 1 });
    const reached = heard(hero, 'checkpoint');
    hero.body.velocity.x = 900;
    world.step();
    damage(hero, 3);
    for (let i = 0; i < 5; i++) world.step();
    expect(hero.body.position).toMatchObject({ x: 10.5, y: 1 });
    expect(reached).toHaveLength(1);
  });
});

test('a body that is set floating in mid-play is not thrown up, and is not airborne', () => {
  const { spawn, run } = arena();
  const ghost = spawn(mortal(), 5, 10);
  ghost.body.configure({ mode: 'floating' });
  damage(ghost, 1, { lift: 10 });
  run(30);
  expect([ghost.body.position.y, isTrue(ghost, 'airborne')]).toEqual([10, false]);
});
