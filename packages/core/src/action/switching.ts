import { SurefootError } from '../data/error.ts';
import { assignData } from '../data/plain-data.ts';
import type { ActionNode } from './action-node.ts';
import { routesOf } from './action-set.ts';
import type { StopReason } from './answers.ts';
import { call, type Operation } from './calls.ts';
import { finish, notify } from './life.ts';
import { resume } from './requests.ts';
import { Slot } from './slot.ts';
import type { Stage } from './stage.ts';

type LiveMap = ReadonlyMap<string, string> | null;

/** Sets up a new player: its slots, its first map and profile, and the first `onReachable` calls. */
export const OPEN: Operation = {
  verb: 'open',
  run(stage) {
    stage.slots = stage.set.nodes.map((node) => new Slot(stage, node));
    useDefaults(stage);
    reconcile(stage, null, true);
  },
};

export const SET_PROFILE: Operation = {
  verb: 'setProfile',
  run(stage, _, profile: string | null, __, origin) {
    if (profile === stage.profile) return;
    stage.profile = profile;
    switched(stage, origin?.asker ?? null);
  },
};

/** The value gives the new map from the live one, which may have changed since the call was queued. */
export const SET_MAP: Operation = {
  verb: 'setActionMap',
  run(stage, _, change: (live: LiveMap) => [string | null, LiveMap], __, origin) {
    const [name, map] = change(stage.map);
    if (map === stage.map && name === stage.mapName) return;
    for (const channel of stage.channels) {
      const type = map ? map.get(channel.request) : channel.request;
      if (type !== stage.typeOf(channel.request)) channel.bufferTicks = 0;
    }
    stage.mapName = name;
    stage.map = map;
    switched(stage, origin?.asker ?? null);
  },
};

export const ADD: Operation = {
  verb: 'add',
  run(stage, name, node: ActionNode) {
    const attached = stage.slotNamed(name);
    if (attached?.node === node) return;
    if (attached) throw new SurefootError(`There is already an action named "${name}" in ${stage.set.owner}.`);
    setSlots(stage, [...stage.slots, new Slot(stage, node)]);
    reconcile(stage, null, false);
  },
};

export const REMOVE: Operation = {
  verb: 'remove',
  run(stage, name) {
    const slot = stage.slotNamed(name);
    if (!slot) return;
    finish(stage, slot, 'removed');
    if (slot.isReachable) notify(stage, slot, slot.node.onUnreachable);
    setSlots(
      stage,
      stage.slots.filter((other) => other !== slot),
    );
    reconcile(stage, null, false);
  },
};

/** Holds outlast a respawn, so that a player who keeps a key down runs on. */
export const STOP_ALL: Operation = {
  verb: 'stopAll',
  run(stage, reason) {
    if (reason === 'despawned') stage.isClosed = true;
    for (const channel of stage.channels) {
      channel.bufferTicks = 0;
      channel.forgive();
      while (reason !== 'respawned' && channel.count > 0) channel.release(0);
    }
    for (const slot of stage.slots) finish(stage, slot, reason as StopReason);
    // Queued, so that it comes after whatever the hooks above have asked for.
    if (reason === 'respawned') call(stage, RESET, reason, undefined, '');
  },
};

const RESET: Operation = {
  verb: 'reset',
  run(stage) {
    for (const slot of stage.slots) {
      finish(stage, slot, 'respawned');
      if (slot.data !== slot.node.state) assignData(slot.data, slot.node.state, slot.node.name);
    }
    const { map, profile } = stage;
    useDefaults(stage);
    if (map !== stage.map || profile !== stage.profile) switched(stage, null);
  },
};

export function setSlots(stage: Stage, slots: readonly Slot[]): void {
  const { nodes, routes } = stage.set;
  const isAsDeclared = slots.length === nodes.length && slots.every((slot, i) => slot.node === nodes[i]);
  stage.slots = slots;
  stage.routes = isAsDeclared ? routes : routesOf(slots.map(({ node }) => node));
}

/** Works out which nodes a request can lead to. Calls no hooks. */
export function markReachable(stage: Stage): void {
  for (const [type, route] of stage.routes) {
    const isMapped = stage.requestOf(type) !== undefined;
    let shadowPriority = -Infinity;
    for (const index of route) {
      const slot = stage.slots[index];
      const { node } = slot;
      const isOpen = isMapped && !node.private && node.priority >= shadowPriority;
      slot.standing = !stage.set.permits(stage.profile, node) ? 'barred' : isOpen ? 'reachable' : 'permitted';
      if (slot.isReachable && node.shadows) shadowPriority = node.priority;
    }
  }
}

function useDefaults(stage: Stage): void {
  const { firstMap, firstProfile, maps } = stage.set;
  stage.mapName = firstMap;
  stage.map = firstMap === null ? null : (maps.get(firstMap) as LiveMap);
  stage.profile = firstProfile;
}

function switched(stage: Stage, asker: Slot | null): void {
  if (stage.hears('switched')) stage.emit('switched', { map: stage.mapName, profile: stage.profile });
  reconcile(stage, asker, true);
}

/** Stops what has been cut off, tells nodes of their new standing, and resolves held requests again. */
function reconcile(stage: Stage, asker: Slot | null, isSwitch: boolean): void {
  const { slots } = stage;
  const wasReachable = slots.map((slot) => slot.isReachable);
  markReachable(stage);
  slots.forEach((slot, i) => {
    const { node, channel } = slot;
    if (node.private || slot === asker) return;
    const lostRequest = channel !== null && (!slot.isReachable || stage.typeOf(channel.request) !== node.type);
    if ((wasReachable[i] && !slot.isReachable) || (isSwitch && (!slot.isPermitted || lostRequest))) {
      finish(stage, slot, 'cut-off');
    }
  });
  slots.forEach((slot, i) => {
    if (wasReachable[i] === slot.isReachable) return;
    notify(stage, slot, slot.isReachable ? slot.node.onReachable : slot.node.onUnreachable);
  });
  for (const channel of stage.channels) resume(stage, channel);
}
