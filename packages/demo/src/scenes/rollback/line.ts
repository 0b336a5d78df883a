import type { PlayerInput } from '@surefoot/controllers';

/** What one machine sends on each tick. */
export interface Packet {
  /** All of its input that has not been acknowledged, so that a lost packet needs no resending. */
  readonly inputs: readonly PlayerInput[];
  readonly confirmedTick: number;
}

/** How bad the line is. */
export interface Conditions {
  /** Milliseconds, one way. */
  delay: number;
  /** Packets lost in a hundred. */
  loss: number;
}

/** One direction of a make-believe network. */
export class Line {
  private readonly conditions: Conditions;
  private travelling: { readonly due: number; readonly text: string }[] = [];

  constructor(conditions: Conditions) {
    this.conditions = conditions;
  }

  /** `now` is in milliseconds. */
  send(packet: Packet, now: number): void {
    const { delay, loss } = this.conditions;
    if (crypto.getRandomValues(new Uint32Array(1))[0] % 100 < loss) return;
    this.travelling.push({ due: now + delay, text: JSON.stringify(packet) });
  }

  take(now: number): Packet[] {
    const arrived = this.travelling.filter(({ due }) => due <= now);
    this.travelling = this.travelling.filter(({ due }) => due > now);
    return arrived.map(({ text }) => JSON.parse(text));
  }
}
