import type { ActionNode, CollisionAnswer } from './action-node.ts';
import type { PassedOver, Refusal } from './answers.ts';
import type { Channel } from './channel.ts';
import { fillParams, type Params } from './params.ts';
import type { Slot } from './slot.ts';
import type { Stage } from './stage.ts';

/** Notes on a choice, taken only when somebody will read them. */
export interface Trace {
  readonly passedOver: PassedOver[];
  chosen: Slot | null;
  blocker: Slot | null;
}

/** A 'press' may start anything; a kept press that was let go, only a one-shot; a mere 'hold', only a toggle. */
export type Occasion = 'press' | 'released-press' | 'hold';

export function newTrace(): Trace {
  return { passedOver: [], chosen: null, blocker: null };
}

/** The params that `node` would get: all holders' for a toggle, the press's own for a one-shot. */
export function paramsFor(node: ActionNode, channel: Channel | null, given: Params): Params {
  return node.mode === 'toggle' && channel?.count ? channel.combined(node) : fillParams(node, given);
}

/** Map, profile, priority, canPlay and collisions: the node that a request leads to, or why there is none. */
export function choose(
  stage: Stage,
  request: string,
  given: Params,
  occasion: Occasion,
  trace: Trace | null,
): Slot | Refusal {
  if (stage.isClosed) return 'despawned';
  const channel = stage.findChannel(request);
  const route = stage.routeOf(request);
  if (!route) return stage.slotNamed(request)?.node.private ? 'private' : 'unmapped';
  let refusal: Refusal = 'private';
  let shadow: ActionNode | null = null;
  for (const index of route) {
    const slot = stage.slots[index];
    const { node } = slot;
    if (node.private) continue;
    if (!slot.isPermitted) {
      trace?.passedOver.push({
        action: node.name,
        reason: 'not-permitted',
        detail: `not in profile "${stage.profile}"`,
      });
      if (refusal === 'private') refusal = 'not-permitted';
      continue;
    }
    if (shadow && node.priority < shadow.priority) {
      trace?.passedOver.push({ action: node.name, reason: 'shadowed', detail: `shadowed by "${shadow.name}"` });
      continue;
    }
    if (node.shadows) shadow ??= node;
    const isToggle = node.mode === 'toggle';
    if (occasion === 'hold' ? !isToggle || channel?.spent === node.name : occasion !== 'press' && isToggle) continue;
    const verdict = consider(stage, slot, channel, given, trace);
    if (verdict === slot || verdict === 'blocked') return verdict;
    refusal = verdict as Refusal;
  }
  return refusal;
}

/** canPlay and collisions for one node. A running toggle always passes: it only takes new params. */
export function consider(
  stage: Stage,
  slot: Slot,
  channel: Channel | null,
  given: Params,
  trace: Trace | null,
): Slot | Refusal {
  const { node } = slot;
  const isRunningToggle = slot.isPlaying && node.mode === 'toggle';
  if (slot.isPlaying && !isRunningToggle && !node.restarts) {
    trace?.passedOver.push({ action: node.name, reason: 'already-playing', detail: 'already playing' });
    return 'already-playing';
  }
  if (node.canPlay && !isRunningToggle) {
    const { params } = slot;
    slot.params = paramsFor(node, channel, given);
    const answer = stage.run(slot, node.canPlay);
    slot.params = params;
    if (answer !== true) {
      const detail = typeof answer === 'string' ? answer : 'its canPlay said no';
      trace?.passedOver.push({ action: node.name, reason: 'cannot-play', detail });
      return 'cannot-play';
    }
  }
  if (trace) trace.chosen = slot;
  if (isRunningToggle) return slot;
  const blocker = blockerOf(stage, slot);
  if (blocker === null) return slot;
  if (trace) trace.blocker = blocker;
  return 'blocked';
}

/** The first playing action that would refuse a newcomer. */
export function blockerOf(stage: Stage, newcomer: Slot): Slot | null {
  const { slots } = stage;
  for (let i = 0; i < slots.length; i++) if (collision(stage, slots[i], newcomer) === 'block') return slots[i];
  return null;
}

export function collision(stage: Stage, playing: Slot, newcomer: Slot): CollisionAnswer {
  if (!playing.isPlaying || playing === newcomer) return 'pass';
  const { node } = playing;
  const answer = node.collide && stage.run(playing, node.collide, newcomer.node);
  if (answer === 'pass' || answer === 'block' || answer === 'pop') return answer;
  // A name is more exact than '*', so "block all but these" can be said.
  if (names(node.blocks, newcomer.node)) return 'block';
  if (names(node.yieldsTo, newcomer.node)) return 'pop';
  if (takesIn(node.blocks, newcomer.node)) return 'block';
  const { pops } = newcomer.node;
  return takesIn(node.yieldsTo, newcomer.node) || names(pops, node) || takesIn(pops, node) ? 'pop' : 'pass';
}

function names(list: readonly string[], node: ActionNode): boolean {
  return list.length > 0 && (list.includes(node.name) || list.includes(node.type));
}

function takesIn(list: readonly string[], node: ActionNode): boolean {
  return list.length > 0 && !node.private && list.includes('*');
}
