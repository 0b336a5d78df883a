import { type Bounds, cosDegrees, LIMITS, type Physics, type QueryOptions, TILES, type Vec2 } from '@surefoot/core';
import type { Launch } from './flight.ts';
import type { Scratch } from './scratch.ts';
import type { Gait, Place, Support } from './steering.ts';

/** A way from one spot to another. */
export interface Link {
  readonly to: Spot;
  /** About how long it takes. */
  readonly seconds: number;
  /** What holds the character on the way; a floor for a launch, which is held by nothing. */
  readonly by: Support;
  readonly launch: Launch | null;
}

/** Links, with the work that it took to find them and the part of the level that they depend on. */
export interface Found {
  readonly links: readonly Link[];
  readonly work: number;
  readonly area: Bounds;
}

/** A node of the graph. Most cells with a floor, a ladder or water have one. */
export class Spot implements Place {
  readonly x: number;
  readonly y: number;
  readonly support: Support;
  readonly isLedge: boolean;
  readonly friction: number;
  /** To the spots next to it, and through the air. Null until they are asked for. */
  steps: Found | null = null;
  leaps: Found | null = null;
  /** For the search that has this number: the best time to here, and the link that it came by. */
  search = 0;
  seconds = 0;
  isClosed = false;
  from: Spot | null = null;
  via: Link | null = null;

  constructor(x: number, y: number, support: Support, isLedge = false, friction = 1) {
    this.x = x;
    this.y = y;
    this.support = support;
    this.isLedge = isLedge;
    this.friction = friction;
  }
}

const NONE: readonly Spot[] = [];
/** Where else in a cell a body may fit, when it does not in the middle. */
const OFF_CENTRE = [0.25, 0.75, 0, 0.4, 0.6];
/** Tiles. Keeps a probe off the surface that it starts or ends on. */
const HAIR = 1e-3;

/** Finds the spots of each cell from the level's shapes, when first asked. */
export class Spots {
  readonly #cells = new Map<number, readonly Spot[]>();
  readonly #physics: Physics;
  readonly #gait: Gait;
  readonly #query: QueryOptions;
  readonly #width: number;
  readonly #height: number;
  readonly #floorLimit: number;
  readonly #isFloating: boolean;

  constructor({ world, character: { body } }: Scratch, gait: Gait) {
    const { width, height, mask, maxFloorAngle, mode } = body.settings;
    this.#physics = world.physics;
    this.#gait = gait;
    this.#query = { mask, ignore: body };
    this.#width = width;
    this.#height = height;
    this.#floorLimit = cosDegrees(maxFloorAngle) - HAIR;
    this.#isFloating = mode === 'floating';
  }

  in(column: number, row: number): readonly Spot[] {
    const { level } = this.#physics;
    if (column < 0 || row < 0 || column >= level.width || row > level.height) return NONE;
    const key = row * LIMITS.levelSize + column;
    let spots = this.#cells.get(key);
    if (!spots) {
      spots = this.#find(column, row);
      this.#cells.set(key, spots);
    }
    return spots;
  }

  /** Every spot in the cells that an area meets, by rows. */
  within({ minX, minY, maxX, maxY }: Bounds): Spot[] {
    const { width, height } = this.#physics.level;
    const found: Spot[] = [];
    for (let row = Math.max(Math.floor(minY), 0); row <= Math.min(maxY, height); row++) {
      for (let column = Math.max(Math.floor(minX), 0); column <= Math.min(maxX, width); column++) {
        const spots = this.in(column, row);
        for (let i = 0; i < spots.length; i++) found.push(spots[i]);
      }
    }
    return found;
  }

  /** The spots around a point, nearest first. */
  around({ x, y }: Vec2, range: number): Spot[] {
    const distance = (spot: Spot): number => Math.abs(spot.x - x) + 1.5 * Math.abs(spot.y - y);
    return this.within({ minX: x - range, minY: y - range, maxX: x + range, maxY: y + range }).sort(
      (a, b) => distance(a) - distance(b),
    );
  }

  /** Forgets all that a change in this area may have made wrong. */
  forget(changed: Bounds): void {
    const area = grown(changed, this.#width / 2 + 2, this.#height + 2);
    for (let row = Math.floor(area.minY); row <= area.maxY; row++) {
      for (let column = Math.floor(area.minX); column <= area.maxX; column++)
        this.#cells.delete(row * LIMITS.levelSize + column);
    }
    // Whole cells have gone, and links look a little past where they went.
    const near = grown(area, 3, 3);
    for (const spots of this.#cells.values()) {
      for (const spot of spots) {
        if (spot.steps && meets(spot.steps.area, near)) spot.steps = null;
        if (spot.leaps && meets(spot.leaps.area, near)) spot.leaps = null;
      }
    }
  }

  /** Whether nothing solid lies between two points. */
  canSee(from: Vec2, to: Vec2): boolean {
    const hit = this.#physics.raycast(from, to, this.#query);
    return hit === null || hit.isOneWay;
  }

  /** Whether a body at a spot would meet a wall or a steep slope within `distance` across, at this height above it. */
  isWalled({ x, y }: Vec2, distance: number, above = 0.3): boolean {
    const box = {
      x: x - this.#width / 2,
      y: y + above,
      width: this.#width,
      height: Math.max(this.#height - 0.3, 0.01),
    };
    const hit = this.#physics.boxCast(box, { x: distance, y: 0 }, this.#query);
    return hit !== null && hit.normal.y < this.#floorLimit;
  }

  #find(column: number, row: number): readonly Spot[] {
    if (!this.#isFloating && this.#isBare(column, row)) return NONE;
    const x = column + 0.5;
    let spots = this.#isFloating ? [] : this.#floors(x, row);
    for (let i = 0; !this.#isFloating && spots.length === 0 && i < OFF_CENTRE.length; i++) {
      spots = this.#floors(column + OFF_CENTRE[i], row).filter((spot) => {
        // One that only hangs over the end of the next cell's floor adds nothing.
        const beside = x + (spot.x < x ? -1 : 1);
        return !this.#floors(beside, row).some(({ y }) => Math.abs(y - spot.y) < 0.3);
      });
    }
    if (spots.length === 0) spots = this.#holds(x, row);
    return spots.length > 0 ? spots : NONE;
  }

  /** Most cells are deep in rock or in open air. */
  #isBare(column: number, row: number): boolean {
    const physics = this.#physics;
    if (physics.tileAt(column, row) === TILES.square) return true;
    const side = Math.ceil(this.#width / 2);
    const area = { minX: column - side, minY: row - 1, maxX: column + side + 1, maxY: row + 1 + this.#height / 2 };
    for (let y = area.minY; y < area.maxY; y++) {
      for (let x = area.minX; x < area.maxX; x++) {
        const tile = physics.tileAt(x, y);
        if (tile && (y < row || tile !== TILES.square)) return false;
      }
    }
    return physics.level.shapes.length === 0 || physics.level.shapesIn(area).length === 0;
  }

  #floors(x: number, row: number): Spot[] {
    const spots: Spot[] = [];
    const width = this.#width;
    for (let top = row + 1 - HAIR; top > row; ) {
      const sole = { x: x - width / 2, y: top, width, height: LIMITS.minBodySize };
      const hit = this.#physics.boxCast(sole, { x: 0, y: row - HAIR - top }, this.#query);
      if (!hit) break;
      const y = Math.round((top + hit.travel.y) * 1e9) / 1e9;
      const zones = hit.normal.y >= this.#floorLimit ? this.#zonesAt(x, y) : null;
      if (zones)
        spots.push(
          new Spot(
            x,
            y,
            zones.includes('water') && this.#gait.swims ? 'water' : 'floor',
            hit.isOneWay,
            hit.surface.friction,
          ),
        );
      top = y - 0.25;
    }
    return spots;
  }

  #holds(x: number, row: number): Spot[] {
    const middle = { x: x - 0.5 + HAIR, y: row + this.#height / 2 - 0.05, width: 1 - 2 * HAIR, height: 0.1 };
    const { zones } = this.#physics.overlap(middle, this.#query);
    const y = row + 0.05;
    if (this.#isFloating || (this.#gait.swims && zones.some(({ kind }) => kind === 'water')))
      return this.#zonesAt(x, y) ? [new Spot(x, y, 'water')] : [];
    const ladder = zones.find(({ kind }) => kind === 'ladder')?.bounds;
    if (!ladder || this.#gait.climbSpeed === 0) return [];
    const rail = ladder.maxX - ladder.minX > 2 ? x : (ladder.minX + ladder.maxX) / 2;
    return Math.floor(rail) === Math.floor(x) && this.#zonesAt(rail, y) ? [new Spot(rail, y, 'ladder')] : [];
  }

  /** The kinds of zone that a body there is in; null if it does not fit, or is in a hazard. */
  #zonesAt(x: number, y: number): string[] | null {
    const box = {
      x: x - this.#width / 2,
      y: y + HAIR / 10,
      width: this.#width,
      height: Math.max(this.#height - HAIR, LIMITS.minBodySize),
    };
    const { isSolid, zones } = this.#physics.overlap(box, this.#query);
    if (isSolid || zones.some(({ kind }) => kind === 'hazard')) return null;
    const middle = y + this.#height / 2;
    return zones.filter(({ bounds }) => bounds.minY <= middle && bounds.maxY >= middle).map(({ kind }) => kind);
  }
}

export function grown({ minX, minY, maxX, maxY }: Bounds, x: number, y: number): Bounds {
  return { minX: minX - x, minY: minY - y, maxX: maxX + x, maxY: maxY + y };
}

export function meets(a: Bounds, b: Bounds): boolean {
  return a.minX <= b.maxX && a.maxX >= b.minX && a.minY <= b.maxY && a.maxY >= b.minY;
}

export function pointArea({ x, y }: Vec2): Bounds {
  return { minX: x, minY: y, maxX: x, maxY: y };
}
