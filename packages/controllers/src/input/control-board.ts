import type { Device } from './device.ts';

/** One key, button or half of an axis. */
export interface Control {
  device: Device | null;
  /** As the device last reported it. */
  live: number;
  /** The value at a press that no tick has seen yet, or 0. */
  pending: number;
  /** As this tick sees it: a tap between ticks lasts for one. */
  value: number;
  isPressed: boolean;
}

/** Keeps what devices report between ticks, and shows each press to exactly one tick. */
export class ControlBoard {
  readonly #byName = new Map<string, Control>();
  readonly #all: Control[] = [];

  get(name: string): Control {
    let control = this.#byName.get(name);
    if (!control) {
      control = { device: null, live: 0, pending: 0, value: 0, isPressed: false };
      this.#byName.set(name, control);
      this.#all.push(control);
    }
    return control;
  }

  /** Of one device, or of all. */
  release(device?: Device): void {
    for (const control of this.#all) if (!device || control.device === device) control.live = control.pending = 0;
  }

  latch(): void {
    for (const control of this.#all) {
      control.isPressed = control.pending > 0;
      control.value = control.live || control.pending;
      control.pending = 0;
    }
  }
}

export function strongest(controls: readonly Control[]): number {
  let value = 0;
  for (const control of controls) value = Math.max(value, control.value);
  return value;
}

export function anyPressed(controls: readonly Control[]): boolean {
  for (const control of controls) if (control.isPressed) return true;
  return false;
}

/** How far an analogue control must travel to count as a button. */
export const DOWN = 0.5;
