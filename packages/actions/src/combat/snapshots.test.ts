import { readFileSync } from 'node:fs';
import { type Controller, World } from '@surefoot/core';
import { asciiLevel } from '@surefoot/levels';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  animation,
  conditions,
  fighterRig,
  platformerRig,
  rigCodec,
  stateMachine,
  stompable,
  timers,
  weapons,
} from '../index.ts';
import { projectilesIn } from './fight.ts';
import { life } from './testing/arena.ts';

const level = asciiLevel(String.raw`
  #..................#
  #..................#
  #....===....H......#
  #...........H......#
  #.@..^../#\.H......#
  ##############~~#.##
  #################.##`);

const fighter = fighterRig({ health: { team: '', invincibility: 0.3 }, swim: {}, crouch: {}, wallSlide: {}, glide: {} })
  .with(
    weapons({
      weapons: {
        pistol: { kind: 'projectile', speed: 8, gravity: 2, magazine: 3, spare: 20, reloadTime: 0.3 },
        rifle: { kind: 'hitscan', automatic: true, fireRate: 9, magazine: 5, damage: 0.25 },
        knife: { kind: 'melee', events: { fire: [{ at: 0.05, name: 'fire' }] } },
      },
    }),
  )
  .with({
    components: [
      timers({
        grounded: { seconds: 0.2, fullWhile: 'on-floor' },
        beat: { seconds: 0.7, repeats: true, autostart: true },
      }),
      conditions({ weak: { healthBelow: 3 }, bold: { all: [{ not: 'weak' }, { timer: 'grounded' }] }, flag: false }),
      stateMachine({
        name: 'mood',
        states: { calm: { next: [{ to: 'angry', when: 'weak' }] }, angry: { next: [{ to: 'calm', after: 1 }] } },
      }),
    ],
  });
const walker = platformerRig({ name: 'walker', body: { height: 0.75 } })
  .with(stompable({ health: { max: 3 } }))
  .with({ components: [animation()] });

const REQUESTS = 'move move move jump jump dash attack attack fire fire reload equip equip unequip crouch glide'.split(
  ' ',
);

function brawl(seed: number, rig = fighter) {
  const world = new World({ level, seed });
  const masher: Controller = {
    name: 'masher',
    control({ actions }, { random }) {
      if (random.next() > 0.2) return;
      const request = REQUESTS[Math.floor(random.range(0, REQUESTS.length))];
      const params = request === 'move' ? { x: random.range(-1, 1), y: random.range(-1, 1) } : {};
      if (random.next() < 0.3) actions.stop(request, this);
      else actions.play(request, params, this);
    },
  };
  world.physics.addSensor({ kind: 'checkpoint', x: 12, y: 2, width: 1, height: 2 });
  for (const x of [2, 4, 11, 13]) world.connect(masher, world.spawn(rig, { x, y: 2 }));
  for (const x of [3, 7, 17]) world.connect(masher, world.spawn(walker, { x, y: 5 }));
  const run = (ticks: number): void => {
    for (let i = 0; i < ticks; i++) world.step();
  };
  return { world, run, masher };
}

describe('a brawl', () => {
  test('restored at any tick, through JSON, into a fresh world, arrives at the same hash', () => {
    const seen = new Set<string>();
    fc.assert(
      fc.property(fc.nat(), fc.integer({ min: 1, max: 500 }), (seed, tick) => {
        const [first, second] = [brawl(seed), brawl(seed)];
        first.run(tick);
        for (const { actions } of first.world.characters) for (const name of actions.playing) seen.add(name);
        if (projectilesIn(first.world).length > 0) seen.add('projectile');
        if (first.world.characters.length < 7) seen.add('despawn');
        second.world.restore(JSON.parse(JSON.stringify(first.world.snapshot())));
        for (let i = 0; i < 4; i++) {
          expect(second.world.hash()).toBe(first.world.hash());
          for (const { run } of [first, second]) run(50);
        }
      }),
      { seed: 3, numRuns: 30 },
    );
    const wanted = 'attack fire reload equip take-damage die projectile despawn'.split(' ');
    expect(wanted.filter((name) => !seen.has(name))).toEqual([]);
  });

  test('is the same when every tick is rolled back and run again, with listeners on', () => {
    const [plain, rolled] = [brawl(7), brawl(7)];
    for (const { events } of rolled.world.characters) events.on('damaged', () => {}).on('clipEvent', () => {});
    plain.run(500);
    for (let i = 0; i < 500; i++) {
      const checkpoint = rolled.world.checkpoint();
      rolled.run(2);
      rolled.world.rewind(checkpoint);
      rolled.run(1);
    }
    expect(rolled.world.hash()).toBe(plain.world.hash());
  });

  test('leaves nobody stuck in a state, a narrowed map or a wall', () => {
    fc.assert(
      fc.property(fc.nat(), fc.integer({ min: 1, max: 900 }), (seed, ticks) => {
        const { world, run, masher } = brawl(seed);
        const fighters = world.characters.slice(0, 4);
        const map = fighters[0].actions.actionMap;
        run(ticks);
        world.disconnect(masher);
        for (const other of world.characters.slice(4)) world.despawn(other);
        for (const one of fighters) {
          expect(one.body.isStuck).toBe(false);
          life(one).team = 'friends';
          one.spawnPoint = level.spawn;
          one.body.teleport(level.spawn);
        }
        run(300);
        for (const one of fighters) {
          expect([one.actions.playing, one.actions.actionMap, life(one).isDead]).toEqual([[], map, false]);
          expect([one.stateOf('weapons').clip, one.stateOf('animation').clip]).toEqual(['idle', 'idle']);
        }
        expect(world.findState('combat').strikes).toEqual([]);
      }),
      { seed: 4, numRuns: 25 },
    );
  });
});

describe('a rig file', () => {
  const codec = rigCodec();

  test('holds the fighter with all its parts, and the rig from it fights the same fight', () => {
    const copy = codec.fromFile(JSON.stringify(codec.toFile(fighter)));
    expect([copy.id, codec.fromFile(codec.toFile(walker)).id]).toEqual([fighter.id, walker.id]);
    const [first, second] = [brawl(5), brawl(5, copy as never)];
    for (const { run } of [first, second]) run(400);
    expect(second.world.hash()).toBe(first.world.hash());
  });

  test('of version 1 is still read', () => {
    const text = readFileSync(new URL('samples/armed-fighter.v1.rig.json', import.meta.url), 'utf8');
    expect(codec.fromFile(text).id).toBe(fighter.id);
  });

  test('is refused for a part with code in it, which it would lose', () => {
    const rig = platformerRig().with({ components: [stateMachine({ states: { a: { onEnter: () => {} } } })] });
    expect(() => codec.toFile(rig)).toThrow('"state" of rig "platformer" cannot be written');
  });

  test('gives the path to a wrong field, however deep', () => {
    const components = [{ kind: 'conditions', settings: { a: { not: { any: [{ playing: 3 }] } } } }];
    expect(() => codec.fromFile({ format: 'surefoot-rig', version: 1, components })).toThrow(
      'components[0].settings.a.not.any[0].playing must be of type string',
    );
  });
});
