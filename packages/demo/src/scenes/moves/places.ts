import { Level, type Vec2 } from '@surefoot/core';
import { asciiLevel } from '@surefoot/levels';

/** One move's stretch of the level. */
export interface Place {
  readonly name: string;
  readonly hint: string;
  /** Where to stand to try it. */
  readonly start: Vec2;
}

/** Rows under the common floor, which a drawing may dig into. */
const GROUND = 5;
const HEIGHT = 22;

// In a drawing `@` stands on the common floor, `B` is a bounce pad and `F` the power-up.
const DRAWINGS: readonly [name: string, hint: string, drawing: string][] = [
  [
    'Run and jump',
    'Arrows run. Tap Z to hop, hold it to jump.',
    String.raw`
    #..............##.......
    #..............##.......
    #...@......#...##..../\.`,
  ],
  [
    'Ledges',
    'Jump up through. Down and Z drop.',
    `
    ....=====...
    ............
    ....=====...
    .@..........`,
  ],
  [
    'Sprint',
    'Hold Shift to clear the gap.',
    `
    .@......................
    ###########.........H###
    ###########.........H###`,
  ],
  [
    'Crouch',
    'Down crawls. There is no standing up inside.',
    `
    .....######...
    .....######...
    .@............`,
  ],
  [
    'Air jump',
    'Z again in the air.',
    `
    ......###...
    ......###...
    ......###...
    ......###...
    .@....###...`,
  ],
  [
    'Ledge grab',
    'Jump and push at the corner. Up climbs.',
    `
    ......####...
    ......####...
    ......####...
    .@....####...`,
  ],
  [
    'Wall slide and wall jump',
    'Push against a wall, then Z.',
    `
    ......#...#....
    ......#...#....
    ......#...#....
    ......#...#....
    ......#...#....
    ......#...#....
    ......#...#....
    ......#...#....
    ..........#....
    .@........#....`,
  ],
  [
    'Dash',
    'X, with the arrows for any of eight ways.',
    `
    .@...................
    #######.........H####
    #######.........H####`,
  ],
  [
    'Ladder',
    'Up takes hold, Z jumps off, Down gets on from above.',
    `
    ......##H##..
    ........H....
    ........H....
    ........H....
    ........H....
    ........H....
    .@......H....`,
  ],
  [
    'Glide and fast fall',
    'In the air, hold G to glide or Down to drop.',
    `
    ......H##..........................
    ......H............................
    ......H............................
    ......H............................
    ......H............................
    ......H................=====.......
    ......H............................
    .@....H............................`,
  ],
  [
    'Swim',
    'Arrows swim. Z leaps out.',
    `
    .@..................
    #####~~~~~##~~~~~###
    #####~~~~~##~~~~~###
    #####~~~~~~~~~~~~###
    #####~~~~~~~~~~~~###`,
  ],
  [
    'Bounce pad',
    'It gives back the dash and the air jump.',
    `
    .........====..
    ...............
    ...............
    ...............
    .@.....B.......`,
  ],
  [
    'Power jump',
    'The feather shadows the plain jump for ten seconds.',
    `
    ........====..
    ..............
    ..............
    ..............
    .@...F........`,
  ],
  [
    'Top-down',
    'Choose the top-down rig, and the arrows go anywhere.',
    `
    ......##########
    ......#........#
    ......#.###.#..#
    ......#.#...#..#
    ........#.###..#
    .@......#...../#`,
  ],
];

/** The places side by side, and the things in them. */
export function layOut(): { level: Level; places: Place[]; pads: Vec2[]; feathers: Vec2[] } {
  const rows: string[] = Array(HEIGHT).fill('');
  const places: Place[] = [];
  for (const [name, hint, drawing] of DRAWINGS) {
    const lines = drawing.trim().split(/\s+/);
    const standing = lines.findIndex((line) => line.includes('@'));
    const top = HEIGHT - 1 - GROUND - standing;
    places.push({ name, hint, start: { x: rows[0].length + lines[standing].indexOf('@') + 0.5, y: GROUND } });
    for (let row = 0; row < HEIGHT; row++) {
      rows[row] += lines[row - top] ?? (row < top ? '.' : '#').repeat(lines[0].length);
    }
  }
  const find = (symbol: string): Vec2[] =>
    rows.flatMap((row, i) =>
      [...row].flatMap((cell, x) => (cell === symbol ? [{ x: x + 0.5, y: HEIGHT - 1 - i }] : [])),
    );
  const walled = rows.map((row, i) => (i === 0 ? '#'.repeat(row.length) : `#${row.slice(1, -1)}#`)).join('\n');
  const { width, height, tiles } = asciiLevel(walled.replace(/[@BF]/g, '.'));
  return {
    level: new Level({ width, height, tiles, spawn: places[0].start }),
    places,
    pads: find('B'),
    feathers: find('F'),
  };
}
