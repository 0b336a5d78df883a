import { type RigCodec, type Simulation, SurefootError, type Vec2 } from '@surefoot/core';

/** A point of the world; with a `z` in 3D. */
export interface WorldPoint {
  readonly x: number;
  readonly y: number;
  readonly z?: number;
}

/** How the world appears on the page. Screen points are CSS pixels from the top-left corner of `element`. */
export interface OverlayView {
  /** What the game is drawn on, such as its canvas. */
  readonly element: Element;
  /** Null for a point behind the camera. */
  toScreen(point: WorldPoint): Vec2 | null;
  /** The other way, in 2D. With it, collision shapes are drawn for the whole view, not just near the character. */
  toWorld?(point: Vec2): WorldPoint;
}

/** Records and plays replay files. */
export interface OverlayReplays {
  /** Starts to record at the world's present tick. `stop` gives the file's content. */
  record(world: Simulation): { stop(): object };
  /** Checks a file's content, takes the world to its start, and drives the world from it until it is done or stopped. */
  play(
    world: Simulation,
    file: object,
  ): {
    readonly isDone: boolean;
    /** The first tick at which the world was not as recorded. */
    readonly divergedAt?: number | null;
    stop(): void;
  };
}

/** What `attachOverlay` takes. Each option adds something, and none is needed. */
export interface OverlayOptions {
  /** Lets it draw over the scene, and lets a click pick a character. */
  readonly view?: OverlayView;
  /** Adds live tuning, and saving and loading rig files: `rigCodec()` from `surefoot/actions`. */
  readonly rigs?: RigCodec;
  /** Adds saving and loading replays. */
  readonly replays?: OverlayReplays;
  /** A positioned element for it to fill. By default it fills the window. */
  readonly parent?: HTMLElement;
  /** True starts it open. */
  readonly open?: boolean;
  /** The `KeyboardEvent.code` that opens and closes it: 'Backquote' by default, and null for none. */
  readonly key?: string | null;
  /** False leaves out the corner button that opens it. */
  readonly button?: boolean;
}

/** Throws if an option is unknown or of the wrong kind, so that it does not fail later, on opening. */
export function checkOptions(options: OverlayOptions): void {
  const offers = (value: unknown, ...methods: string[]): boolean =>
    methods.every((name) => typeof (value as Record<string, unknown> | null)?.[name] === 'function');
  const { view, rigs, replays, parent, open, key, button } = options;
  const rules: Record<keyof OverlayOptions, readonly [boolean, string]> = {
    view: [view?.element instanceof Element && offers(view, 'toScreen'), 'an object with element and toScreen'],
    rigs: [offers(rigs, 'toFile', 'fromFile', 'jsonSchema'), 'what rigCodec() returns'],
    replays: [offers(replays, 'record', 'play'), 'an object with record and play'],
    parent: [parent instanceof HTMLElement, 'an element'],
    open: [typeof open === 'boolean', 'true or false'],
    key: [key === null || typeof key === 'string', 'a key code such as "F2", or null'],
    button: [typeof button === 'boolean', 'true or false'],
  };
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, name)) {
      const known = Object.keys(rules).join(', ');
      throw new SurefootError(`Overlay: ${JSON.stringify(name)} is not a known option. They are: ${known}.`);
    }
    const [isRight, wanted] = rules[name as keyof OverlayOptions];
    if (value !== undefined && !isRight) throw new SurefootError(`Overlay: ${name} must be ${wanted}.`);
  }
}
