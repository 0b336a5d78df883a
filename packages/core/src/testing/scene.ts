// Core's tests draw their scenes and move their bodies without the other packages.
import { type Body, type BodyOptions, Level, type LevelOptions, Physics, TileGrid, type TileName } from '../index.ts';

const SYMBOLS = '#/\\abcd=H~^';
const NAMES: TileName[] = [
  'square',
  'slope-up',
  'slope-down',
  'slope-up-low',
  'slope-up-high',
  'slope-down-high',
  'slope-down-low',
  'ledge',
  'ladder',
  'water',
  'hazard',
];

export function drawn(drawing: string, more: Partial<LevelOptions> = {}): Level {
  const rows = drawing.trim().split(/\s+/).reverse();
  const tiles = new TileGrid();
  let spawn = { x: 0.5, y: 1 };
  rows.forEach((row, y) => {
    [...row].forEach((symbol, x) => {
      if (symbol === '@') spawn = { x: x + 0.5, y };
      else if (symbol !== '.') tiles.set(x, y, NAMES[SYMBOLS.indexOf(symbol)]);
    });
  });
  return new Level({ width: rows[0].length, height: rows.length, tiles, spawn, ...more });
}

export interface Scene {
  readonly physics: Physics;
  readonly body: Body;
  /** The names of the body's events so far. */
  readonly heard: string[];
  /** Runs ticks at a steady running speed, and calls `check` after each. */
  run(ticks: number, speed?: number, check?: (tick: number) => void): void;
}

export function scene(level: string | Level, { at, ...options }: BodyOptions & { at?: [number, number] } = {}): Scene {
  const physics = new Physics({ level: typeof level === 'string' ? drawn(level) : level });
  const body = physics.addBody(options, at ? { x: at[0], y: at[1] } : physics.level.spawn);
  const heard: string[] = [];
  for (const name of ['landed', 'leftFloor', 'hitWall', 'hitCeiling', 'crushed', 'stuck', 'leftLevel'] as const) {
    body.events.on(name, () => heard.push(name));
  }
  for (const name of ['entered', 'exited'] as const) body.events.on(name, ({ kind }) => heard.push(`${name} ${kind}`));
  const run: Scene['run'] = (ticks, speed, check) => {
    for (let tick = 0; tick < ticks; tick++) {
      if (speed !== undefined) body.runSpeed = speed;
      physics.step();
      check?.(tick);
    }
  };
  return { physics, body, heard, run };
}

/** The speed that reaches a height under the default gravity. */
export function jumpSpeed(height: number): number {
  return Math.sqrt(2 * 60 * height);
}

export const FLOOR: string = '#'.repeat(20);

export const HILL: string = `
  ....../#####
  ...../######
  ############`;
