import type { Caller } from './action-node.ts';
import type { StopReason } from './answers.ts';
import type { Channel } from './channel.ts';
import { collision, paramsFor } from './choice.ts';
import type { Params } from './params.ts';
import type { Hook, Slot } from './slot.ts';
import { FAILED, type Stage } from './stage.ts';

/** Starts a chosen node, after stopping those that make way for it. */
export function begin(stage: Stage, slot: Slot, channel: Channel | null, given: Params, caller: Caller): void {
  const { node } = slot;
  const params = paramsFor(node, channel, given);
  finish(stage, slot, 'replaced');
  const former = channel && node.mode === 'toggle' ? stage.toggleOf(channel) : null;
  if (former) finish(stage, former, 'replaced');
  for (const other of stage.slots) {
    if (collision(stage, other, slot) !== 'pop') continue;
    if (other.isHeld && other.node.mode === 'toggle') (other.channel as Channel).poppedBy = node.name;
    finish(stage, other, 'popped');
  }
  if (node.mode === 'toggle') channel?.forgive();
  slot.ticks = 0;
  slot.params = params;
  slot.channel = channel;
  slot.caller = caller;
  const failed = node.onPlay !== undefined && stage.run(slot, node.onPlay) === FAILED;
  if (stage.hears('played')) stage.emit('played', { action: node.name, request: channel?.request ?? null, caller });
  if (failed) finish(stage, slot, 'error');
  else if (slot.isEnding || node.duration === 0) finish(stage, slot, 'finished');
}

/** The one way that an action stops. Does nothing to one that is not playing. */
export function finish(stage: Stage, slot: Slot, reason: StopReason): void {
  if (!slot.isPlaying) return;
  const { node, channel, caller } = slot;
  if (channel?.count && node.mode === 'toggle' && (reason === 'finished' || reason === 'error')) {
    channel.spent = node.name;
  }
  // Below -1, so that `onStop` sees it stopped and can still read how long it played.
  slot.ticks = -2 - slot.ticks;
  if (node.onStop) stage.run(slot, node.onStop, reason);
  clearRun(slot);
  if (stage.hears('stopped')) {
    stage.emit('stopped', { action: node.name, request: channel?.request ?? null, caller, reason });
  }
}

export function clearRun(slot: Slot): void {
  if (slot.isEnding) slot.stage.ending = null;
  slot.ticks = -1;
  slot.channel = null;
  slot.caller = '';
  slot.params = slot.node.params;
}

/** Runs a hook that may end its action, or throw. */
export function notify(stage: Stage, slot: Slot, hook: Hook | undefined): void {
  if (!hook) return;
  if (stage.run(slot, hook) === FAILED) finish(stage, slot, 'error');
  else if (slot.isEnding) finish(stage, slot, 'finished');
}

/** Gives a running toggle its holders' present params. */
export function update(stage: Stage, slot: Slot, channel: Channel): void {
  slot.channel = channel;
  slot.params = channel.combined(slot.node, slot.params);
  notify(stage, slot, slot.node.onUpdate);
}
