import { platformerRig } from '@surefoot/actions';
import { World } from '@surefoot/core';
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
