import type { ActionNode, Open } from '../action/action-node.ts';
import { loadActions, type Rename, type SavedActions, saveActions } from '../action/saving.ts';
import { assignData, copyData } from '../data/plain-data.ts';
import type { AnyCharacter } from './character.ts';
import { fit } from './lifetime.ts';
import type { Rig } from './rig.ts';

export interface SavedCharacter {
  id: number;
  rig: string;
  facing: number;
  spawnPoint: AnyCharacter['spawnPoint'];
  body: unknown;
  actions: SavedActions;
  components: { name: string; state: object }[];
}

export function saveCharacter(character: AnyCharacter, rename: Rename): SavedCharacter {
  return {
    id: character.id,
    rig: character.rig.id,
    facing: character.facing,
    spawnPoint: { ...character.spawnPoint },
    body: character.world.space.saveBody(character.body),
    actions: saveActions(character.stage, rename),
    components: character.parts.map(({ component: { name }, state }) => ({ name, state: copyData(state, name) })),
  };
}

/** Everything but the body, which its space loads. */
export function loadCharacter(
  character: AnyCharacter,
  saved: SavedCharacter,
  rig: Rig<Open, Open>,
  nodes: readonly ActionNode[],
  rename: Rename,
): void {
  if (character.rig !== rig) fit(character, rig);
  character.isRemoved = false;
  character.facing = saved.facing;
  character.spawnPoint = { ...saved.spawnPoint };
  loadActions(character.stage, saved.actions, nodes, rename);
  for (const { name, state } of saved.components) assignData(character.stateOf(name), state, name);
}
