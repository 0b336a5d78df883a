import { createWorld3D, thirdPersonRig } from '../index.ts';
import { play, YARD } from './yard.ts';

const world = await createWorld3D({ solids: YARD });
for (const x of [0, 2.5]) world.spawn(thirdPersonRig(), { x, y: 0.1, z: 0 });
play(world, 600);
console.log(world.hash());
