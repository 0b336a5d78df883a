import { platformerRig } from '@surefoot/actions';
import { KeyboardController, PatrolController } from '@surefoot/controllers';
import { World } from '@surefoot/core';
import { asciiLevel } from '@surefoot/levels';
import { Inspection } from '../inspection.ts';
import { RigEdits } from '../tuning/rig-edits.ts';

const HALL = `
  #..............................#
  #..............................#
  #..............................#
  #..@...........................#
  ################################`;

/** A hero on a keyboard and some patrolling others, under an open overlay without its DOM. */
export function scene({ others = 1, rig = platformerRig(), map = HALL, tickRate = 60 } = {}) {
  const level = asciiLevel(map);
  const world = new World({ level, tickRate });
  const hero = world.spawn(rig, level.spawn);
  const keys = new EventTarget();
  const patrol = new PatrolController();
  const patrolRig = platformerRig();
  world.connect(new KeyboardController(keys), hero);
  for (let i = 0; i < others; i++) world.connect(patrol, world.spawn(patrolRig, { x: 5 + (i % 20), y: 1 }));
  const inspection = new Inspection(hero, new RigEdits());
  const key = (type: string, code: string) => keys.dispatchEvent(Object.assign(new Event(type), { code }));
  const run = (ticks: number) => {
    for (let i = 0; i < ticks; i++) world.step();
  };
  const hold = (code: string, ticks: number) => {
    key('keydown', code);
    run(ticks);
    key('keyup', code);
    run(1);
  };
  return { world, hero, inspection, history: inspection.history, transport: inspection.transport, key, run, hold };
}
