import { unknownName } from '../data/error.ts';
import { copyData } from '../data/plain-data.ts';
import { type ActionNode, NOTHING } from './action-node.ts';
import type { PlayResult } from './answers.ts';
import { call, type Operation } from './calls.ts';
import { consider, newTrace } from './choice.ts';
import { emitRefusal } from './explanation.ts';
import { begin, finish, notify } from './life.ts';
import { checkParams, fillParams, type Params } from './params.ts';
import { answer } from './requests.ts';
import type { Slot } from './slot.ts';
import type { Stage } from './stage.ts';

/** Plays a node by name, past the map. The profile, canPlay and collisions still have their say. */
export function startFromInside(stage: Stage, name: string, params: object | undefined, caller: string): PlayResult {
  const node = nodeNamed(stage, name);
  if (params === undefined) return call(stage, START, name, NOTHING, caller);
  checkParams(name, params as Params, node.params);
  return call(stage, START, name, copyData(params, 'params'), caller);
}

export function endFromInside(stage: Stage, name: string): void {
  nodeNamed(stage, name);
  call(stage, END, name, undefined, '');
}

/** A node that is attached, a spare, or about to be added. Any other name is an error. */
export function nodeNamed(stage: Stage, name: string): ActionNode {
  const attached = stage.slotNamed(name);
  if (attached) return attached.node;
  const queued = (stage.queue ?? []).filter(({ operation }) => operation.verb === 'add').map(({ value }) => value);
  const known = [...stage.set.nodes, ...stage.set.spares, ...(queued as ActionNode[])];
  const node = known.find((candidate) => candidate.name === name);
  if (node) return node;
  throw unknownName(
    'Action',
    name,
    stage.set.owner,
    stage.slots.map((slot) => slot.node.name),
  );
}

const START: Operation<PlayResult> = {
  verb: 'start',
  run(stage, name, given: Params, caller) {
    const slot = stage.slotNamed(name);
    const trace = stage.hears('refused') ? newTrace() : null;
    // A toggle joins its request while that is held, so that it has the holders' params and ends with them.
    const request = slot?.node.mode === 'toggle' && !slot.node.private ? stage.requestOf(slot.node.type) : undefined;
    const found = request === undefined ? null : stage.findChannel(request);
    const channel = found?.count ? found : null;
    let choice: ReturnType<typeof consider> = stage.isClosed ? 'despawned' : 'unmapped';
    if (slot && !stage.isClosed)
      choice = slot.isPermitted ? consider(stage, slot, channel, given, trace) : 'not-permitted';
    if (typeof choice !== 'string') {
      return channel
        ? answer(stage, choice, channel, given, caller)
        : playAlone(stage, choice, given, caller as string);
    }
    if (choice === 'not-permitted') {
      trace?.passedOver.push({ action: name, reason: choice, detail: `not in profile "${stage.profile}"` });
    }
    if (trace) emitRefusal(stage, name, trace, { request: null, caller, reason: choice, buffered: false });
    return choice;
  },
};

const END: Operation = {
  verb: 'end',
  run(stage, name) {
    const slot = stage.slotNamed(name);
    if (slot) finish(stage, slot, 'finished');
  },
};

function playAlone(stage: Stage, slot: Slot, given: Params, caller: string): PlayResult {
  if (!slot.isPlaying || slot.node.mode === 'one-shot') {
    begin(stage, slot, null, given, caller);
    return 'played';
  }
  slot.params = fillParams(slot.node, given);
  notify(stage, slot, slot.node.onUpdate);
  return 'updated';
}
