import { type AnyCharacter, type ControlLink, type Controller, type Simulation, SurefootError } from '@surefoot/core';
import { type Binding, type Bindings, type BindingTable, checkBindings, joinBindings } from './bindings.ts';
import { ControlBoard } from './control-board.ts';
import type { Device } from './device.ts';
import { Gesture } from './gesture.ts';
import { type Declined, sendRequests } from './send-requests.ts';

/** Turns one player's devices into requests. `bindings` replace the devices' defaults of the same name. */
export class InputController implements Controller {
  readonly name: string;
  readonly external = true;
  /** @internal */
  readonly memory: Declined = {};
  /** In the order given. */
  readonly devices: readonly Device[];
  /** The device that was used last, to choose prompts by. Set it when a menu of yours has taken a press. */
  lastDevice: Device | undefined;
  /** False for a menu or a cutscene: it lets go of everything, and leaves events to the page. */
  isEnabled = true;
  /** @internal Takes presses away from the bindings while a control is being chosen. Null cancels that. */
  intercept: ((control: string | null) => void) | null = null;
  readonly #board = new ControlBoard();
  /** What it was made with. */
  readonly #defaults: BindingTable;
  /** The devices' own requests, which a rig need not have. */
  readonly #optional: ReadonlySet<string>;
  readonly #undo: (() => void)[] = [];
  readonly #knownWorlds = new WeakSet<Simulation>();
  #world: Simulation | undefined;
  #table: BindingTable = {};
  #gestures: Gesture[] = [];
  #gestures3d: Gesture[] = [];
  /** The requests of earlier bindings, whose holds must still be let go. */
  #retired: string[] = [];

  constructor(devices: readonly Device[], bindings: Bindings = {}) {
    if (!Array.isArray(devices) || !devices.every((device) => device?.open)) {
      throw new SurefootError('An InputController needs a list of devices.');
    }
    this.devices = [...devices];
    this.name = devices.length === 1 ? devices[0].kind : 'player';
    this.lastDevice = devices[0];
    const defaults = joinBindings(devices.map((device) => checkBindings(device.defaults)));
    this.#optional = new Set(Object.entries(defaults).map(([name, { request = name }]) => request));
    this.#defaults = defaults;
    this.setBindings(bindings);
    this.#defaults = this.#table;
    try {
      for (const device of devices) this.#open(device);
    } catch (error) {
      this.dispose();
      throw error;
    }
  }

  /** A copy of the bindings in force. */
  get bindings(): Record<string, Binding> {
    return structuredClone(this.#table);
  }

  /** Puts these over the bindings that it was made with; `{}` goes back to those. If they are wrong, nothing changes. */
  setBindings(bindings: Bindings): void {
    const table = { ...this.#defaults, ...checkBindings(bindings) };
    const gestures = Object.keys(table).map((name) => new Gesture(table, name, this.#board));
    // Axes first, so that a dash reads this tick's direction.
    const rank = ({ isAxis, isCombination }: Gesture): number => (isAxis ? 0 : 2) + (isCombination ? 0 : 1);
    const former = [...this.#retired, ...this.#gestures.map(({ request }) => request)];
    this.#retired = former.filter((old) => gestures.every(({ request }) => request !== old));
    this.#gestures = gestures.sort((a, b) => rank(a) - rank(b));
    this.#gestures3d = gestures.filter(({ only2d }) => !only2d);
    this.#table = table;
  }

  poll(world: Simulation): void {
    const { dt, isResimulating } = world;
    // A tick that is run again must not use up a press that is meant for the next new one.
    if (isResimulating) return;
    if (world !== this.#world) this.#enter(world);
    for (const device of this.devices) device.poll?.(dt);
    if (!this.isEnabled) this.#board.release();
    this.#board.latch();
    for (const gesture of this.#gestures) gesture.read(dt);
  }

  control({ actions, body, world }: AnyCharacter, { memory }: ControlLink): void {
    if (world.isResimulating) return;
    for (const request of this.#retired) if (actions.isHeld(request, this)) actions.stop(request, this);
    sendRequests('z' in body.position ? this.#gestures3d : this.#gestures, this.#optional, actions, memory, this);
  }

  /** Removes every listener and on-screen control. Its characters are let go on their next tick. */
  dispose(): void {
    this.isEnabled = false;
    this.intercept?.(null);
    this.#board.release();
    for (const undo of this.#undo.splice(0)) undo();
  }

  /** One tick uses up a press, so worlds that took turns would each miss some. Moving on to a new world is fine. */
  #enter(world: Simulation): void {
    if (this.#knownWorlds.has(world) && this.#world?.controllersOf().includes(this)) {
      throw new SurefootError(
        `Controller "${this.name}" is connected to two running worlds. Disconnect one, or give each its own.`,
      );
    }
    this.#knownWorlds.add(world);
    this.#world = world;
  }

  #open(device: Device): void {
    device.open({
      set: (name, value, isPress) => {
        if (isPress) this.lastDevice = device;
        if (this.intercept && value > 0) {
          if (isPress) this.intercept(name);
          return;
        }
        const control = this.#board.get(name);
        control.device = device;
        control.live = this.isEnabled ? value : 0;
        if (isPress) control.pending = control.live;
      },
      releaseAll: () => this.#board.release(device),
      isBound: (name) =>
        !!this.intercept || (this.isEnabled && this.#gestures.some(({ names }) => names.includes(name))),
      listen: (target, type, listener, capture) => {
        const options = { capture, passive: false };
        target?.addEventListener(type, listener as EventListener, options);
        this.#undo.push(() => target?.removeEventListener(type, listener as EventListener, options));
      },
    });
    this.#undo.push(() => device.close?.());
  }
}
