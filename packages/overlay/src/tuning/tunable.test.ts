import { combat, platformerRig, rigCodec, weapons } from '@surefoot/actions';
import { defineAction, defineComponent, defineRig } from '@surefoot/core';
import { expect, test } from 'vitest';
import { settingsOf, withValue } from './settings.ts';
import { sliderRange, snap } from './slider-range.ts';
import { Tunable } from './tunable.ts';

const codec = rigCodec();
const schema = codec.jsonSchema();
const labelOf = ({ group, name }) => `${group}.${name}`;
const settingIn = (rig, label) => new Tunable(rig, codec).settings(schema).find((one) => labelOf(one) === label);
const tune = (rig, label, value) => new Tunable(rig, codec).with(settingIn(rig, label), value);

test('gravity follows a tuned jump', () => {
  const rig = tune(tune(platformerRig(), 'jump.height', 4), 'jump.timeToApex', 0.5);
  expect(rig.nodes.find(({ name }) => name === 'jump').settings).toEqual({ height: 4, timeToApex: 0.5 });
  expect(settingIn(rig, 'body.gravity').value).toBe(32);
});

test('every setting of a rig with many parts has a label of its own, a slider that holds it, and takes a change', () => {
  const moves = { dash: {}, wallJump: {}, wallSlide: {}, swim: {}, glide: {}, crouch: {}, powerJump: {}, airJump: {} };
  const rig = platformerRig(moves)
    .with(combat({ melee: {} }))
    .with(weapons({ weapons: { pistol: { kind: 'projectile' }, rifle: { kind: 'hitscan' } } }));
  const tunable = new Tunable(rig, codec);
  const settings = tunable.settings(schema);
  expect(new Set(settings.map(labelOf)).size).toBe(settings.length);
  expect(settings.length).toBeGreaterThan(50);
  for (const setting of settings) {
    const { value, schema: own } = setting;
    let next = own.enum?.find((other) => other !== value) ?? !value;
    if (typeof value === 'number' && !own.enum) {
      const range = sliderRange(own, value);
      expect([range.min <= value, value <= range.max], labelOf(setting)).toEqual([true, true]);
      next = snap(value + (value < range.max ? range.step : -range.step), range);
    }
    const after = new Tunable(tunable.with(setting, next), codec).settings(schema);
    expect(after.find((one) => labelOf(one) === labelOf(setting))?.value, labelOf(setting)).toBe(next);
  }
});

test("the built-in moves are tuned beside a game's own action, which stays in its place and profile", () => {
  const [move, jump] = ['move', 'jump'].map((name) => platformerRig().nodes.find((node) => node.name === name));
  const [sing, mood] = [defineAction({ name: 'sing' }), defineComponent({ name: 'mood' })];
  const rig = defineRig({ actions: [jump, { calm: [sing], brisk: [move] }], components: [mood] });
  const tuned = tune(rig, 'move.speed', 3);
  expect(new Tunable(rig, codec).fixed).toEqual(['sing', 'mood']);
  expect(settingIn(tuned, 'move.speed').value).toBe(3);
  expect(tuned.options.actions[1].calm[0]).toBe(sing);
  expect(tuned.components).toEqual([mood]);
});

test('a value out of range is refused by its name', () => {
  expect(() => tune(platformerRig(), 'jump.coyoteTime', 5)).toThrow(/coyoteTime must be at most 1, but is 5/);
});

test('changing one entry of a default list keeps the others, also behind a reference', () => {
  const box = { type: 'object', properties: { x: { type: 'number' } } };
  const boxes = { type: 'array', items: { $ref: '#/$defs/box' }, default: [{ x: 1 }, { x: 2 }] };
  const root = { $defs: { box }, properties: { body: { properties: { boxes } } } };
  const settings = settingsOf(root, { body: {} });
  expect(settings.map(labelOf)).toEqual(['body · boxes · 1.x', 'body · boxes · 2.x']);
  expect(withValue({}, settings[1], 5)).toEqual({ body: { boxes: [{ x: 1 }, { x: 5 }] } });
});

test('a slider spans the useful part of wide limits, in round steps', () => {
  const range = sliderRange({ type: 'number', minimum: 0, maximum: 100_000, default: 3 }, 3);
  expect(range).toEqual({ min: 0, max: 9, step: 0.1 });
  expect(snap(0.31, range)).toBe(0.3);
});
