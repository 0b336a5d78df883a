import type { AnyCharacter, RequestEvent, Simulation } from '@surefoot/core';

export type RequestListener = (character: AnyCharacter, event: RequestEvent, isStop: boolean) => void;

/** Hears every `play` and `stop` in a world, as characters come and go. Returns its undo. */
export function tapRequests(world: Simulation, hear: RequestListener): () => void {
  const undos = new Map<AnyCharacter, () => void>();
  const add = (character: AnyCharacter): void => {
    if (undos.has(character)) return;
    const { events } = character.actions;
    const onPlay = (event: RequestEvent): void => hear(character, event, false);
    const onStop = (event: RequestEvent): void => hear(character, event, true);
    events.on('requested', onPlay).on('released', onStop);
    undos.set(character, () => events.off('requested', onPlay).off('released', onStop));
  };
  const remove = (character: AnyCharacter): void => {
    undos.get(character)?.();
    undos.delete(character);
  };
  const renew = (): void => {
    for (const character of undos.keys()) if (character.isRemoved) remove(character);
    for (const character of world.characters) add(character);
  };
  renew();
  world.events.on('spawned', add).on('despawned', remove).on('restored', renew);
  return () => {
    world.events.off('spawned', add).off('despawned', remove).off('restored', renew);
    for (const character of undos.keys()) remove(character);
  };
}
