import { describe, expect, test, vi } from 'vitest';
import { GamepadDevice } from './gamepad.ts';
import { InputController } from './input-controller.ts';
import { KeyboardDevice } from './keyboard.ts';
import { fakePad, keys, listeningRig, padWindow, scene, send } from './testing/scene.ts';

function setUp({ layout = {}, copies = false, deadZone = undefined, bindings = undefined } = {}) {
  const { pad, press } = fakePad(layout);
  const slots = [pad];
  const window = padWindow(slots, { copies });
  const device = new GamepadDevice({ window, deadZone });
  const input = new InputController([new KeyboardDevice(window), device], bindings);
  return { pad, press, slots, window, device, input, ...scene(input, { rig: listeningRig() }) };
}

test.each([true, false])('one press and one release, on their ticks (frozen copies: %s)', (copies) => {
  const { press, run, log } = setUp({ copies });
  const seen = [];
  for (let tick = 0; tick < 30; tick++) {
    press(0, tick >= 10 && tick < 20 ? 1 : 0);
    run();
    seen.push(...log.splice(0).map((entry) => `${tick} ${entry}`));
  }
  expect(seen).toEqual(['10 +jump', '20 -jump']);
});

test.each([true, false])('unplugged while held, then plugged in at rest (with an event: %s)', (hasEvent) => {
  const { pad, press, slots, window, run, log } = setUp();
  pad.axes[0] = 1;
  press(0);
  run(10);
  slots[0] = null;
  if (hasEvent) send(window, 'gamepaddisconnected', { gamepad: pad });
  run();
  expect(log.splice(0)).toEqual(['+move', '+jump', '-move', '-jump']);
  run(49);
  const again = fakePad();
  slots[0] = again.pad;
  run(5);
  expect(log).toEqual([]);
  again.press(0);
  run();
  expect(log).toEqual(['+jump']);
});

test('the press that wakes a pad does not jump', () => {
  const { slots, run, log } = setUp();
  slots[0] = null;
  run();
  const woken = fakePad();
  woken.press(0);
  slots[0] = woken.pad;
  run(3);
  expect(log).toEqual([]);
});

describe('sticks', () => {
  test('the dead zone is round and keeps the direction', () => {
    const { pad, press, run, stick, played } = setUp({ deadZone: 0.25 });
    const read = (x: number, y: number) => {
      pad.axes.splice(0, 2, x, y);
      run();
      return stick();
    };
    expect(read(0.1, 0.1)).toEqual({ x: 0, y: 0 });
    const diagonal = read(0.2, 0.2);
    expect(diagonal.x).toBeGreaterThan(0);
    expect(diagonal.y).toBe(-diagonal.x);
    expect(read(1, 0)).toEqual({ x: 1, y: 0 });
    press(0);
    const shallow = read(0.95, 0.2);
    expect(shallow.y / shallow.x).toBeCloseTo(-0.2 / 0.95, 2);
    expect(played).toEqual(['move', 'jump']);
  });

  test('speed follows the tilt, the D-pad is full speed, and the right stick looks', () => {
    const { pad, press, run, stick } = setUp();
    pad.axes = [0.575, 0, 0, -1];
    run();
    expect([stick().x, stick('look')]).toEqual([0.5, { x: 0, y: 1 }]);
    pad.axes[0] = 0;
    press(14);
    run();
    expect(stick().x).toBe(-1);
  });

  test('a trigger that trembles at its threshold fires once', () => {
    const { press, run, played } = setUp();
    for (const value of [0.3, 0.52, 0.48, 0.53, 0.47, 0.55]) {
      press(7, value);
      run();
    }
    expect(played).toEqual(['fire']);
  });
});

describe('a pad with no standard mapping', () => {
  const layout = { mapping: '', buttons: 11, axes: [0.004, 0.004, -1, 0, 0, 0, 0, 0, 0, 3.29] };

  test('is still at rest, and its first axis moves', () => {
    const bindings = { dash: ['PadAxis2-', 'PadAxis2+', 'PadAxis9+'], sprint: ['PadAxis2-', 'PadAxis9+'] };
    const { pad, run, hero, stick, played } = setUp({ layout, bindings });
    run(5);
    expect([hero.actions.playing, played]).toEqual([[], []]);
    pad.axes[0] = 1;
    run();
    expect(stick().x).toBe(1);
    pad.axes[2] = 1;
    run();
    expect(played).toEqual(['move', 'dash']);
  });

  test.each([
    [-1, 0, 1],
    [-3 / 7, 1, 0],
    [-1 / 7, 1, -1],
    [1 / 7, 0, -1],
    [5 / 7, -1, 0],
    [1, -1, 1],
  ])('has its hat switch at %f as a D-pad', (value, x, y) => {
    const { pad, run, stick } = setUp({ layout });
    pad.axes[9] = value;
    run();
    expect(stick()).toEqual({ x, y });
  });
});

test('local players keep their own pads when one is unplugged', () => {
  const [first, second] = [fakePad({ id: 'A' }), fakePad({ id: 'B', index: 2 })];
  const slots = [first.pad, null, second.pad];
  const devices = GamepadDevice.forPlayers(2, { window: padWindow(slots) });
  const players = devices.map((device) => scene(new InputController([device]), { rig: listeningRig() }));
  const step = () => players.map(({ run }) => run());
  slots[0] = null;
  step();
  second.press(0);
  step();
  expect(players.map(({ played }) => played)).toEqual([[], ['jump']]);
  slots[1] = fakePad({ id: 'C', index: 1 }).pad;
  step();
  expect(devices.map(({ pad }) => pad.id)).toEqual(['C', 'B']);
});

test('a single player gets the pad that is being used, not the first in the list', () => {
  const { slots, run, device } = setUp();
  const other = fakePad({ id: 'In hand', index: 1 });
  slots.push(other.pad);
  run();
  expect(device.pad.id).toBe('Pad');
  other.press(9);
  run();
  expect(device.pad.id).toBe('In hand');
});

test('a state that freezes when the focus goes does not keep the hero running', () => {
  const { pad, window, run, stick } = setUp();
  pad.axes[0] = 1;
  run();
  send(window, 'blur');
  run();
  expect(stick().x).toBe(0);
  send(window, 'focus');
  run();
  expect(stick().x).toBe(1);
});

test('the last device used is known', () => {
  const { input, press, window, run, pad } = setUp();
  press(0);
  run();
  expect(input.lastDevice.kind).toBe('gamepad');
  keys(window).tap('KeyA');
  pad.axes[0] = 0.1;
  run();
  expect(input.lastDevice.kind).toBe('keyboard');
});

test('it rumbles where there is a motor, and survives a refusal', async () => {
  const { pad, device } = setUp();
  expect(device.rumble()).toBe(false);
  pad.vibrationActuator = { playEffect: vi.fn(() => Promise.reject(new Error('hidden'))) };
  expect(device.rumble({ strong: 1, weak: 0, seconds: 0.2 })).toBe(true);
  const effect = { duration: 200, strongMagnitude: 1, weakMagnitude: 0 };
  expect(pad.vibrationActuator.playEffect).toHaveBeenCalledWith('dual-rumble', effect);
  expect(() => device.rumble({ strong: 2 })).toThrow('strong must be at most 1');
});

test('with no Gamepad API, or no permission for it, there is just no pad', () => {
  const getGamepads = () => {
    throw new DOMException('Not allowed', 'SecurityError');
  };
  for (const device of [new GamepadDevice(), new GamepadDevice({ window: { navigator: { getGamepads } } })]) {
    scene(new InputController([device]));
    expect(device.pad).toBeNull();
  }
});
