import { TILES, type Tile, type TileName } from '@surefoot/core';

/** The cells of a level. */
export interface Cells {
  readonly width: number;
  readonly height: number;
  at(x: number, y: number): Tile | null;
}

const SIDES = { n: [0, 1], e: [1, 0], s: [0, -1], w: [-1, 0] } as const;
const CORNERS = [
  ['n', 'e'],
  ['s', 'e'],
  ['s', 'w'],
  ['n', 'w'],
] as const;
const PLANTS = ['grass-1', 'grass-2', 'grass-1', 'flowers-1', 'grass-2', 'flowers-2', 'rock-1', 'bush'];

/** Names the tiles of our tileset that dress a cell. Undefined where it holds a shape that we have no picture of. */
export function autotile(cells: Cells): (x: number, y: number) => string[] | undefined {
  const kinds = new WeakMap<Tile, string>();
  const kindAt = (x: number, y: number): string => {
    // The ground carries on past the level's sides and bottom, so that it has no rim at the edge of the screen.
    const tile = cells.at(Math.min(Math.max(x, 0), cells.width - 1), Math.min(Math.max(y, 0), cells.height - 1));
    if (!tile) return 'air';
    if (!kinds.has(tile)) kinds.set(tile, kindOf(tile));
    return kinds.get(tile) as string;
  };
  const isGround = (x: number, y: number): boolean => /^(square|slope|ice|conveyor|spring)/.test(kindAt(x, y));

  function ground(x: number, y: number): string {
    if (kindAt(x, y + 1).startsWith('slope')) return `${kindAt(x, y + 1)}-under`;
    const open = Object.entries(SIDES).flatMap(([side, [dx, dy]]) => (isGround(x + dx, y + dy) ? [] : side));
    const corners = CORNERS.filter(
      ([a, b]) => !open.includes(a) && !open.includes(b) && !isGround(x + SIDES[b][0], y + SIDES[a][1]),
    );
    const name = `ground${open.length > 0 ? '-' : ''}${open.join('')}${corners.map(([a, b]) => `+${a}${b}`).join('')}`;
    return name === 'ground' && scatter(x, y) % 20 < 4 ? `ground-inner-${1 + (scatter(x, y) % 4)}` : name;
  }

  return (x, y) => {
    const kind = kindAt(x, y);
    switch (kind) {
      case 'unknown':
      case 'spring':
        return undefined;
      case 'air':
        return y > 0 && kindAt(x, y - 1) === 'square' ? PLANTS.slice(scatter(x, y) % 24).slice(0, 1) : [];
      case 'square':
        return [ground(x, y)];
      case 'ledge':
        return [`ledge-${kindAt(x - 1, y) === 'air' ? 'left' : kindAt(x + 1, y) === 'air' ? 'right' : 'middle'}`];
      case 'water':
        return [kindAt(x, y + 1) === 'water' || isGround(x, y + 1) ? 'water' : 'water-surface'];
      default:
        return [kind === 'hazard' ? 'spikes' : kind];
    }
  };
}

function kindOf(tile: Tile): string {
  const outline = ({ shapes }: Tile): string => JSON.stringify(shapes.map(({ kind, points }) => [kind, points]));
  const name = (Object.keys(TILES) as TileName[]).find((known) => outline(TILES[known]) === outline(tile));
  const { friction = 1, conveyor = 0, bounce = 0 } = tile.shapes[0]?.surface ?? {};
  if (name === undefined) return 'unknown';
  if (bounce > 0) return name === 'square' ? 'spring' : 'unknown';
  if (name === 'square' && conveyor !== 0) return conveyor > 0 ? 'conveyor-right' : 'conveyor-left';
  return name === 'square' && friction < 1 ? 'ice' : name;
}

/** A number that looks random and is always the same for a cell. */
function scatter(x: number, y: number): number {
  const mixed = Math.imul(x * 7919 + y * 104_729 + 1, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 16;
}
