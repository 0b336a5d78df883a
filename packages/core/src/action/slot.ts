import { copyData } from '../data/plain-data.ts';
import { type ActionContext, type ActionNode, type Caller, NOTHING, type Open } from './action-node.ts';
import type { PlayResult } from './answers.ts';
import type { Channel } from './channel.ts';
import { blockerOf } from './choice.ts';
import { endFromInside, startFromInside } from './inside.ts';
import type { Params } from './params.ts';
import type { Stage } from './stage.ts';

export type Hook = (host: Open, self: ActionContext, extra?: Open) => unknown;

/** The profile bars it; or permits it; or permits it, and a request can lead to it. */
type Standing = 'barred' | 'permitted' | 'reachable';

/** One node on one character. Hooks see it as their ActionContext. */
export class Slot implements ActionContext {
  readonly node: ActionNode;
  readonly stage: Stage;
  /** The node's own until a hook first asks for it, as most characters never use most of their moves. */
  data: Params;
  params: Params;
  /** The next slot that is playing or has an `onIdle`. */
  next: Slot | null = null;
  /** Ticks that it has played; negative when it is not playing. */
  ticks = -1;
  /** The request that it answers; null when it was started from inside. */
  channel: Channel | null = null;
  caller: Caller = '';
  standing: Standing = 'permitted';

  constructor(stage: Stage, node: ActionNode) {
    this.node = node;
    this.stage = stage;
    this.data = node.state;
    this.params = node.params;
  }

  get state(): Params {
    const { node } = this;
    if (this.data === node.state && node.state !== NOTHING) this.data = copyData(node.state, node.name);
    return this.data;
  }

  get isPlaying(): boolean {
    return this.ticks >= 0;
  }

  get isPermitted(): boolean {
    return this.standing !== 'barred';
  }

  get isReachable(): boolean {
    return this.standing === 'reachable';
  }

  /** It has asked to end, from a hook that is still running or has only just returned. */
  get isEnding(): boolean {
    return this.stage.ending === this;
  }

  get dt(): number {
    return this.stage.clock.dt;
  }

  get elapsed(): number {
    return Math.max(this.ticks, -2 - this.ticks, 0) / this.stage.clock.tickRate;
  }

  get isHeld(): boolean {
    return this.channel !== null && this.channel.count > 0;
  }

  get isHeldBack(): boolean {
    return blockerOf(this.stage, this) !== null || !this.isPermitted;
  }

  start(action: string, params?: object): PlayResult {
    return startFromInside(this.stage, action, params, this.node.name);
  }

  end(action: string = this.node.name): void {
    if (action !== this.node.name || this.stage.current !== this) endFromInside(this.stage, action);
    else if (this.isPlaying) this.stage.ending = this;
  }
}
