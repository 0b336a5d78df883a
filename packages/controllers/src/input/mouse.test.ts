import { expect, test, vi } from 'vitest';
import { InputController } from './input-controller.ts';
import { KeyboardDevice } from './keyboard.ts';
import { MouseDevice } from './mouse.ts';
import { keys, listeningRig, scene, send } from './testing/scene.ts';

function setUp(options = undefined, bindings = undefined) {
  const root = { pointerLockElement: null };
  const canvas = Object.assign(new EventTarget(), { getRootNode: () => root, requestPointerLock: vi.fn() });
  const input = new InputController([new KeyboardDevice(canvas), new MouseDevice(canvas, options)], bindings);
  return { canvas, root, ...scene(input, { rig: listeningRig() }) };
}

test('a right drag looks by the distance moved, once, and a plain move does not', () => {
  const { canvas, run, stick, world } = setUp();
  send(canvas, 'mousemove', { movementX: 50, buttons: 0 });
  run();
  expect(stick('look').x).toBe(0);
  send(canvas, 'mousedown', { button: 2 });
  for (let i = 0; i < 2; i++) send(canvas, 'mousemove', { movementX: 50, movementY: 25, buttons: 2 });
  run();
  expect(stick('look').x * world.dt * 1000).toBeCloseTo(100);
  expect(stick('look').y * world.dt * 1000).toBeCloseTo(-50);
  run();
  expect(stick('look')).toEqual({ x: 0, y: 0 });
  expect(send(canvas, 'contextmenu').defaultPrevented).toBe(true);
});

test('the click that locks the pointer does not fire', () => {
  const { canvas, root, run, played } = setUp({ pointerLock: true });
  send(canvas, 'mousedown', { button: 0 });
  send(canvas, 'mousemove', { movementX: 9, buttons: 1 });
  run();
  expect([canvas.requestPointerLock.mock.calls.length, played]).toEqual([1, []]);
  root.pointerLockElement = canvas;
  send(canvas, 'mousedown', { button: 0 });
  send(canvas, 'mousemove', { movementX: 9, buttons: 1 });
  run();
  expect(played).toEqual(['look', 'fire']);
});

test('a notch of the wheel zooms as far in pixels as in lines, and a pinch is left to the browser', () => {
  const { canvas, run, stick } = setUp();
  const zooms = [
    { deltaY: -100, deltaMode: 0 },
    { deltaY: -3, deltaMode: 1 },
    { deltaY: -100, ctrlKey: true },
  ].map((wheel) => {
    const { defaultPrevented } = send(canvas, 'wheel', wheel);
    run();
    return [stick('zoom').y, defaultPrevented];
  });
  expect(zooms).toEqual([
    [6, true],
    [6, true],
    [0, false],
  ]);
});

test('a button that went up outside the window is let go at the next move', () => {
  const { canvas, run, log } = setUp();
  send(canvas, 'mousedown', { button: 0 });
  run();
  send(canvas, 'mousemove', { buttons: 0 });
  run();
  expect(log).toEqual(['+fire', '-fire']);
});

test('a chord can span two devices', () => {
  const { canvas, run, played } = setUp(undefined, { special: { press: ['Mouse0'], with: ['KeyE'] } });
  keys(canvas).down('KeyE');
  send(canvas, 'mousedown', { button: 0 });
  run();
  expect(played).toEqual(['special']);
});
