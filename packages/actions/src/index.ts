export { platformerRig } from './rigs/platformer-rig.ts';
