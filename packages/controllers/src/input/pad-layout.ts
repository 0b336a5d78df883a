import { type AnalogueSink, stickNames } from './analogue-sink.ts';
import { half, stickGain } from './dead-zone.ts';

/** The Standard Gamepad's buttons, by index. */
export const PAD_BUTTONS = [
  'PadSouth',
  'PadEast',
  'PadWest',
  'PadNorth',
  'PadLeftBumper',
  'PadRightBumper',
  'PadLeftTrigger',
  'PadRightTrigger',
  'PadSelect',
  'PadStart',
  'PadLeftStick',
  'PadRightStick',
  'PadUp',
  'PadDown',
  'PadLeft',
  'PadRight',
  'PadHome',
] as const;

/** Unknown pads tend to have their face and shoulder buttons first too, but seldom a D-pad at this index. */
const FIRST_OF_D_PAD = 12;
/** A hat switch is one axis with eight places from -1 to 1, clockwise from up. It rests outside that range. */
const HAT_AT_REST = 1.1;
/** An axis that is first seen this far out is a trigger or a throttle at rest. */
const END_OF_TRAVEL = 0.9;

/** Reads one gamepad into named controls. */
export class PadLayout {
  readonly #buttons: string[];
  readonly #sticks = [stickNames('LeftStick')];
  readonly #others: { index: number; less: string; more: string; restsAt: number; isHat: boolean }[];

  constructor({ mapping, buttons, axes }: Gamepad) {
    const isStandard = mapping === 'standard';
    const named = isStandard ? PAD_BUTTONS.length : FIRST_OF_D_PAD;
    this.#buttons = Array.from(buttons, (_, i) => (i < named ? PAD_BUTTONS[i] : `PadButton${i}`));
    if (isStandard) this.#sticks.push(stickNames('RightStick'));
    this.#others = Array.from(axes, (value, index) => ({
      index,
      less: `PadAxis${index}-`,
      more: `PadAxis${index}+`,
      restsAt: Math.abs(value) > END_OF_TRAVEL ? Math.sign(value) : 0,
      isHat: false,
    })).slice(this.#sticks.length * 2);
  }

  read({ buttons, axes }: Gamepad, sink: AnalogueSink, deadZone: number): void {
    for (let i = 0; i < this.#buttons.length; i++) {
      sink.set(this.#buttons[i], half(buttons[i]?.value) || (buttons[i]?.pressed ? 1 : 0));
    }
    for (let i = 0; i < this.#sticks.length; i++) {
      sink.setStick(this.#sticks[i], axes[2 * i] || 0, axes[2 * i + 1] || 0, deadZone);
    }
    for (const axis of this.#others) {
      const raw = axes[axis.index] || 0;
      axis.isHat ||= raw > HAT_AT_REST;
      const value = axis.isHat || raw * axis.restsAt > 0 ? 0 : raw * stickGain(raw, 0, deadZone);
      sink.set(axis.less, half(-value));
      sink.set(axis.more, half(value));
      if (axis.isHat) readHat(raw, sink);
    }
  }
}

function readHat(value: number, sink: AnalogueSink): void {
  const place = value > HAT_AT_REST ? -1 : Math.round((value + 1) * 3.5);
  sink.set('PadUp', place === 7 || place === 0 || place === 1 ? 1 : 0);
  sink.set('PadRight', place >= 1 && place <= 3 ? 1 : 0);
  sink.set('PadDown', place >= 3 && place <= 5 ? 1 : 0);
  sink.set('PadLeft', place >= 5 ? 1 : 0);
}
