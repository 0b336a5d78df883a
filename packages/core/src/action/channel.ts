import { type ActionNode, type Caller, NOTHING } from './action-node.ts';
import { fillParams, keepParams, type Params } from './params.ts';

/** One caller's hold on a request. */
export interface Hold {
  caller: Caller;
  params: Params;
}

/** Everything that is pending for one request: who holds it, and a refused press that is kept. */
export class Channel implements Hold {
  readonly request: string;
  /** The oldest hold. It is kept in here, as most requests never have a second. */
  caller: Caller = '';
  params: Params = NOTHING;
  /** The later holds, oldest first. Entries past `count` are kept for reuse. */
  private others: Hold[] | null = null;
  count = 0;
  /** Ticks for which the kept press is still tried. */
  bufferTicks = 0;
  kept: Hold | null = null;
  /** A toggle that ended itself under this hold, and so does not come back by itself. */
  spent: string | null = null;
  /** The action that popped this request's toggle, which waits for it to end. */
  poppedBy: string | null = null;

  constructor(request: string) {
    this.request = request;
  }

  holdAt(index: number): Hold {
    return index === 0 ? this : (this.others as Hold[])[index - 1];
  }

  indexOf(caller: Caller): number {
    for (let i = 0; i < this.count; i++) if (this.holdAt(i).caller === caller) return i;
    return -1;
  }

  hold(caller: Caller, params: Params): void {
    const held = this.indexOf(caller);
    const index = held < 0 ? this.count : held;
    if (index > 0) {
      this.others ??= [];
      this.others[index - 1] ??= { caller, params: NOTHING };
    }
    const hold = this.holdAt(index);
    hold.params = keepParams(hold.params, params);
    hold.caller = caller;
    if (held < 0) this.count++;
  }

  release(index: number): void {
    const { params } = this.holdAt(index);
    for (let i = index + 1; i < this.count; i++) {
      this.holdAt(i - 1).caller = this.holdAt(i).caller;
      this.holdAt(i - 1).params = this.holdAt(i).params;
    }
    const freed = this.holdAt(--this.count);
    freed.caller = '';
    freed.params = params;
    if (this.count === 0) this.forgive();
  }

  keep(ticks: number, caller: Caller, params: Params): void {
    this.kept ??= { caller, params };
    this.kept.caller = caller;
    this.kept.params = params;
    this.bufferTicks = ticks;
  }

  forgive(): void {
    this.spent = null;
    this.poppedBy = null;
  }

  /** All callers' params as `node` combines them. There must be a hold. */
  combined(node: ActionNode, into?: Params): Params {
    if (!node.combine) return fillParams(node, this.holdAt(this.count - 1).params, into);
    const total = fillParams(node, this.holdAt(0).params, into);
    for (let i = 1; i < this.count; i++) node.combine(total, fillParams(node, this.holdAt(i).params));
    return total;
  }
}
