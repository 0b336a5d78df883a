import { DOWN } from './control-board.ts';
import { half, stickGain } from './dead-zone.ts';
import type { DeviceSink } from './device.ts';

/** How far back a control must come before it can be pressed again, so that a trembling thumb presses once. */
const UP = 0.35;

/** The controls of a stick: left, right, up, down. */
export type StickNames = readonly [string, string, string, string];

export function stickNames(prefix: string): StickNames {
  return [`${prefix}Left`, `${prefix}Right`, `${prefix}Up`, `${prefix}Down`];
}

/** Finds the presses in values that a device only reads. */
export class AnalogueSink {
  /** While true, a control that is found down is held but was not pressed. */
  isQuiet = false;
  readonly #sink: DeviceSink;
  readonly #down = new Set<string>();

  constructor(sink: DeviceSink) {
    this.#sink = sink;
  }

  set(control: string, value: number): void {
    const isPress = value >= DOWN && !this.#down.has(control);
    if (isPress) this.#down.add(control);
    else if (value < UP) this.#down.delete(control);
    this.#sink.set(control, value, isPress && !this.isQuiet);
  }

  /** `y` is down, as on screens and gamepads. */
  setStick(names: StickNames, x: number, y: number, deadZone: number): void {
    const gain = stickGain(x, y, deadZone);
    this.set(names[0], half(-x * gain));
    this.set(names[1], half(x * gain));
    this.set(names[2], half(-y * gain));
    this.set(names[3], half(y * gain));
  }

  releaseAll(): void {
    this.#down.clear();
    this.#sink.releaseAll();
  }
}
