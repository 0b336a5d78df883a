import { boxShape } from '@surefoot/core';
import { addCrate, addWalker, type Room, roomLevel } from '../room.ts';

const GATE = { ...boxShape('solid', { x: 7.75, y: 3, width: 0.5, height: 2 }), surface: { layer: 'gate' } };
const SOLID = { layers: ['solid'], mask: ['level', 'solid', 'character'] };

export const layers: Room = {
  title: 'Layers and solid characters',
  level: roomLevel(
    `
    .@.#........#.......#.......#.
    ##############################
    ##############################
    ##############################`,
    { shapes: [GATE] },
  ),
  labels: [
    ["A gate on the layer 'gate'\nIt stops only those who ask", 8, 1.3],
    ['Solid to each other\nStand on them', 16.5, 1.3],
    ['A ride\nOn a crate on a walker', 24.5, 1.3],
    ['Each caption is the name of a group\nphysics.group(name) finds its bodies', 17, 9],
  ],
  populate(world) {
    addWalker(world, "mask has 'gate'", { x: 5, y: 3 }, { mask: ['level', 'gate'] });
    addWalker(world, 'Passes', { x: 10, y: 3 });
    for (const x of [14, 18]) addWalker(world, '', { x, y: 3 }, SOLID);
    addWalker(world, '', { x: 23, y: 3 }, SOLID);
    addCrate(world, 'Rider', { x: 23, y: 4 }, SOLID);
  },
  draw(gizmos) {
    gizmos.poly([...GATE.points]).fill({ color: 0x82dbee, alpha: 0.7 });
  },
};
