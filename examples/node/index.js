// @ts-check
// A world with no browser, as on a game server or in a test: an NPC finds its way up, and a snapshot repeats the trip.
import { platformerRig } from 'surefoot/actions';
import { PathController } from 'surefoot/controllers';
import { World } from 'surefoot/core';
import { asciiLevel } from 'surefoot/levels';

const level = asciiLevel(`
  ...............###
  ..........===.....
  ..................
  .@.../###.........
  ##################`);
const world = new World({ level });
const npc = world.spawn(platformerRig(), level.spawn);
const path = new PathController();
world.connect(path, npc);
path.goTo({ x: 16.5, y: 5 });

const saved = JSON.stringify(world.snapshot());
while (path.status === 'moving') world.step();
console.log(`${path.status} at height ${npc.body.position.y} after ${world.tick} ticks`);

const [hash, ticks] = [world.hash(), world.tick];
world.restore(JSON.parse(saved));
while (world.tick < ticks) world.step();
console.log(`the same again: ${world.hash() === hash}`);
