import type { Open } from '../action/action-node.ts';
import { call, type Operation } from '../action/calls.ts';
import { finish } from '../action/life.ts';
import { loadActions, saveActions, unchanged } from '../action/saving.ts';
import { OPEN, STOP_ALL } from '../action/switching.ts';
import { assignData } from '../data/plain-data.ts';
import type { AnyCharacter } from './character.ts';
import { Part } from './component.ts';
import type { Rig } from './rig.ts';

/** Gives a character a rig's tables and components. Components of the same name keep their state. */
export function fit(character: AnyCharacter, rig: Rig<Open, Open>): void {
  const { stage, parts: old } = character;
  character.fitted = rig;
  stage.set = rig.set;
  if (old.length === 0 && rig.components.length === 0) return;
  character.parts = rig.components.map((component) => {
    const part = old.find((other) => other.component.name === component.name) ?? new Part(stage, component);
    part.component = component;
    return part;
  });
  for (const part of character.parts) if (!old.includes(part)) part.component.onCreate?.(character, part);
}

export function open(character: AnyCharacter): void {
  call(character.stage, OPEN, '', undefined, '');
  for (const part of character.parts) part.component.onSpawn?.(character, part);
}

export function close(character: AnyCharacter): void {
  call(character.stage, STOP_ALL, 'despawned', undefined, '');
  for (const part of character.parts) part.component.onDespawn?.(character, part);
  character.emitter?.emit('despawned');
}

/** With `isFresh` false, as on a change of level, components keep their state. */
export function respawn(character: AnyCharacter, at: AnyCharacter['spawnPoint'], isFresh: boolean): void {
  if (character.isRemoved) return;
  // Moved first, so that a bad point changes nothing, and so that `onStop` hooks find the room of the new place.
  character.body.teleport(at);
  call(character.stage, RESPAWN, '', { at: { ...at }, isFresh }, '');
}

export function refit(character: AnyCharacter, rig: Rig<Open, Open>): void {
  character.world.prepare(rig);
  character.world.catalogue.passThrough(rig);
  if (!character.isRemoved) call(character.stage, REFIT, rig.name, rig, '');
}

// Each step is queued behind what the hooks of the step before have asked for.
const RESPAWN: Operation = {
  verb: 'respawn',
  run(stage, name, value) {
    STOP_ALL.run(stage, 'respawned', undefined, '', null);
    call(stage, ARRIVE, name, value, '');
  },
};

const ARRIVE: Operation = {
  verb: 'arrive',
  run(stage, _, { at, isFresh }) {
    const character = stage.host as AnyCharacter;
    if (character.isRemoved) return;
    character.world.space.resetBody(character.body, at);
    for (const part of isFresh ? character.parts : []) {
      const { component } = part;
      if (!component.keepsState) assignData(part.state, component.state, component.name);
    }
    for (const part of isFresh ? character.parts : []) part.component.onSpawn?.(character, part);
    character.emitter?.emit('respawned');
  },
};

const REFIT: Operation = {
  verb: 'setRig',
  run(stage, _, rig: Rig<Open, Open>) {
    const character = stage.host as AnyCharacter;
    const { set } = rig;
    const former = stage.set;
    character.world.space.refitBody(character.body, rig.body);
    const attached = stage.slots.map(({ node }) => node).filter((node) => !former.nodes.includes(node));
    const extras = attached.map((node) => set.spares.find(({ name }) => name === node.name) ?? node);
    const nodes = [...set.nodes, ...extras.filter((node) => !set.nodes.some(({ name }) => name === node.name))];
    const map = stage.mapName !== null && set.maps.has(stage.mapName) ? stage.mapName : set.firstMap;
    const profile = stage.profile !== null && set.profiles.has(stage.profile) ? stage.profile : set.firstProfile;
    const kept = (name: string): boolean => nodes.some((node) => node.name === name && set.permits(profile, node));
    for (const slot of stage.slots) if (!kept(slot.node.name)) finish(stage, slot, 'removed');
    const added = rig.components.filter(({ name }) => !character.find(name));
    const now = saveActions(stage, unchanged);
    for (const entry of now.nodes)
      entry.state = { ...nodes.find(({ name }) => name === entry.name)?.state, ...entry.state };
    fit(character, rig);
    loadActions(stage, { ...now, map, profile }, nodes, unchanged);
    character.world.activate(rig);
    for (const part of character.parts) {
      assignData(part.state, { ...part.component.state, ...part.state }, part.component.name);
      if (added.includes(part.component)) part.component.onSpawn?.(character, part);
    }
  },
};
