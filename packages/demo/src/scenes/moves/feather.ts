import { defineSystem, type World } from '@surefoot/core';

const SECONDS = 10;

/** Lends the power jump to whoever touches a feather. The time left is world state, so a rewind takes it back too. */
export const feather = defineSystem({
  name: 'feather',
  state: { left: 0 },
  onTick(world: World, state) {
    const [{ body, actions, rig }] = world.characters;
    const canCarry = rig.options.spares?.some(({ name }) => name === 'power-jump');
    state.left = body.touched('feather') ? SECONDS : Math.max(state.left - world.dt, 0);
    if (!canCarry) state.left = 0;
    if (state.left > 0) actions.add('power-jump');
    else if (actions.has('power-jump')) actions.remove('power-jump');
  },
});
