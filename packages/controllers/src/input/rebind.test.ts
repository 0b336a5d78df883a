import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { loadBindings, saveBindings } from './bindings-file.ts';
import { findConflicts } from './conflicts.ts';
import { GamepadDevice } from './gamepad.ts';
import { InputController } from './input-controller.ts';
import { KeyboardDevice } from './keyboard.ts';
import { labelOf } from './labels.ts';
import { MouseDevice } from './mouse.ts';
import { rebind } from './rebind.ts';
import { fakePad, keys, listeningRig, padWindow, scene } from './testing/scene.ts';

const SAMPLE = readFileSync(new URL('./samples/bindings-v1.json', import.meta.url), 'utf8');

function setUp(bindings = undefined, layout = {}) {
  const { pad, press } = fakePad(layout);
  const window = padWindow([pad]);
  const gamepad = new GamepadDevice({ window });
  const input = new InputController([new KeyboardDevice(window), new MouseDevice(window), gamepad], bindings);
  return { input, gamepad, press, ...keys(window), ...scene(input, { rig: listeningRig() }) };
}

describe('press a key', () => {
  test("replaces that device's controls, and the game does not see the press", async () => {
    const { input, tap, run, played } = setUp();
    const waiting = rebind(input, 'jump');
    tap('KeyP');
    expect(await waiting).toEqual({ control: 'KeyP', conflicts: [] });
    expect(input.bindings.jump.press).toEqual(['PadSouth', 'KeyP']);
    tap('KeyZ');
    run(2);
    expect(played).toEqual([]);
    tap('KeyP');
    run();
    expect(played).toEqual(['jump']);
  });

  test('takes a pad button while the world stands still, but not the one that opened the prompt', async () => {
    const { input, press } = setUp();
    press(0);
    const waiting = rebind(input, 'dash');
    press(5);
    expect((await waiting).control).toBe('PadRightBumper');
  });

  test('reports a clash', async () => {
    const { input, tap } = setUp();
    expect(findConflicts(input)).toEqual([]);
    const waiting = rebind(input, 'move.up', { add: true });
    tap('Space');
    expect((await waiting).conflicts).toEqual([{ control: 'Space', bindings: ['move.up', 'jump'] }]);
    expect(input.bindings.move.up).toContain('KeyW');
  });

  test('is cancelled by Escape, a signal, another prompt or dispose', async () => {
    const { input, tap } = setUp();
    const before = input.bindings;
    const abort = new AbortController();
    for (const cancel of [() => tap('Escape'), () => rebind(input, 'dash'), () => input.dispose()]) {
      const waiting = rebind(input, 'jump');
      cancel();
      expect(await waiting).toBeNull();
    }
    const waiting = rebind(input, 'jump', { signal: abort.signal });
    abort.abort();
    expect([await waiting, input.bindings]).toEqual([null, before]);
  });

  test('names a binding that it cannot rebind', async () => {
    const { input } = setUp();
    await expect(rebind(input, 'jmup')).rejects.toThrow('Binding "jmup" does not exist. The bindings are: move, jump');
    await expect(rebind(input, 'move')).rejects.toThrow('such as "move.left"');
  });
});

describe('labels', () => {
  test('follow the device that was used last', () => {
    const { input, press, run } = setUp({ special: { press: ['Mouse0'], on: 'hold', after: ['move.down'] } });
    const labels = () =>
      ['move', 'move.left', 'jump', 'ledge-drop', 'sprint', 'zoom', 'special'].map((name) => labelOf(input, name));
    expect(labels()).toEqual(['↑ ← ↓ →', '←', 'Z', '↓ + Z', 'Left Shift', 'Wheel', '↓, Hold Left Click']);
    press(0);
    run();
    expect(labels()).toEqual(['Left Stick', 'Left Stick Left', 'A', 'Left Stick Down + A', 'LT', '', '']);
  });

  test.each([
    [{ id: 'Wireless Controller (STANDARD GAMEPAD Vendor: 054c Product: 09cc)' }, '✕'],
    [{ id: '057e-2009-Pro Controller' }, 'B'],
    [{ mapping: '' }, 'Button 1'],
  ])('show what is printed on %o', (layout, label) => {
    const { input, gamepad } = setUp(undefined, layout);
    expect(labelOf(input, 'jump', { device: gamepad })).toBe(label);
  });

  test("use the keyboard's layout", () => {
    expect(labelOf(setUp().input, 'jump', { layout: new Map([['KeyZ', 'w']]) })).toBe('W');
  });
});

describe('files', () => {
  test('version 1 loads, over the defaults', () => {
    const { input, down, run, stick, played } = setUp();
    loadBindings(input, SAMPLE);
    for (const code of ['KeyH', 'Enter', 'KeyV']) down(code);
    run();
    expect([stick().x, played]).toEqual([-0.5, ['move', 'jump', 'fire']]);
  });

  test.each([
    ['text', (text) => text],
    ['text with a byte-order mark and CRLF', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['parsed JSON', JSON.parse],
  ])('what is saved loads again as %s', (_, convert) => {
    const [first, second] = [setUp().input, setUp().input];
    loadBindings(first, SAMPLE);
    loadBindings(second, convert(saveBindings(first)));
    expect(second.bindings).toEqual(first.bindings);
  });

  test.each([
    [SAMPLE.replace('"Enter"', '"Entre"'), 'Binding "jump": no device has a control "Entre".'],
    [SAMPLE.replace('"Enter"', '13'), 'Binding "jump": press[0] must be of type string, but is 13.'],
    [SAMPLE.replace('0.3', '-1'), 'Binding "dash": time must be more than 0'],
    [SAMPLE.replace('"version": 1', '"version": 2'), 'has version 2, and this release reads up to 1'],
    [SAMPLE.replace('"bindings":', '"keys":'), 'it has no "bindings"'],
    [SAMPLE.slice(0, 200), 'not valid JSON'],
    ['', 'is empty'],
    [null, 'This is not a bindings file'],
  ])('a damaged file changes nothing (%#)', (text, message) => {
    const { input } = setUp();
    input.setBindings({ jump: ['KeyP'] });
    const before = input.bindings;
    expect(() => loadBindings(input, text)).toThrow(message);
    expect(input.bindings).toEqual(before);
  });
});
