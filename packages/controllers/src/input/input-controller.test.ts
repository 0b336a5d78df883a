import { getEventListeners } from 'node:events';
import { describe, expect, test } from 'vitest';
import { loadBindings, saveBindings } from './bindings-file.ts';
import { GamepadDevice } from './gamepad.ts';
import { InputController } from './input-controller.ts';
import { KeyboardController, KeyboardDevice } from './keyboard.ts';
import { labelOf } from './labels.ts';
import { MouseDevice } from './mouse.ts';
import { rebind } from './rebind.ts';
import { keys, scene, send } from './testing/scene.ts';

describe('one keyboard and two worlds', () => {
  function setUp() {
    const target = new EventTarget();
    const keyboard = new KeyboardController(target);
    return { target, keyboard, first: scene(keyboard), second: scene(keyboard), ...keys(target) };
  }

  test('it moves on to a new world, as when a level is restarted', () => {
    const { second, tap } = setUp();
    tap('KeyZ');
    second.run();
    expect(second.played).toEqual(['jump']);
  });

  test('running both is an error, and the press is kept for when one is disconnected', () => {
    const { keyboard, first, second, tap } = setUp();
    tap('KeyZ');
    expect(() => first.run()).toThrow('connected to two running worlds');
    second.world.disconnect(keyboard);
    first.run();
    expect(first.played).toEqual(['jump']);
  });

  test('a controller for each, on one target, drives both', () => {
    const target = new EventTarget();
    const scenes = [1, 2].map(() => scene(new KeyboardController(target)));
    keys(target).tap('KeyZ');
    for (const { run } of scenes) run();
    expect(scenes.map(({ played }) => played)).toEqual([['jump'], ['jump']]);
  });
});

test.each([
  ['a device outside a list', () => new KeyboardDevice(new EventTarget())],
  ['a controller in place of a device', () => [new KeyboardController(new EventTarget())]],
])('%s is an error that says what is needed', (_, devices) => {
  expect(() => new InputController(devices())).toThrow('needs a list of devices');
});

test.each([
  ['gamepad', () => new GamepadDevice()],
  ['mouse', () => new MouseDevice(new EventTarget())],
])('a %s serves one controller at a time, and a refused one leaves no listener', (kind, make) => {
  const [device, target] = [make(), new EventTarget()];
  const first = new InputController([device]);
  expect(() => new InputController([new KeyboardDevice(target), device])).toThrow(`This ${kind} belongs to another`);
  expect(getEventListeners(target, 'keydown')).toEqual([]);
  first.dispose();
  expect(new InputController([device]).lastDevice).toBe(device);
});

describe("a device of the game's own", () => {
  function setUp(bindings = undefined) {
    const target = new EventTarget();
    const pedals = {
      kind: 'pedals',
      defaults: { jump: ['LeftPedal'], dash: ['RightPedal'] },
      open: (sink) => sink.listen(target, 'pedal', ({ name }) => sink.set(name, 1, true)),
    };
    const input = new InputController([new KeyboardDevice(target), pedals], bindings);
    return { input, pedals, tread: (name) => send(target, 'pedal', { name }), ...keys(target) };
  }

  test('has labels', () => {
    const { input, pedals } = setUp();
    expect(labelOf(input, 'jump', { device: pedals })).toBe('Left Pedal');
  });

  test('answers "press a key"', async () => {
    const { input, tread, tap } = setUp();
    const waiting = rebind(input, 'jump');
    tread('RightPedal');
    tap('Escape');
    expect((await waiting)?.control).toBe('RightPedal');
    expect(input.bindings.jump.press).toEqual(['KeyZ', 'Space', 'RightPedal']);
  });

  test('loads what it saved, with a control that only the game binds', () => {
    const bindings = { glide: ['MiddlePedal'] };
    const { input } = setUp(bindings);
    input.setBindings({ fire: ['MiddlePedal'] });
    const fresh = setUp(bindings).input;
    loadBindings(fresh, saveBindings(input));
    expect(fresh.bindings).toEqual(input.bindings);
  });
});

test('a misspelt option of rebind or labelOf is named', async () => {
  const input = new KeyboardController(new EventTarget());
  expect(() => labelOf(input, 'jump', { layuot: new Map() })).toThrow('"layuot" is not a known option');
  await expect(rebind(input, 'jump', { append: true, signal: AbortSignal.abort() })).rejects.toThrow('"append" is not');
});
