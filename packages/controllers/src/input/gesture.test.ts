import { expect, test } from 'vitest';
import { KeyboardController } from './keyboard.ts';
import { keys, listeningRig, scene } from './testing/scene.ts';

function setUp(bindings = {}, options = { rig: listeningRig() }) {
  const target = new EventTarget();
  const keyboard = new KeyboardController(target, bindings);
  const { down, up, tap } = keys(target);
  const world = scene(keyboard, options);
  const tapThenWait = (code: string, ticks: number) => {
    tap(code);
    world.run(ticks);
  };
  return { keyboard, down, up, tapThenWait, ...world };
}

test('down with jump drops through a ledge, and jumps on solid ground', () => {
  const map = `
    ..@..
    .===.
    .....
    .....
    #####`;
  const { down, tapThenWait, played, hero } = setUp({}, { map });
  down('ArrowDown');
  tapThenWait('KeyZ', 60);
  expect(hero.body.position.y).toBeCloseTo(1);
  tapThenWait('KeyZ', 1);
  expect(played.filter((name) => name !== 'move')).toEqual(['ledge-drop', 'jump']);
});

test('a chord that falls back leaves nothing buffered', () => {
  const { down, tapThenWait, log } = setUp({}, { rig: listeningRig({ canDrop: false }) });
  down('KeyS');
  tapThenWait('KeyZ', 1);
  expect(log).toEqual(['+move', '+jump']);
});

test('holding the keys of a chord does not jump afterwards, and pressing down late is no chord', () => {
  const { down, up, run, played } = setUp();
  down('KeyS');
  down('KeyZ');
  run(5);
  up('KeyS');
  run(5);
  down('KeyS');
  run(5);
  expect(played).toEqual(['move', 'ledge-drop', 'move']);
});

test('a chord follows the bindings that it names', () => {
  const { down, tapThenWait, played } = setUp({ jump: ['KeyP'] });
  down('KeyS');
  tapThenWait('KeyZ', 2);
  tapThenWait('KeyP', 2);
  expect(played).toEqual(['move', 'ledge-drop']);
});

test('one key taps for one thing and holds for another', () => {
  const { down, up, run, log, tapThenWait } = setUp({
    dash: { press: ['KeyE'], on: 'tap', time: 0.2 },
    sprint: { press: ['KeyE'], on: 'hold', time: 0.2 },
  });
  tapThenWait('KeyE', 30);
  expect(log.splice(0)).toEqual(['+dash', '-dash']);
  down('KeyE');
  run(12);
  expect(log).toEqual([]);
  run();
  expect(log).toEqual(['+sprint']);
  run(30);
  up('KeyE');
  run(5);
  expect(log).toEqual(['+sprint', '-sprint']);
});

test('a double tap needs two quick presses, and three make only one', () => {
  const { tapThenWait, played } = setUp({ dash: { press: ['move.right'], on: 'double-tap' } });
  tapThenWait('KeyD', 20);
  tapThenWait('KeyD', 20);
  expect(played).not.toContain('dash');
  for (let i = 0; i < 3; i++) tapThenWait('KeyD', 4);
  expect(played.filter((name) => name === 'dash')).toHaveLength(1);
});

test.each([
  ['in order', ['KeyS', 'KeyD', 'KeyV'], 5, 'special'],
  ['after a false start', ['KeyS', 'KeyS', 'KeyD', 'KeyV'], 5, 'special'],
  ['out of order', ['KeyD', 'KeyS', 'KeyV'], 5, 'fire'],
  ['too slowly', ['KeyS', 'KeyD', 'KeyV'], 20, 'fire'],
])('a sequence entered %s', (_, codes, gap, outcome) => {
  const { tapThenWait, played } = setUp({ special: { after: ['move.down', 'move.right'], press: ['fire'] } });
  for (const code of codes) tapThenWait(code, gap);
  expect(played.filter((name) => name !== 'move')).toEqual([outcome]);
});

test('bindings of one request carry their own params, and it is held until the last lets go', () => {
  const { down, up, run, stick, hero } = setUp({
    sword: { request: 'equip', params: { slot: 1 }, press: ['Digit1'] },
    bow: { request: 'equip', params: { slot: 2 }, press: ['Digit2'] },
    look: { left: ['KeyU'], right: ['KeyO'], scale: 0.5 },
  });
  const slots = ['Digit1', 'Digit2'].map((code) => {
    down(code);
    run();
    return hero.actions.heldValue('equip', 'slot');
  });
  up('Digit1');
  down('KeyU');
  run();
  expect([slots, hero.actions.isHeld('equip'), stick('look').x]).toEqual([[1, 2], true, -0.5]);
});

test('a misspelt request shows up as a refusal', () => {
  const { tapThenWait, hero } = setUp({ jmup: ['KeyP'] });
  const reasons = [];
  hero.actions.events.on('refused', ({ reason }) => reasons.push(reason));
  tapThenWait('KeyP', 3);
  expect(reasons).toEqual(['unmapped']);
});

test('a binding that is taken away lets go', () => {
  const { keyboard, down, run, log } = setUp();
  keyboard.setBindings({ special: ['KeyP'] });
  down('KeyP');
  run();
  keyboard.setBindings({});
  run();
  expect(log).toEqual(['+special', '-special']);
});

test.each([
  [{ jump: ['z'] }, 'Binding "jump": "z" is neither a control'],
  [{ jump: 'KeyZ' }, 'Binding "jump"'],
  [{ jump: { press: ['KeyZ'], on: 'triple' } }, 'Binding "jump": on must be'],
  [{ jump: { keys: ['KeyZ'] } }, '"keys" is not a known option'],
  [{ jump: { press: ['KeyZ'], left: ['KeyA'] } }, 'Binding "jump" needs either'],
  [{ jump: ['dash'], dash: ['jump'] }, 'leads back to itself'],
  [['KeyZ'], 'Bindings must be an object'],
])('wrong bindings %j are an error', (bindings, message) => {
  expect(() => new KeyboardController(new EventTarget(), bindings)).toThrow(message);
});
