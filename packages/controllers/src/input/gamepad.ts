import { parseOptions } from '@surefoot/core';
import * as z from 'zod/mini';
import { AnalogueSink } from './analogue-sink.ts';
import type { Bindings } from './bindings.ts';
import { checkUnopened, type Device, type DeviceSink, onInterruption } from './device.ts';
import { PadLayout } from './pad-layout.ts';

/** What a GamepadDevice takes. */
export interface GamepadOptions {
  /** The share of a stick's travel that is ignored, 0.2 by default. Raise it for worn sticks that drift. */
  readonly deadZone?: number;
  /** Where pads come from: the page's window by default, or a stand-in for a test. */
  readonly window?: Partial<EventTarget> & { readonly navigator?: { getGamepads?(): ArrayLike<Gamepad | null> } };
}

/** What `rumble` takes. */
export interface RumbleOptions {
  /** The heavy motor, from 0 to 1; 0.5 by default. */
  readonly strong?: number;
  /** The light motor, likewise. */
  readonly weak?: number;
  /** Up to 5; 0.15 by default. */
  readonly seconds?: number;
}

const NO_PADS: readonly never[] = [];

/** One player's gamepad. On its own it follows whichever pad was pressed last. */
export class GamepadDevice implements Device {
  readonly kind = 'gamepad';
  readonly defaults: Bindings = {
    move: {
      left: ['LeftStickLeft', 'PadLeft'],
      right: ['LeftStickRight', 'PadRight'],
      down: ['LeftStickDown', 'PadDown'],
      up: ['LeftStickUp', 'PadUp'],
    },
    look: { left: ['RightStickLeft'], right: ['RightStickRight'], down: ['RightStickDown'], up: ['RightStickUp'] },
    jump: ['PadSouth'],
    'ledge-drop': { press: ['jump'], with: ['move.down'] },
    dash: ['PadEast'],
    sprint: ['PadLeftTrigger'],
    crouch: ['PadLeftStick'],
    duck: { request: 'crouch', press: ['move.down'], only2d: true },
    glide: ['PadLeftBumper'],
    attack: ['PadWest'],
    fire: ['PadRightTrigger'],
    reload: ['PadNorth'],
  };
  readonly #deadZone: number;
  readonly #window: NonNullable<GamepadOptions['window']>;
  /** The devices of the other local players. */
  #rivals: readonly GamepadDevice[] = [];
  #sink: AnalogueSink | undefined;
  #layout: PadLayout | undefined;
  #pad: Gamepad | null = null;
  #slot = -1;
  /** For each slot, whether a button was down on the last tick. */
  readonly #wasPressed: boolean[] = [];
  /** The pad's timestamp when the focus went. Some browsers then keep showing its last state. */
  #frozenAt: number | null = null;

  constructor(options?: GamepadOptions) {
    const schema = z.strictObject({
      deadZone: z._default(z.number().check(z.gte(0), z.lte(0.9)), 0.2),
      window: z.optional(z.unknown()),
    });
    this.#deadZone = parseOptions('GamepadDevice', schema, options).deadZone;
    this.#window = options?.window ?? globalThis;
  }

  /** A device for each local player. Each takes a free pad, and keeps it whatever the others plug in or out. */
  static forPlayers(count: number, options?: GamepadOptions): GamepadDevice[] {
    const schema = z.object({ count: z.int().check(z.gte(1), z.lte(16)) });
    parseOptions('GamepadDevice.forPlayers', schema, { count });
    const devices = Array.from({ length: count }, () => new GamepadDevice(options));
    for (const device of devices) device.#rivals = devices.filter((other) => other !== device);
    return devices;
  }

  /** The pad that it read on the last tick, or null while there is none. */
  get pad(): Gamepad | null {
    return this.#pad;
  }

  open(sink: DeviceSink): void {
    checkUnopened('gamepad', this.#sink);
    this.#sink = new AnalogueSink(sink);
    if (!this.#window.addEventListener) return;
    const view = this.#window as EventTarget;
    onInterruption(sink, view, () => {
      this.#frozenAt = this.#pad?.timestamp ?? null;
      this.#letGo();
    });
    sink.listen(view, 'focus', () => {
      this.#frozenAt = null;
    });
    sink.listen(view, 'gamepaddisconnected', ({ gamepad }: GamepadEvent) => {
      if (gamepad?.index === this.#slot) this.#take(-1, null);
    });
  }

  poll(): void {
    const sink = this.#sink;
    if (!sink) return;
    const pads = this.#pads();
    const own = pads[this.#slot];
    if (this.#pad && !(own?.connected && own.id === this.#pad.id)) this.#take(-1, null);
    this.#choose(pads);
    this.#pad = pads[this.#slot] ?? null;
    if (!this.#pad || this.#pad.timestamp === this.#frozenAt) return;
    this.#layout?.read(this.#pad, sink, this.#deadZone);
    sink.isQuiet = false;
  }

  close(): void {
    this.#take(-1, null);
    this.#sink = undefined;
  }

  /** Shakes the pad, and says whether it has a motor. */
  rumble(options?: RumbleOptions): boolean {
    const strength = z._default(z.number().check(z.gte(0), z.lte(1)), 0.5);
    const schema = z.strictObject({
      strong: strength,
      weak: strength,
      seconds: z._default(z.number().check(z.gte(0), z.lte(5)), 0.15),
    });
    const { strong, weak, seconds } = parseOptions('rumble', schema, options);
    const motor = this.#pad?.vibrationActuator;
    if (!motor?.playEffect) return false;
    const effect = { duration: Math.round(seconds * 1000), strongMagnitude: strong, weakMagnitude: weak };
    // A hidden page or an unplugged pad rejects it, and a game can do nothing about either.
    motor.playEffect('dual-rumble', effect).catch(() => {});
    return true;
  }

  #pads(): ArrayLike<Gamepad | null> {
    try {
      return this.#window.navigator?.getGamepads?.() ?? NO_PADS;
    } catch {
      // A frame without the "gamepad" permission throws a SecurityError.
      return NO_PADS;
    }
  }

  #choose(pads: ArrayLike<Gamepad | null>): void {
    for (let slot = 0; slot < pads.length; slot++) {
      const pad = pads[slot];
      const isPressed = !!pad && hasPress(pad);
      const wantsTurn = isPressed && !this.#wasPressed[slot] && this.#rivals.length === 0;
      this.#wasPressed[slot] = isPressed;
      if (pad?.connected && slot !== this.#slot && (!this.#pad || wantsTurn) && this.#isFree(slot))
        this.#take(slot, pad);
    }
  }

  #isFree(slot: number): boolean {
    for (const rival of this.#rivals) if (rival.#slot === slot) return false;
    return true;
  }

  #take(slot: number, pad: Gamepad | null): void {
    this.#slot = slot;
    this.#pad = pad;
    this.#layout = pad ? new PadLayout(pad) : undefined;
    this.#frozenAt = null;
    this.#letGo();
  }

  /** A button that is down at the next reading is no press: browsers show a pad only once one is. */
  #letGo(): void {
    this.#sink?.releaseAll();
    if (this.#sink) this.#sink.isQuiet = true;
  }
}

function hasPress({ buttons }: Gamepad): boolean {
  for (let i = 0; i < buttons.length; i++) if (buttons[i].pressed) return true;
  return false;
}
