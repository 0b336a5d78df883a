import { type ActionNode, type Caller, NOTHING } from './action-node.ts';
import { fillParams, keepParams, type Params } from './params.ts';

/** One caller's hold on a request. */
export interface Hold {
  caller: Caller;
  params: Params;
}

/** Everything that is pending for one request: who holds it, and a refused press that is kept. */
export class Channel {
  readonly request: string;
  /** Oldest first. Entries past `count` are kept for reuse. */
  holds: Hold[] = [{ caller: '', params: NOTHING }];
  count = 0;
  /** Ticks for which the kept press is still tried. */
  bufferTicks = 0;
  bufferCaller: Caller = '';
  bufferParams: Params = NOTHING;
  /** A toggle that ended itself under this hold, and so does not come back by itself. */
  spent: string | null = null;
  /** The action that popped this request's toggle, which waits for it to end. */
  poppedBy: string | null = null;

  constructor(request: string) {
    this.request = request;
  }

  indexOf(caller: Caller): number {
    for (let i = 0; i < this.count; i++) if (this.holds[i].caller === caller) return i;
    return -1;
  }

  hold(caller: Caller, params: Params): void {
    const held = this.indexOf(caller);
    const index = held < 0 ? this.count : held;
    if (index === this.holds.length) this.holds.push({ caller, params: NOTHING });
    const hold = this.holds[index];
    hold.params = keepParams(hold.params, params);
    hold.caller = caller;
    if (held < 0) this.count++;
  }

  release(index: number): void {
    const { holds } = this;
    const freed = holds[index];
    for (let i = index + 1; i < this.count; i++) holds[i - 1] = holds[i];
    holds[--this.count] = freed;
    freed.caller = '';
    if (this.count === 0) this.forgive();
  }

  forgive(): void {
    this.spent = null;
    this.poppedBy = null;
  }

  /** All callers' params as `node` combines them. There must be a hold. */
  combined(node: ActionNode, into?: Params): Params {
    if (!node.combine) return fillParams(node, this.holds[this.count - 1].params, into);
    const total = fillParams(node, this.holds[0].params, into);
    for (let i = 1; i < this.count; i++) node.combine(total, fillParams(node, this.holds[i].params));
    return total;
  }
}
