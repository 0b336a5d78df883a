import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { projectilesIn } from '../combat/fight.ts';
import { arena, dummy, heard, life, mortal, tap } from '../combat/testing/arena.ts';
import { damage, giveWeapon, platformerRig, type WeaponOptions, weapons } from '../index.ts';

function range(all: Record<string, WeaponOptions>, drawing?: string, tickRate?: number) {
  const scene = arena(drawing, tickRate);
  const hero = scene.spawn(mortal({ health: { team: 'red' } }).with(weapons({ weapons: all })), 2);
  return { ...scene, hero, hand: hero.stateOf('weapons'), fired: heard(hero, 'fired') };
}

describe('shots', () => {
  test('a projectile flies at its speed, passes a team-mate and stops in the first enemy', () => {
    const { hero, spawn, run, world } = range({ gun: { kind: 'projectile', speed: 12, damage: 2 } });
    const others = [spawn(dummy(), 12), spawn(dummy({ team: 'red' }), 4), spawn(dummy(), 10)];
    tap(hero, 'fire');
    run(30);
    expect(projectilesIn(world)[0].position.x).toBeCloseTo(8);
    run(60);
    expect(others.map((other) => life(other).current)).toEqual([1000, 1000, 998]);
    expect(projectilesIn(world)).toEqual([]);
  });

  test('at no speed does a projectile pass a thin target or a wall', () => {
    const row = `${'.'.repeat(20)}#${'.'.repeat(9)}\n`;
    const thin = dummy({ hurtboxes: [{ width: 0.01 }] });
    fc.assert(
      fc.property(fc.integer({ min: 20, max: 10_000 }), fc.integer({ min: 4, max: 28 }), (speed, x) => {
        fc.pre(x !== 20 && x !== 21);
        const { hero, spawn, run } = range(
          { gun: { kind: 'projectile', speed } },
          `${row}@${row.slice(1)}${'#'.repeat(30)}`,
        );
        const ended = heard(hero, 'shotEnded');
        const target = spawn(thin, x);
        tap(hero, 'fire');
        run(70);
        expect([life(target).current, ended.map(({ hit }) => hit)]).toEqual(
          x < 20 ? [999, ['character']] : [1000, ['level']],
        );
      }),
      { seed: 2, numRuns: 30 },
    );
  });

  test('a hitscan shot lands in its own tick, follows the aim and ends at its range', () => {
    const { hero, spawn, run } = range({ rifle: { kind: 'hitscan', range: 30 } });
    const ended = heard(hero, 'shotEnded');
    const [high, far] = [spawn(dummy(), 20, 19), spawn(dummy(), 33)];
    tap(hero, 'fire', { x: 5, y: 5 });
    run(1);
    expect(life(high).current).toBe(999);
    run(20);
    tap(hero, 'fire');
    run(1);
    expect(life(far).current).toBe(1000);
    expect(ended[1]).toMatchObject({ hit: 'nothing', from: { x: 2, y: 1.75 }, point: { x: 32, y: 1.75 } });
  });

  test('a shield in front takes a shot, and one from behind gets through', () => {
    const { hero, spawn, run } = range({ rifle: { kind: 'hitscan' } });
    const knight = spawn(dummy({ hurtboxes: [{}, { x: 0.5, width: 0.2, scale: 0 }] }), 9);
    for (const [facing, left] of [
      [-1, 1000],
      [1, 999],
    ]) {
      knight.facing = facing;
      tap(hero, 'fire');
      run(20);
      expect(life(knight).current).toBe(left);
    }
  });

  test.each([30, 120])('a lobbed projectile lands at the same place at %i ticks a second', (rate) => {
    const { hero, run } = range({ bomb: { kind: 'projectile', speed: 10, gravity: 6 } }, undefined, rate);
    const ended = heard(hero, 'shotEnded');
    tap(hero, 'fire');
    run(rate);
    expect(ended[0].point.x).toBeCloseTo(7, 2);
  });

  test('a projectile does not follow its owner into another level', () => {
    const { hero, run, world } = range({ gun: { kind: 'projectile' } });
    tap(hero, 'fire');
    run(2);
    expect(projectilesIn(world)).toHaveLength(1);
    world.setLevel(arena().world.level);
    expect(projectilesIn(world)).toEqual([]);
  });

  test('a projectile outlives its owner', () => {
    const { hero, spawn, run, world } = range({ gun: { kind: 'projectile' } });
    const hits = heard(spawn(dummy(), 12), 'damaged');
    tap(hero, 'fire');
    run(2);
    world.despawn(hero);
    run(40);
    expect(hits.map(({ attacker, cause }) => [attacker, cause])).toEqual([[null, 'gun']]);
  });

  test("the clip's events fire the shots: a knife strikes once, late, and a burst three times", () => {
    const shots = (...times: number[]) => ({ fire: times.map((at) => ({ at, name: 'fire' })) });
    const knife = range({ knife: { kind: 'melee', events: shots(0.1) } });
    const hits = heard(knife.spawn(dummy(), 3), 'damaged');
    const burst = range({ rifle: { kind: 'hitscan', magazine: 5, events: shots(0.1, 0, 0.05) } });
    for (const { hero, run } of [knife, burst]) {
      tap(hero, 'fire');
      run(40);
    }
    expect(hits.map(({ tick }) => tick)).toEqual([6]);
    expect([burst.fired.map(({ tick }) => tick), burst.hand.ammo.rifle.magazine]).toEqual([[0, 3, 6], 2]);
  });
});

describe('the trigger', () => {
  test.each([
    [4, 60],
    [7, 60],
    [7, 144],
    [100, 30],
  ])('%i shots a second hold at %i ticks a second', (fireRate, rate) => {
    const { hero, run, fired } = range({ gun: { kind: 'hitscan', automatic: true, fireRate } }, undefined, rate);
    hero.actions.play('fire');
    run(rate * 3);
    expect(fired).toHaveLength(fireRate * 3);
  });

  test('holding fires a pistol once, and mashing is no faster than its rate', () => {
    const { hero, run, fired } = range({ gun: { kind: 'hitscan', fireRate: 4 } });
    hero.actions.play('fire');
    run(60);
    expect(fired).toHaveLength(1);
    run(60, () => tap(hero, 'fire'));
    expect(fired).toHaveLength(5);
  });

  test('letting go stops an automatic weapon for good, and a held aim is followed', () => {
    const { hero, run, fired } = range({ gun: { kind: 'hitscan', automatic: true, fireRate: 10 } });
    hero.actions.play('fire', { x: 1 });
    run(3);
    hero.actions.play('fire', { y: 2 });
    run(4);
    hero.actions.stop('fire');
    run(60);
    expect(fired.map(({ direction: { x, y } }) => [x, y])).toEqual([
      [1, 0],
      [0, 1],
    ]);
  });

  test('a held trigger fires every shot there is, through reloads, and is then refused with the reason', () => {
    const gun = { kind: 'hitscan', automatic: true, fireRate: 20, magazine: 4, spare: 6, reloadTime: 0.2 } as const;
    const { hero, run, fired } = range({ gun });
    const reloads = heard(hero, 'reloaded');
    hero.actions.play('fire');
    run(120);
    expect([fired.length, reloads.map(({ amount }) => amount)]).toEqual([10, [4, 2]]);
    expect(hero.actions.explain('fire').message).toContain('out of ammunition');
    giveWeapon(hero, 'gun', 1);
    run(30);
    expect(fired).toHaveLength(11);
  });
});

describe('reloading', () => {
  const gun = { kind: 'hitscan', magazine: 2, spare: 5, reloadTime: 0.5 } as const;

  test('takes its time, blocks firing, and loses nothing when a hit cuts it short', () => {
    const { hero, run, hand } = range({ gun });
    expect(hero.actions.explain('reload').message).toContain('the magazine is full');
    tap(hero, 'fire');
    run(20);
    tap(hero, 'reload');
    run(29);
    expect(hero.actions.explain('fire').blockedBy).toBe('reload');
    damage(hero, 1);
    expect(hand).toMatchObject({ clip: 'idle', ammo: { gun: { magazine: 1, spare: 5 } } });
    run(20);
    tap(hero, 'reload');
    run(30);
    expect([hero.actions.playing, hand.ammo.gun]).toMatchObject([[], { magazine: 2, spare: 4 }]);
  });

  test.each([true, false])('an empty weapon reloads at the next press: %s', (autoReload) => {
    const { hero, run, hand, fired } = range({ gun: { ...gun, autoReload } });
    for (let i = 0; i < 3; i++) {
      tap(hero, 'fire');
      run(40);
    }
    expect([fired.length, hand.ammo.gun.magazine]).toEqual([2, autoReload ? 2 : 0]);
  });
});

describe('equipping', () => {
  const all = {
    gun: { kind: 'hitscan', magazine: 3 },
    knife: { kind: 'melee' },
    bow: { kind: 'projectile', owned: false },
  } as const;

  test('puts one away, draws the other, and each keeps its ammunition', () => {
    const { hero, run, hand } = range(all);
    const finished = heard(hero, 'clipFinished');
    tap(hero, 'fire');
    run(1);
    tap(hero, 'equip', { weapon: 'knife' });
    expect(hero.actions.explain('fire').blockedBy).toBe('equip');
    run(24);
    expect(finished.map(({ weapon, clip }) => `${clip} ${weapon}`)).toEqual(['unequip gun', 'equip knife']);
    expect([hero.actions.playing, hand.current, hand.ammo.gun.magazine]).toEqual([[], 'knife', 2]);
  });

  test('goes by slot or by step, past what is not owned', () => {
    const { hero, run, hand } = range(all);
    const pick = (request: string, params?: object) => {
      tap(hero, request, params);
      run(30);
      return hand.current;
    };
    expect([pick('equip', { slot: 3 }), pick('equip', { slot: 9 }), pick('equip', { slot: 1.5 })]).toEqual([
      'gun',
      'gun',
      'gun',
    ]);
    expect([pick('equip'), pick('equip'), pick('equip', { step: -1 })]).toEqual(['knife', 'gun', 'knife']);
    giveWeapon(hero, 'bow');
    expect([pick('equip', { slot: 3 }), pick('unequip')]).toEqual(['bow', null]);
    expect(hero.actions.explain('fire').message).toContain('no weapon in hand');
    expect(pick('equip')).toBe('gun');
  });

  test('a change of rig may add a weapon and take away the one in hand', () => {
    const { hero, run, fired } = range(all);
    hero.actions.play('fire');
    hero.setRig(mortal().with(weapons({ weapons: { laser: { kind: 'hitscan' } } })));
    run(5);
    tap(hero, 'equip');
    run(30);
    tap(hero, 'fire');
    run(1);
    expect(fired.map(({ weapon }) => weapon)).toEqual(['laser']);
  });
});

test('bad options name the field', () => {
  const make =
    (gun: object, more = {}) =>
    () =>
      weapons({ weapons: { gun }, ...more } as never);
  expect(make({ kind: 'laser' })).toThrow(
    'weapons.gun.kind must be "projectile" or "hitscan" or "melee", but is "laser"',
  );
  expect(make({ kind: 'hitscan', speed: 3 })).toThrow('"weapons.gun.speed" is not a known option');
  expect(make({ kind: 'hitscan', events: { fire: [{ at: 1, name: 'fire' }] } })).toThrow('lasts only 0.25 s');
  expect(make({ kind: 'hitscan' }, { equipped: 'gnu' })).toThrow('Weapon "gnu" is not in weapons. There are: "gun".');
  const unready = arena().spawn(platformerRig().with(weapons({ weapons: { gun: { kind: 'hitscan' } } })), 2);
  expect(() => unready.actions.play('fire')).toThrow('Add combat() to it');
});
