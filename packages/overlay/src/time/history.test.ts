import { platformerRig } from '@surefoot/actions';
import { defineAction } from '@surefoot/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { scene } from '../testing/scene.ts';

const peakOf = (trail) => Math.max(...trail.map(({ y }) => y)) - 1;
const counter = defineAction({ name: 'count', state: { total: 0 }, onPlay: (_, { state }) => void state.total++ });

describe('scrubbing', () => {
  test('finds every tick as it was, in any order', () => {
    const { world, history, hold } = scene();
    const hashes = [world.hash()];
    world.events.on('tick', () => hashes.push(world.hash()));
    hold('ArrowRight', 30);
    hold('KeyZ', 40);
    for (const tick of [10, 72, 0, 45, 44, 71]) {
      history.seek(tick);
      expect([world.tick, world.hash()]).toEqual([tick, hashes[tick]]);
    }
  });

  test.each([30, 60, 144])('holds the last ten seconds at %i ticks a second', (tickRate) => {
    const { history, run } = scene({ tickRate, others: 0 });
    run(12 * tickRate);
    expect([history.first, history.last]).toEqual([2 * tickRate, 12 * tickRate]);
  });

  test('drops the old future only when a tick runs from the past', () => {
    const { history, transport, run } = scene();
    run(50);
    transport.seek(20);
    transport.step(1);
    expect(history.last).toBe(50);
    run(1);
    expect(history.frames.map(({ tick }) => tick)).toEqual(Array.from({ length: 23 }, (_, i) => i));
  });

  test('lets go of a key that was down in the past and is up now', () => {
    const { hero, history, hold, run } = scene();
    hold('ArrowRight', 30);
    history.seek(15);
    expect(hero.actions.isPlaying('move')).toBe(true);
    run(1);
    expect(hero.actions.isPlaying('move')).toBe(false);
  });

  test('comes back to what the game did after its last tick', () => {
    const { world, hero, history, run } = scene();
    run(10);
    hero.body.teleport({ x: 20, y: 3 });
    const present = world.hash();
    history.seek(3);
    history.seek(10);
    expect(world.hash()).toBe(present);
  });

  test('keeps fewer checkpoints of a crowd, and still reaches ten seconds back', () => {
    const { world, history, transport, run } = scene({ others: 400 });
    run(700);
    const saved = history.frames.filter(({ checkpoint }) => checkpoint).length * world.characters.length;
    expect(saved).toBeLessThan(25_000);
    expect(history.last - history.first).toBeGreaterThanOrEqual(600);
    transport.step(-1);
    expect(world.tick).toBe(693);
    transport.step(1);
    expect(world.tick).toBe(700);
  });

  test("follows the game's own rollback, and starts afresh after a jump to another time", () => {
    const { world, history, run } = scene();
    run(20);
    const early = world.checkpoint();
    run(20);
    const late = world.snapshot();
    world.rewind(early);
    run(2);
    expect([history.first, history.last, history.frames.length]).toEqual([0, 22, 23]);
    world.restore(late);
    expect([history.first, history.last]).toEqual([40, 40]);
  });
});

describe('running again', () => {
  test('ends the same under the same settings, whatever was pressed and wherever it starts', () => {
    const presses = fc.array(fc.tuple(fc.constantFrom('ArrowLeft', 'ArrowRight', 'KeyZ'), fc.boolean(), fc.nat(12)));
    const property = fc.property(presses, fc.nat(40), fc.constantFrom(1, 60), (script, from, others) => {
      const { world, history, key, run } = scene({ others });
      for (const [code, isDown, ticks] of script) {
        key(isDown ? 'keydown' : 'keyup', code);
        run(ticks);
      }
      const seen = world.hash();
      history.rerun(from, history.last);
      history.rerun(0, history.last);
      expect(world.hash()).toBe(seen);
    });
    fc.assert(property, { seed: 7, numRuns: 25 });
  });

  test('jumps to the new height with the old key presses, quietly, and keeps the old trail to compare', () => {
    const { world, hero, inspection, hold, run } = scene();
    run(5);
    hold('KeyZ', 70);
    const heard = [];
    hero.actions.events.on('played', () => heard.push(world.isResimulating));
    inspection.edits.replace(hero, platformerRig({ jump: { height: 2 } }));
    inspection.runAgain();
    expect(peakOf(inspection.trail())).toBeCloseTo(2, 1);
    expect(peakOf(inspection.formerTrail.points)).toBeCloseTo(3, 1);
    expect([heard, world.isResimulating, world.isPaused, world.tick]).toEqual([[true], false, true, 76]);
  });

  test('leaves a key that is pressed now for the next real tick', () => {
    const { world, hero, history, key, run } = scene();
    run(20);
    const seen = world.hash();
    key('keydown', 'KeyZ');
    history.rerun(0, 20);
    expect(world.hash()).toBe(seen);
    run(1);
    expect(hero.actions.isPlaying('jump')).toBe(true);
  });

  test("makes the game's own requests once each, between ticks or from its listeners", () => {
    const { world, hero, history, run } = scene({ rig: platformerRig().with({ actions: [counter] }) });
    for (const event of ['tick', 'beforeTick']) world.events.on(event, () => hero.actions.play('count'));
    run(5);
    hero.actions.play('count');
    run(5);
    hero.actions.play('count');
    for (const from of [0, 3, 0]) {
      history.rerun(from, 10);
      expect(hero.actions.stateOf('count').total).toBe(22);
    }
  });

  test("does not repeat what a request's hook asks of another character", () => {
    const { world, hero, history, hold } = scene({ others: 0 });
    const friend = world.spawn(platformerRig().with({ actions: [counter] }), { x: 9, y: 1 });
    hero.actions.add(defineAction({ name: 'dash', onPlay: () => friend.actions.play('count') }));
    history.clear();
    hold('KeyX', 5);
    hero.actions.play('dash');
    hold('KeyX', 5);
    for (let i = 0; i < 3; i++) {
      history.rerun(0, history.last);
      expect(friend.actions.stateOf('count').total).toBe(3);
    }
  });

  test('starts after a spawn between ticks, which it could not repeat, but not after one from a tick', () => {
    const { world, hero, inspection, history, run } = scene();
    const spawn = () => world.spawn(hero.rig, { x: 9, y: 1 });
    world.connect({ control: () => void (world.tick === 15 && spawn()) }, hero);
    run(10);
    const late = spawn();
    inspection.runAgain();
    run(20);
    const seen = world.hash();
    inspection.runAgain();
    expect([history.firstRepeatable, late.isRemoved, world.hash()]).toEqual([10, false, seen]);
    expect(inspection.message.text).toContain('from tick 10');
  });

  test('repeats a switch that was made in the overlay', () => {
    const { world, hero, history, hold } = scene();
    hold('ArrowRight', 10);
    history.edit(() => hero.actions.setActionMap({ jump: 'jump' }));
    hold('ArrowRight', 20);
    const seen = world.hash();
    history.rerun(0, history.last);
    expect(world.hash()).toBe(seen);
  });

  test('loses nothing when a hook throws half way', () => {
    let isBroken = false;
    const fragile = defineAction({
      name: 'fragile',
      onIdle: ({ world }) => {
        if (isBroken && world.tick === 15) throw new Error('snapped');
      },
    });
    const { world, history, hold } = scene({ rig: platformerRig().with({ actions: [fragile] }) });
    hold('ArrowRight', 30);
    const seen = world.hash();
    isBroken = true;
    expect(() => history.rerun(5, 31)).toThrow('snapped');
    expect([world.hash(), world.isResimulating, history.last]).toEqual([seen, false, 31]);
    isBroken = false;
    history.rerun(0, 31);
    expect(world.hash()).toBe(seen);
  });
});

test('a tuned rig goes to all who shared the old one, and outlasts a scrub', () => {
  const { world, hero, inspection, history, run } = scene({ others: 2 });
  const [, first, second] = world.characters;
  const [heroRig, tuned] = [hero.rig, platformerRig({ move: { speed: 2 } })];
  run(10);
  inspection.edits.replace(first, tuned);
  history.seek(2);
  expect([hero.rig === heroRig, first.rig === tuned, second.rig === tuned]).toEqual([true, true, true]);
});

test("closing ends its own pause and slow motion, but not the game's", () => {
  const ours = scene();
  ours.transport.pause();
  ours.transport.setSpeed(0.25);
  ours.inspection.dispose();
  expect([ours.world.isPaused, ours.world.timeScale]).toEqual([false, 1]);
  const theirs = scene();
  Object.assign(theirs.world, { isPaused: true, timeScale: 2 });
  theirs.transport.step(1);
  theirs.inspection.dispose();
  expect([theirs.world.isPaused, theirs.world.timeScale]).toEqual([true, 2]);
});
