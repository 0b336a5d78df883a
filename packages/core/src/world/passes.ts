// The steps of a tick that go over every character. `Simulation.step` has their order.
import { retryRequests, tickActions } from '../action/tick.ts';
import type { Simulation } from './simulation.ts';

/** Gives buffered presses, and held toggles that are not playing, another chance. */
export function retryWaiting(world: Simulation): void {
  if (!world.hasWaiting) return;
  const characters = world.roster.members;
  let isWaiting = false;
  // It stays set if a hook throws, as those not yet asked may be waiting.
  for (let i = 0; i < characters.length; i++) retryRequests(characters[i].stage);
  for (let i = 0; i < characters.length && !isWaiting; i++) isWaiting = characters[i].stage.isWaiting;
  world.hasWaiting = isWaiting;
}

/** Each character's components, and then its actions. */
export function runActions(world: Simulation): void {
  const characters = world.roster.members;
  for (let i = 0; i < characters.length; i++) {
    const character = characters[i];
    const { parts } = character;
    for (let k = 0; k < parts.length && !character.isRemoved; k++) parts[k].component.onTick?.(character, parts[k]);
    tickActions(character.stage);
  }
}

/** Components, and then systems, once every body has moved. */
export function react(world: Simulation): void {
  const characters = world.roster.members;
  for (let i = 0; world.hasReactions && i < characters.length; i++) {
    const character = characters[i];
    const { parts } = character;
    for (let k = 0; k < parts.length && !character.isRemoved; k++) parts[k].component.onMoved?.(character, parts[k]);
  }
  const { systems } = world;
  for (let i = 0; i < systems.length; i++) systems[i].system.onTick?.(world, systems[i].state);
}
