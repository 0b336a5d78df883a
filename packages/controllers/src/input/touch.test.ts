import { expect, test } from 'vitest';
import { InputController } from './input-controller.ts';
import { KeyboardDevice } from './keyboard.ts';
import { MouseDevice } from './mouse.ts';
import { keys, scene, send } from './testing/scene.ts';
import { TouchDevice } from './touch.ts';

/** As much of a page as the controls need. The playground's browser tests touch a real one. */
function setUp({ isTouchScreen = false } = {}) {
  const window = Object.assign(new EventTarget(), { matchMedia: () => ({ matches: isTouchScreen }) });
  const createElement = () =>
    Object.assign(new EventTarget(), { ownerDocument, style: {}, appendChild: (child) => child, setAttribute() {} });
  const ownerDocument = Object.assign(new EventTarget(), { defaultView: window, createElement });
  const touch = new TouchDevice(createElement());
  const input = new InputController([new KeyboardDevice(window), new MouseDevice(window), touch]);
  return { window, input, touch, ...scene(input) };
}

test('a touch anywhere makes it the last device, and asks for nothing', () => {
  const { window, input, run, log } = setUp();
  send(window, 'pointerdown', { pointerType: 'mouse' });
  expect(input.lastDevice.kind).toBe('keyboard');
  send(window, 'pointerdown', { pointerType: 'touch' });
  run();
  expect([input.lastDevice.kind, log]).toEqual(['touch', []]);
  keys(window).tap('KeyP');
  expect(input.lastDevice.kind).toBe('keyboard');
});

test('it stays the last device after the mouse events that a browser makes of a tap', () => {
  const { window, input } = setUp();
  send(window, 'pointerdown', { pointerType: 'touch' });
  send(window, 'mousedown', { button: 0 });
  send(window, 'click', { pointerType: 'touch' });
  expect(input.lastDevice.kind).toBe('touch');
});

test('on a touch screen it is the last device from the start', () => {
  expect(setUp({ isTouchScreen: true }).input.lastDevice.kind).toBe('touch');
});

test('it serves one controller at a time', () => {
  expect(() => new InputController([setUp().touch])).toThrow('This touch screen belongs to another');
});
