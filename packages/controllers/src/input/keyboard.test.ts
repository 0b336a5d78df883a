import { getEventListeners } from 'node:events';
import { platformerRig } from '@surefoot/actions';
import { defineAction } from '@surefoot/core';
import { describe, expect, test } from 'vitest';
import { KeyboardController } from './keyboard.ts';
import { keys, listeningRig, scene, send } from './testing/scene.ts';

function setUp(options = {}, bindings = undefined, target = new EventTarget()) {
  const keyboard = new KeyboardController(target, bindings);
  return { target, keyboard, ...keys(target), ...scene(keyboard, options) };
}

describe('presses', () => {
  test('a tap between two ticks starts one jump, and is gone a tick later', () => {
    const { tap, run, log, played, hero } = setUp();
    tap('Space');
    run();
    expect([log, played]).toEqual([['+jump'], ['jump']]);
    run();
    expect(hero.actions.isHeld('jump')).toBe(false);
    run(90);
    expect([log, played]).toEqual([['+jump', '-jump'], ['jump']]);
  });

  test.each([
    ['three ticks', [3 / 60]],
    ['no tick', [0.001, 0.001, 3 / 60]],
  ])('a press before a frame of %s jumps once and leaves the air jump', (_, frames) => {
    const { down, world, played, hero } = setUp({ rig: platformerRig({ jump: { airJumps: 1, buffer: 0.1 } }) });
    down('KeyZ');
    for (const seconds of [...frames, 0.15]) world.advance(seconds);
    expect(played).toEqual(['jump']);
    expect(hero.actions.play('jump')).toBe('played');
  });

  test('key repeat never jumps again', () => {
    const { down, run, played } = setUp();
    down('KeyZ');
    for (let i = 0; i < 120; i++) {
      run();
      down('KeyZ', { repeat: true });
    }
    expect(played).toEqual(['jump']);
  });

  test('letting go and pressing again between two ticks is a new press', () => {
    const { down, up, run, log } = setUp();
    down('KeyZ');
    run();
    up('KeyZ');
    down('KeyZ');
    run();
    expect(log).toEqual(['+jump', '-jump', '+jump']);
  });

  test('a direction lasts while either of its keys is down, and opposite keys cancel', () => {
    const { down, up, run, stick, log } = setUp();
    down('KeyD');
    down('ArrowRight');
    run();
    up('KeyD');
    run(5);
    expect([stick().x, log]).toEqual([1, ['+move']]);
    down('KeyA');
    run();
    expect(stick().x).toBe(0);
  });

  test('keys for moves that the rig lacks ask for nothing', () => {
    const { down, run, log } = setUp();
    for (const code of ['KeyX', 'ShiftLeft', 'KeyC', 'KeyV', 'KeyR', 'KeyG', 'KeyQ']) down(code);
    run(3);
    expect(log).toEqual([]);
  });

  test('an event with a key and no code still counts', () => {
    const { target, run, stick, played } = setUp();
    send(target, 'keydown', { key: 'd' });
    send(target, 'keydown', { key: ' ' });
    run();
    expect([stick().x, played]).toEqual([1, ['move', 'jump']]);
  });

  test('down crouches in 2D, but not in 3D, where it walks backwards', () => {
    const rig = listeningRig().with({ actions: [defineAction({ name: 'crouch', mode: 'toggle' })] });
    const { down, up, run, hero, keyboard, world } = setUp({ rig });
    down('KeyS');
    run();
    expect(hero.actions.isPlaying('crouch')).toBe(true);
    up('KeyS');
    run();
    down('KeyS');
    keyboard.poll(world);
    keyboard.control({ actions: hero.actions, world, body: { position: { x: 0, y: 0, z: 0 } } }, { memory: {} });
    expect(hero.actions.playing).toEqual(['move']);
  });
});

describe('no key sticks', () => {
  test.each(['blur', 'visibilitychange', 'pagehide', 'contextmenu', 'dragstart'])('after %s', (type) => {
    const { target, down, run, stick, log } = setUp();
    down('ArrowRight');
    down('Space');
    run();
    send(target, type);
    send(target, 'focus');
    run();
    expect(stick().x).toBe(0);
    down('Space');
    run();
    expect(log).toEqual(['+move', '+jump', '-move', '-jump', '+jump']);
  });

  test("when an element's page is hidden, or its key goes up elsewhere", () => {
    const ownerDocument = Object.assign(new EventTarget(), { defaultView: new EventTarget() });
    const { down, run, stick } = setUp({}, undefined, Object.assign(new EventTarget(), { ownerDocument }));
    for (const end of [
      () => send(ownerDocument, 'visibilitychange'),
      () => keys(ownerDocument.defaultView).up('KeyD'),
    ]) {
      down('KeyD');
      run();
      expect(stick().x).toBe(1);
      end();
      run();
      expect(stick().x).toBe(0);
    }
  });

  test.each([
    ['Shift goes down', 'd', 'D'],
    ['Shift or Caps Lock goes off', 'D', 'd'],
  ])('when %s in mid-press', (_, first, last) => {
    const { down, up, run, stick } = setUp();
    down('KeyD', { key: first });
    down('ShiftLeft', { key: 'Shift' });
    down('CapsLock', { key: 'CapsLock' });
    run(2);
    expect(stick().x).toBe(1);
    up('KeyD', { key: last });
    run();
    expect(stick().x).toBe(0);
  });

  test('when Command swallows its key-up', () => {
    const { down, up, run, stick } = setUp();
    down('KeyD');
    run();
    down('MetaLeft', { metaKey: true });
    up('MetaLeft');
    run();
    expect(stick().x).toBe(0);
  });

  test('when two Shift keys give one key-up', () => {
    const { down, up, run, hero } = setUp({ rig: listeningRig() });
    down('ShiftLeft');
    down('ShiftRight');
    run();
    up('ShiftRight', { shiftKey: false });
    run();
    expect(hero.actions.isPlaying('sprint')).toBe(false);
  });
});

describe('the page', () => {
  test.each([
    { tagName: 'INPUT', type: 'text' },
    { tagName: 'TEXTAREA' },
    { tagName: 'SELECT' },
    { isContentEditable: true },
  ])('typing in %o does not move the hero', (field) => {
    const { down, run, log } = setUp();
    expect(down('KeyD', { composedPath: () => [field] }).defaultPrevented).toBe(false);
    run();
    expect(log).toEqual([]);
  });

  test('bound keys do not scroll, and other keys and shortcuts are left alone', () => {
    const { down, run, log } = setUp();
    const shortcuts = [down('F5'), down('Tab'), down('KeyR', { ctrlKey: true }), down('ArrowLeft', { altKey: true })];
    run();
    expect([log, shortcuts.some((event) => event.defaultPrevented)]).toEqual([[], false]);
    expect(down('Space').defaultPrevented).toBe(true);
    expect(down('Space', { repeat: true }).defaultPrevented).toBe(true);
  });

  test('a game that binds Control can move while it is down', () => {
    const { down, run, stick } = setUp({}, { crouch: ['ControlLeft'] });
    down('KeyD', { ctrlKey: true });
    run();
    expect(stick().x).toBe(1);
  });

  test('a disabled controller lets go and leaves keys to the page', () => {
    const { down, run, log, keyboard } = setUp();
    down('KeyD');
    run();
    keyboard.isEnabled = false;
    expect(down('Space').defaultPrevented).toBe(false);
    run();
    keyboard.isEnabled = true;
    run();
    expect(log).toEqual(['+move', '-move']);
  });

  test('dispose removes every listener and lets go', () => {
    const target = new EventTarget();
    const types = new Set<string>();
    const add = target.addEventListener.bind(target);
    target.addEventListener = (type, ...rest) => types.add(type) && add(type, ...rest);
    const { down, run, stick, keyboard } = setUp({}, undefined, target);
    down('KeyD');
    run();
    keyboard.dispose();
    run();
    expect(types).toContain('keyup');
    expect([...types].flatMap((type) => getEventListeners(target, type))).toEqual([]);
    expect(stick().x).toBe(0);
  });
});

describe('after a rewind', () => {
  test('what was held then is let go', () => {
    const { down, up, run, world, hero } = setUp();
    down('KeyD');
    down('KeyZ');
    run();
    const snapshot = JSON.parse(JSON.stringify(world.snapshot()));
    up('KeyD');
    up('KeyZ');
    run();
    world.restore(snapshot);
    run();
    expect([hero.actions.isHeld('move'), hero.actions.isHeld('jump')]).toEqual([false, false]);
  });

  test('keys that are down now move and sprint, but do not jump', () => {
    const { down, run, world, played } = setUp({ rig: listeningRig() });
    const checkpoint = world.checkpoint();
    for (const code of ['KeyD', 'ShiftLeft', 'KeyZ']) down(code);
    run();
    world.rewind(checkpoint);
    played.length = 0;
    run(3);
    expect(played).toEqual(['move', 'sprint']);
  });

  test('ticks that are run again do not use up a press', () => {
    const { tap, run, world, played } = setUp();
    tap('KeyZ');
    world.isResimulating = true;
    run(3);
    expect(played).toEqual([]);
    world.isResimulating = false;
    run();
    expect(played).toEqual(['jump']);
  });
});

test.each(['Shift', 'Left', 'Spacebar', 'Keyq'])('the key name %s is refused, as it is no code', (name) => {
  expect(() => new KeyboardController(new EventTarget(), { jump: [name] })).toThrow(`"${name}" is neither a control`);
});
