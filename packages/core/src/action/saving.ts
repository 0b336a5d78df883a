import { assignData, copyData } from '../data/plain-data.ts';
import { type ActionNode, type Caller, NOTHING } from './action-node.ts';
import type { Channel } from './channel.ts';
import { clearRun } from './life.ts';
import { fillParams, type Params } from './params.ts';
import { Slot } from './slot.ts';
import type { Stage } from './stage.ts';
import { markReachable, setSlots } from './switching.ts';

interface SavedRun {
  ticks: number;
  params: Params;
  request: string | null;
  caller: Caller;
}

interface SavedNode {
  name: string;
  state: Params;
  run: SavedRun | null;
}

interface SavedRequest {
  name: string;
  holds: { caller: Caller; params: Params }[];
  buffer: { ticks: number; caller: Caller; params: Params } | null;
  spent: string | null;
  poppedBy: string | null;
}

export interface SavedActions {
  /** The attached nodes, where they are not the rig's own. */
  attached: string[] | null;
  /** Only those that have a state or are playing. */
  nodes: SavedNode[];
  requests: SavedRequest[];
  map: string | null;
  /** The live map, where it is not a stored one. */
  editedMap: [string, string][] | null;
  profile: string | null;
}

/** Turns callers into names for a snapshot, and back. */
export type Rename = (caller: Caller) => Caller;

export const unchanged: Rename = (caller) => caller;

export function saveActions(stage: Stage, rename: Rename): SavedActions {
  const nodes: SavedNode[] = [];
  for (const { node, data: state, isPlaying, ticks, params, channel, caller } of stage.slots) {
    if (state === NOTHING && !isPlaying) continue;
    const run = isPlaying
      ? { ticks, params: copy(params, node.name), request: channel ? channel.request : null, caller: rename(caller) }
      : null;
    nodes.push({ name: node.name, state: state === node.state ? state : copy(state, node.name), run });
  }
  const requests: SavedRequest[] = [];
  for (const channel of stage.channels) {
    if (channel.count > 0 || channel.bufferTicks > 0) requests.push(saveRequest(channel, rename));
  }
  const { map, mapName, set } = stage;
  return {
    attached: stage.routes === set.routes ? null : stage.slots.map(({ node }) => node.name),
    nodes,
    requests,
    map: mapName,
    editedMap: map && map !== set.maps.get(mapName as string) ? [...map] : null,
    profile: stage.profile,
  };
}

/** Puts a player in a saved state with exactly these nodes. No hook runs and no event goes out. */
export function loadActions(stage: Stage, saved: SavedActions, nodes: readonly ActionNode[], rename: Rename): void {
  const { slots, map, profile, set } = stage;
  const isSame = nodes.length === slots.length && nodes.every((node, i) => slots[i].node === node);
  if (!isSame)
    setSlots(
      stage,
      nodes.map((node) => slots.find((slot) => slot.node === node) ?? new Slot(stage, node)),
    );
  stage.mapName = saved.map;
  stage.map = saved.editedMap ? new Map(saved.editedMap) : (set.maps.get(saved.map as string) ?? null);
  stage.profile = saved.profile;
  stage.isClosed = false;
  if (!isSame || map !== stage.map || profile !== stage.profile) markReachable(stage);
  for (const channel of stage.channels) {
    channel.count = 0;
    channel.bufferTicks = 0;
    channel.forgive();
  }
  for (const request of saved.requests) loadRequest(stage.channelFor(request.name), request, rename);
  for (const slot of stage.slots) clearRun(slot);
  for (const { name, state, run } of saved.nodes) {
    const slot = stage.slotNamed(name);
    if (!slot) continue;
    if (slot.data !== NOTHING && slot.data !== state) assignData(slot.state, state, name);
    if (!run) continue;
    slot.ticks = run.ticks;
    slot.params = fillParams(slot.node, run.params);
    slot.channel = run.request === null ? null : stage.channelFor(run.request);
    slot.caller = rename(run.caller);
  }
  stage.relink();
}

function saveRequest(channel: Channel, rename: Rename): SavedRequest {
  const { request, bufferTicks, kept, spent, poppedBy } = channel;
  const holds = [];
  for (let i = 0; i < channel.count; i++) {
    holds.push({ caller: rename(channel.holdAt(i).caller), params: copy(channel.holdAt(i).params, request) });
  }
  const buffer =
    kept && bufferTicks > 0 ? { ticks: bufferTicks, caller: rename(kept.caller), params: kept.params } : null;
  return { name: request, holds, buffer, spent, poppedBy };
}

function loadRequest(channel: Channel, { holds, buffer, spent, poppedBy }: SavedRequest, rename: Rename): void {
  for (const { caller, params } of holds) channel.hold(rename(caller), params);
  channel.spent = spent;
  channel.poppedBy = poppedBy;
  if (buffer) channel.keep(buffer.ticks, rename(buffer.caller), buffer.params);
}

function copy(data: Params, owner: string): Params {
  return data === NOTHING ? data : copyData(data, owner);
}
