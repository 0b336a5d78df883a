import {
  type BodyOptions,
  Level,
  type PlatformOptions,
  type Shape,
  TILES,
  type Tile,
  TileGrid,
  type Vec2,
} from '../../index.ts';
import type { Random } from '../../math/random.ts';

export const WIDTH = 28;
export const HEIGHT = 18;

export interface Room {
  readonly cells: { x: number; y: number; tile: Tile }[];
  readonly shapes: Shape[];
  readonly platforms: PlatformOptions[];
  /** The outline of the room's left part. Only a line of no thickness parts it from the right. */
  readonly leftPart: Vec2[];
}

export function pick<T>(random: Random, choices: readonly T[]): T {
  return choices[Math.floor(random.next() * choices.length)];
}

/** A closed room with every tile shape, polygons, polylines, ledges and sometimes platforms. */
export function randomRoom(random: Random): Room {
  // Half of all rooms keep to a grid, where exact ties are common.
  const grid = pick(random, [0, 0, 4, 1]);
  const range = (min: number, max: number): number => {
    const value = random.range(min, max);
    return grid ? Math.max(Math.round(value * grid) / grid, Math.ceil(min * grid) / grid) : value;
  };
  const point = (): Vec2 => ({ x: range(0, WIDTH), y: range(0, HEIGHT) });
  const times = <T>(most: number, make: () => T): T[] =>
    Array.from({ length: Math.floor(random.range(0, most + 1)) }, make);
  const tiles = Object.values(TILES);
  const density = pick(random, [0, 0.03, 0.1, 0.25]);
  const cells: Room['cells'] = [];
  for (let y = 0; y < HEIGHT; y++) {
    for (let x = 0; x < WIDTH; x++) {
      const chance = y < 2 && density > 0 ? 0.8 - 0.4 * y : density;
      if (random.next() < chance) cells.push({ x, y, tile: random.next() < 0.3 ? TILES.square : pick(random, tiles) });
    }
  }
  const surface = (): Shape['surface'] => pick(random, [undefined, undefined, undefined, { bounce: 0.7 }]);
  const polygon = (): Shape => {
    const { x, y } = point();
    const spokes = [
      [1, 0],
      [1, 1],
      [0, 1],
      [-1, 1],
      [-1, 0],
      [-1, -1],
      [0, -1],
      [1, -1],
    ].filter((_, i) => i % 2 === 0 || random.next() < 0.5);
    const points = spokes.map(([dx, dy]) => {
      const length = range(0.1, 2.5);
      return { x: x + dx * length, y: y + dy * length };
    });
    return {
      kind: pick(random, ['solid', 'solid', 'ledge']),
      points: random.next() < 0.5 ? points : points.reverse(),
      surface: surface(),
    };
  };
  const polyline = (): Shape => {
    const points = [point()];
    for (let i = 0; i < 4; i++)
      points.push({ x: points[i].x + range(i ? -1 : 0.2, 4), y: points[i].y + range(-2.5, 2.5) });
    return { kind: pick(random, ['solid', 'ledge']), points, open: true };
  };
  const hills = Array.from({ length: WIDTH / 2 + 1 }, (_, i) => ({ x: 2 * i, y: range(0, pick(random, [0.3, 2, 5])) }));
  const divider = [0, 1, 2, 3].map((i) => ({ x: range(16, 22), y: (HEIGHT * i) / 3 }));
  const corners = [
    [0, 0],
    [WIDTH, 0],
    [WIDTH, HEIGHT],
    [0, HEIGHT],
    [0, 0],
  ].map(([x, y]) => ({ x, y }));
  const shapes: Shape[] = [
    { kind: 'solid', points: corners, open: true },
    { kind: 'solid', points: divider, open: true },
    ...times(1, (): Shape => ({ kind: 'solid', points: [...hills, { x: WIDTH, y: -1 }, { x: 0, y: -1 }] })),
    ...times(6, polygon),
    ...times(4, polyline),
  ];
  const platform = (): PlatformOptions => ({
    ...point(),
    width: range(0.5, 6),
    height: range(0.1, 4),
    oneWay: random.next() < 0.3,
    path: times(3, point),
    speed: pick(random, [1, 3, 10, 60, 1000]),
    pause: pick(random, [0, 0.2]),
  });
  return {
    cells,
    shapes,
    platforms: random.next() < 0.4 ? times(9, platform) : [],
    leftPart: [corners[0], ...divider, corners[3]],
  };
}

export function randomBody(random: Random): BodyOptions {
  const size = (): number => pick(random, [0.2, 0.5, 0.75, 1, 1.5, 2, 4, random.range(0.2, 1), random.range(0.2, 4)]);
  const sometimes = (): boolean => random.next() < 0.25;
  return {
    width: size(),
    height: size(),
    gravity: pick(random, [20, 60, 60, 300]),
    maxFall: pick(random, [20, 1000]),
    mode: random.next() < 0.1 ? 'floating' : 'grounded',
    up: sometimes() ? pick(random, ['down', 'left', 'right'] as const) : 'up',
    maxFloorAngle: pick(random, [50, 50, 45, 30, 75]),
    snapLength: pick(random, [0, 0.25, 0.25, 1]),
    stepHeight: pick(random, [0, 0.25, 0.25, 1]),
    cornerCorrection: pick(random, [0, 0.25]),
    constantSlopeSpeed: sometimes(),
    stopOnSlope: !sometimes(),
    blockOnWall: !sometimes(),
    slideOnCeiling: !sometimes(),
    platformOnLeave: pick(random, ['all', 'upward', 'none'] as const),
  };
}

export function mirrored({ cells, shapes, platforms, leftPart }: Room): Room {
  const flip = (shape: Shape, width: number): Shape => ({
    ...shape,
    points: shape.points.map(({ x, y }) => ({ x: width - x, y })),
  });
  const flipped = new Map(
    Object.values(TILES).map((tile) => [tile, { shapes: tile.shapes.map((shape) => flip(shape, 1)) }]),
  );
  return {
    cells: cells.map(({ x, y, tile }) => ({ x: WIDTH - 1 - x, y, tile: flipped.get(tile) as Tile })),
    shapes: shapes.map((shape) => flip(shape, WIDTH)),
    platforms: platforms.map((platform) => ({
      ...platform,
      x: WIDTH - platform.x - platform.width,
      path: platform.path?.map(({ x, y }) => ({ x: WIDTH - x - platform.width, y })),
    })),
    leftPart,
  };
}

export function levelOf({ cells, shapes, platforms }: Room): Level {
  const tiles = new TileGrid();
  for (const { x, y, tile } of cells) tiles.set(x, y, tile);
  return new Level({ width: WIDTH, height: HEIGHT, tiles, shapes, platforms });
}

/** All that can block, in level coordinates. The top of a ladder is a ledge. */
export function obstaclesOf({ cells, shapes }: Room): Shape[] {
  const placed = cells.flatMap(({ x, y, tile }) =>
    tile.shapes.map((shape) => ({
      ...shape,
      kind: shape.kind === 'ladder' ? 'ledge' : shape.kind,
      points: shape.points.map((point) => ({ x: point.x + x, y: point.y + y })),
    })),
  );
  return [...placed, ...shapes].filter(({ kind }) => kind === 'solid' || kind === 'ledge');
}
