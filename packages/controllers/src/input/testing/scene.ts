import { platformerRig } from '@surefoot/actions';
import { defineAction, defineRig, World } from '@surefoot/core';
import { asciiLevel } from '@surefoot/levels';

export const FLAT = `
  ....................
  ..........@.........
  ####################`;

/** A hero at rest under a controller, with a log of what it was asked and what played. */
export function scene(controller, { map = FLAT, rig = platformerRig() } = {}) {
  const level = asciiLevel(map);
  const world = new World({ level });
  const hero = world.spawn(rig, level.spawn);
  world.connect(controller, hero);
  const run = (ticks = 1) => {
    for (let i = 0; i < ticks; i++) world.step();
  };
  run(2);
  const log: string[] = [];
  const played: string[] = [];
  hero.actions.events.on('requested', ({ request }) => log.push(`+${request}`));
  hero.actions.events.on('released', ({ request }) => log.push(`-${request}`));
  hero.actions.events.on('played', ({ action }) => played.push(action));
  const stick = (request = 'move') => ({
    x: hero.actions.heldValue(request, 'x'),
    y: hero.actions.heldValue(request, 'y'),
  });
  return { world, hero, run, log, played, stick };
}

/** Sends a plain event with these fields, as a test in Node has no KeyboardEvent. */
export function send(target: EventTarget, type: string, fields = {}) {
  const event = Object.assign(new Event(type, { cancelable: true }), fields);
  target.dispatchEvent(event);
  return event;
}

export function keys(target: EventTarget) {
  const down = (code: string, fields = {}) => send(target, 'keydown', { code, ...fields });
  const up = (code: string, fields = {}) => send(target, 'keyup', { code, ...fields });
  const tap = (code: string) => {
    down(code);
    up(code);
  };
  return { down, up, tap };
}

const once = (name: string, more = {}) => defineAction({ name, ...more });
const toggle = (name: string, more = {}) => defineAction({ name, mode: 'toggle', ...more });

/** A rig whose actions do nothing, to see what bindings ask for. */
export function listeningRig({ canDrop = true } = {}) {
  return defineRig({
    actions: [
      toggle('move', { params: { x: 0, y: 0 } }),
      toggle('look', { params: { x: 0, y: 0 } }),
      toggle('zoom', { params: { y: 0 } }),
      toggle('sprint'),
      once('ledge-drop', { canPlay: () => canDrop, buffer: 0.1 }),
      once('equip', { params: { slot: 0 } }),
      ...['jump', 'dash', 'fire', 'special'].map((name) => once(name)),
    ],
  });
}

/** A pad that a test edits. */
export function fakePad({ id = 'Pad', index = 0, mapping = 'standard', buttons = 17, axes = [0, 0, 0, 0] } = {}) {
  const pad = {
    id,
    index,
    mapping,
    connected: true,
    timestamp: 1,
    axes: [...axes],
    buttons: Array.from({ length: buttons }, () => ({ pressed: false, value: 0 })),
  };
  const press = (button: number, value = 1) => {
    Object.assign(pad.buttons[button], { pressed: value > 0.1, value });
    pad.timestamp++;
  };
  return { pad, press };
}

/** With `copies`, each look gives new frozen copies, as some browsers do. */
export function padWindow(slots: unknown[], { copies = false } = {}) {
  const getGamepads = () => (copies ? slots.map((pad) => Object.freeze(structuredClone(pad))) : slots);
  return Object.assign(new EventTarget(), { navigator: { getGamepads } });
}
