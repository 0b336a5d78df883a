import { copyData } from '../data/plain-data.ts';
import { type Caller, NOTHING } from './action-node.ts';
import type { PlayResult, StopResult } from './answers.ts';
import type { Operation } from './calls.ts';
import type { Channel, Hold } from './channel.ts';
import { choose, newTrace, type Occasion } from './choice.ts';
import { emitRefusal } from './explanation.ts';
import { begin, finish, notify, update } from './life.ts';
import type { Params } from './params.ts';
import type { Slot } from './slot.ts';
import type { Stage } from './stage.ts';

export const PRESS: Operation<PlayResult> = {
  verb: 'play',
  run(stage, request, given: Params, caller, origin) {
    if (stage.hears('requested')) {
      stage.emit('requested', { request, params: given === NOTHING ? undefined : given, caller, queued: !!origin });
    }
    const channel = stage.channelFor(request);
    if (!stage.isClosed) channel.hold(caller, given);
    channel.forgive();
    channel.bufferTicks = 0;
    const running = stage.toggleOf(channel);
    const trace = stage.hears('refused') ? newTrace() : null;
    const choice = choose(stage, request, given, 'press', trace);
    if (typeof choice !== 'string') {
      const result = answer(stage, choice, channel, given, caller);
      if (running?.isPlaying && running !== choice) update(stage, running, channel);
      return result;
    }
    if (running) {
      update(stage, running, channel);
      return 'updated';
    }
    const buffered = keepPress(stage, channel, given, caller);
    if (trace) emitRefusal(stage, request, trace, { request, caller, reason: choice, buffered });
    return buffered ? 'buffered' : choice;
  },
};

export const RELEASE: Operation<StopResult> = {
  verb: 'stop',
  run(stage, request, _, caller, origin) {
    const channel = stage.findChannel(request);
    const index = channel ? channel.indexOf(caller) : -1;
    if (!channel || index < 0) return 'not-held';
    if (stage.hears('released')) stage.emit('released', { request, params: undefined, caller, queued: !!origin });
    channel.release(index);
    let result: StopResult = 'released';
    for (const slot of stage.slots) {
      if (slot.channel !== channel) continue;
      if (slot.node.mode === 'one-shot') notify(stage, slot, channel.count === 0 ? slot.node.onRelease : undefined);
      else if (channel.count > 0) update(stage, slot, channel);
      else finish(stage, slot, 'released');
      if (!slot.isPlaying) result = 'stopped';
    }
    return result;
  },
};

/** Gives kept presses, and held toggles that are not playing, another chance. */
export const RETRY: Operation = {
  verb: 'retry',
  run(stage) {
    for (const channel of stage.channels) {
      if (channel.bufferTicks > 0) {
        const { caller, params } = channel.kept as Hold;
        const ticksLeft = channel.bufferTicks - 1;
        // Cleared first, so that it fires at most once whatever its hooks do.
        channel.bufferTicks = 0;
        const occasion = channel.count > 0 ? 'press' : 'released-press';
        if (!attempt(stage, channel, params, caller, occasion)) channel.bufferTicks = ticksLeft;
      } else if (stage.wantsToggle(channel)) resume(stage, channel);
    }
  },
};

/** Resolves a held request again. Only a toggle can answer, so a held jump never jumps by itself. */
export function resume(stage: Stage, channel: Channel): void {
  if (channel.count === 0) return;
  if (channel.poppedBy !== null && stage.slotNamed(channel.poppedBy)?.isPlaying) return;
  channel.poppedBy = null;
  attempt(stage, channel, NOTHING, channel.holdAt(channel.count - 1).caller, 'hold');
}

export function answer(stage: Stage, slot: Slot, channel: Channel, given: Params, caller: Caller): PlayResult {
  if (!slot.isPlaying || slot.node.mode === 'one-shot') {
    begin(stage, slot, channel, given, caller);
    return 'played';
  }
  // One that was started from inside takes the request over.
  const former = slot.channel === channel ? null : stage.toggleOf(channel);
  if (former) finish(stage, former, 'replaced');
  update(stage, slot, channel);
  return 'updated';
}

function attempt(stage: Stage, channel: Channel, given: Params, caller: Caller, occasion: Occasion): boolean {
  const choice = choose(stage, channel.request, given, occasion, null);
  if (typeof choice === 'string') return false;
  if (occasion !== 'hold' || choice.channel !== channel) answer(stage, choice, channel, given, caller);
  return true;
}

function keepPress(stage: Stage, channel: Channel, given: Params, caller: Caller): boolean {
  const route = stage.routeOf(channel.request);
  if (!route || stage.isClosed) return false;
  let ticks = 0;
  for (const index of route) {
    const { node } = stage.slots[index];
    if (!node.private) ticks = Math.max(ticks, Math.round(node.buffer * stage.clock.tickRate));
  }
  if (ticks === 0) return false;
  // One more, as the first retry comes in the tick of the press, before anything has moved.
  channel.keep(ticks + 1, caller, given === NOTHING ? NOTHING : copyData(given, 'params'));
  return true;
}
