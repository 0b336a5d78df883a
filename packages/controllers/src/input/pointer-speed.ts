import { half } from './dead-zone.ts';
import type { DeviceSink } from './device.ts';

/** Pixels a second that count as a stick at full tilt. */
const FULL_SPEED = 1000;

/** Turns the pixels that something has moved since the last tick into the two halves of an axis. */
export class PointerSpeed {
  pixels = 0;
  readonly #less: string;
  readonly #more: string;

  constructor(less: string, more: string) {
    this.#less = less;
    this.#more = more;
  }

  report(sink: DeviceSink | undefined, dt: number): void {
    const speed = this.pixels / (FULL_SPEED * dt);
    this.pixels = 0;
    sink?.set(this.#less, half(-speed));
    sink?.set(this.#more, half(speed));
  }
}
