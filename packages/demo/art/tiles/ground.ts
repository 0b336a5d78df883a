import { grid, Picture, type Point, times } from '../picture.ts';
import { stoneAt } from './stones.ts';
import { TILE, type Tile } from './tile.ts';

/** Whether a pixel is rock, in the tile or around it. */
type Mask = (x: number, y: number) => boolean;

const SOLID = { solid: true };
const DIRECTIONS = ['n', 'ne', 'e', 'se', 's', 'sw', 'w', 'nw'];
/** How far the turf hangs down in each column. */
const TURF = [4, 5, 6, 5, 4, 4, 5, 5, 4, 5, 6, 6, 5, 4, 5, 4];
const REACH = 10;

const BURIED = [
  grid('.EEE. EEfff Effff .fff.'),
  grid('.EE..... Efff.... .ff..... ......E. .....Eff'),
  grid('..m... .mpV.. .mVv.m .mVvmV fVVvVv .ffff.'),
  grid('.EEEE. E....E E.EE.E E.E..E E..EE. .E....'),
];

function distanceToAir(isRock: Mask, x: number, y: number): number {
  let least = REACH;
  // Light reaches further from above, so that a row of stones shows beneath the turf.
  for (let dy = -14; dy <= REACH; dy++) {
    for (let dx = -REACH; dx <= REACH; dx++) {
      if (!isRock(x + dx, y + dy)) least = Math.min(least, Math.hypot(dx, dy < 0 ? dy * 0.68 : dy));
    }
  }
  return least;
}

/** Turf on top, lit stones near the air and darkness within. Shading follows the mask, so neighbours always join. */
function paintRock(isRock: Mask): Picture {
  return new Picture(TILE).paint((x, y) => {
    if (!isRock(x, y)) return undefined;
    const depth = times(9, (i) => isRock(x, y - 1 - i)).indexOf(false);
    const onEdge = !isRock(x - 1, y) || !isRock(x + 1, y) || !isRock(x, y + 1);
    if (depth === 0) return 'l';
    if (depth > 0 && depth <= TURF[x]) {
      if (depth === TURF[x]) return 'd';
      if (onEdge || depth === TURF[x] - 1) return 'G';
      return depth === 1 && x % 5 < 2 ? 'l' : 'g';
    }
    if (onEdge) return 'k';
    const { centre, part } = stoneAt(x, y);
    const inward = distanceToAir(isRock, Math.round(centre[0]), Math.round(centre[1]));
    const [crack, face, rim] = inward < 5 ? 'feh' : inward < 7.5 ? 'fEe' : inward < REACH ? 'FfE' : 'FFF';
    return { crack, face, rim }[part];
  });
}

/** `open` lists the directions that have air. A corner counts only between two sides of ground. */
function block(open: readonly string[]): Tile {
  const isRock: Mask = (x, y) => {
    const cell = (y < 0 ? 'n' : y >= TILE ? 's' : '') + (x < 0 ? 'w' : x >= TILE ? 'e' : '');
    if (cell) return !open.includes(cell) && ![...cell].some((side) => open.includes(side));
    const across = Math.min(open.includes('w') ? x : TILE, open.includes('e') ? TILE - 1 - x : TILE);
    // Top corners are barely rounded, so that feet on the very edge still touch turf.
    return !(open.includes('n') && across + y < 1) && !(open.includes('s') && across + TILE - 1 - y < 3);
  };
  const sides = open.filter((direction) => direction.length === 1).join('');
  const corners = open.filter((direction) => direction.length === 2).map((corner) => `+${corner}`);
  return {
    name: `ground${sides && `-${sides}`}${corners.join('')}`,
    picture: paintRock(isRock),
    properties: SOLID,
    neighbours: DIRECTIONS.map((direction) => ![direction, ...direction].some((part) => open.includes(part))),
  };
}

function blocks(): Tile[] {
  return times(256, (bits) => DIRECTIONS.filter((_, i) => bits & (1 << i)))
    .filter((open) => open.every((way) => way.length === 1 || ![...way].some((side) => open.includes(side))))
    .map(block);
}

/** A slope whose surface runs from `left` to `right` pixels below the top of its cell, and the tile beneath it. */
function slope(name: string, left: number, right: number): Tile[] {
  const surface = (x: number): number => left + ((right - left) * (x + 0.5)) / TILE;
  const isRock: Mask = (x, y) => y + 0.5 >= surface(x);
  const corners: Point[] = [
    [0, left],
    [TILE, right],
  ];
  if (right < TILE) corners.push([TILE, TILE]);
  if (left < TILE) corners.push([0, TILE]);
  return [
    { name, picture: paintRock(isRock), properties: SOLID, polygon: corners },
    { name: `${name}-under`, picture: paintRock((x, y) => isRock(x, y + TILE)), properties: SOLID },
  ];
}

/** All 47 joins of ground, some buried things to vary its inside, and the slopes. */
export function groundTiles(): Tile[] {
  return [
    ...blocks(),
    ...BURIED.map((thing, i) => ({
      name: `ground-inner-${i + 1}`,
      picture: block([]).picture.stamp(thing, 3 + i, 8 - i * 2),
      properties: SOLID,
    })),
    ...slope('slope-up', 16, 0),
    ...slope('slope-down', 0, 16),
    ...slope('slope-up-low', 16, 8),
    ...slope('slope-up-high', 8, 0),
    ...slope('slope-down-high', 0, 8),
    ...slope('slope-down-low', 8, 16),
  ];
}
