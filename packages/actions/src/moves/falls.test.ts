import { boxShape, Level } from '@surefoot/core';
import { describe, expect, test } from 'vitest';
import { platformerRig } from '../rigs/platformer-rig.ts';
import { FLOOR, peak, scene } from './testing/scene.ts';

const SKY = { at: { x: 40, y: 60 } };

describe('fast fall', () => {
  test('down raises the limit of a fall', () => {
    const { actions, body, run } = scene(FLOOR, platformerRig({ fastFall: {} }), SKY);
    run(40);
    expect(body.velocity.y).toBe(-24);
    actions.play('move', { y: -1 });
    run(20);
    expect(body.velocity.y).toBe(-36);
  });

  test("'always' makes the way down quicker, and leaves the height", () => {
    const rig = platformerRig({ jump: { apexGravity: 1 }, fastFall: { when: 'always', gravity: 4 } });
    const { actions, body, until } = scene(FLOOR, rig);
    actions.play('jump');
    expect(until(() => body.position.y > 4 - 1e-9)).toBe(21);
    expect(until(() => body.isOnFloor)).toBeLessThanOrEqual(13);
  });
});

describe('glide', () => {
  test('levels out of a fall, overrules a fast fall, and ends when let go', () => {
    const { actions, body, run } = scene(FLOOR, platformerRig({ glide: {}, fastFall: {} }), SKY);
    actions.play('move', { y: -1 });
    run(30);
    actions.play('glide');
    run(40);
    expect([body.velocity.y, actions.playing]).toEqual([-2.5, ['move', 'glide']]);
    actions.stop('glide');
    run(10);
    expect(body.velocity.y).toBeLessThan(-12);
  });

  test('held from the floor, it opens at the top of every jump', () => {
    const { actions, body, run, pressJump, log } = scene(FLOOR, platformerRig({ glide: {} }));
    expect(actions.play('glide')).toBe('cannot-play');
    for (let round = 0; round < 2; round++) {
      pressJump();
      expect(peak(run(120))).toBeCloseTo(4);
      expect(body.landingSpeed).toBe(2.5);
    }
    expect(log.filter((entry) => entry.endsWith('glide'))).toEqual(['+glide', '-glide', '+glide', '-glide']);
  });
});

describe('bounce pads', () => {
  const rig = platformerRig({ bounce: {}, dash: { buffer: 0 } });
  const floor = { ...boxShape('solid', { x: 0, y: 0, width: 9, height: 1 }), surface: { tag: 'bounce' } };
  const trampoline = new Level({ width: 9, height: 30, shapes: [floor] });

  test.each([1, 2, 20])('a tagged floor throws to the same height after a fall from y = %d', (y) => {
    const { actions, run, until } = scene(trampoline, rig, { at: { x: 4, y } });
    until(() => actions.isPlaying('bounce'));
    expect(peak(run(200))).toBeCloseTo(7);
  });

  test('a sensor throws one who dashes into it, and gives the dash back', () => {
    const { world, actions, run, log } = scene(FLOOR, rig, { at: { x: 40, y: 1.2 } });
    world.physics.addSensor({ kind: 'bounce', x: 42, y: 1, width: 1, height: 0.5 });
    actions.play('dash');
    expect(peak(run(40))).toBeCloseTo(7.2);
    expect(log).toEqual(['+dash', '-dash', '+bounce', '-bounce']);
    expect(actions.play('dash')).toBe('played');
  });

  test('a tap of jump on the pad does not spoil the throw', () => {
    const { actions, run } = scene(trampoline, rig, { at: { x: 4, y: 1 } });
    actions.play('jump');
    actions.stop('jump');
    expect(peak(run(40))).toBeCloseTo(7);
  });
});
