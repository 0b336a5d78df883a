import { grid, Picture, times } from '../picture.ts';
import { slice, TILE, type Tile } from './tile.ts';

const LEDGE = grid(`
  .YYYYYYYYYYYYYYtYYYYYYYYYYYYYYYtYYYYYYYYYYYYYYY.
  kttcttttttbttttbtttbttttttttcttbttttbtttttttcttk
  kbtCbbttbbbbbbbBbbbbbbttbbbbCbbBbbbbbbbttbbbCtbk
  kBBcBBBBBBBBBBBBBBBBBBBBBBBBcBBBBBBBBBBBBBBBcBBk
  .kkkkbBkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkBbkkkk.
  ....kbBk....G...............G......G....kBbk....
  .....kk.....g......................g.....kk.....
  ...................................g............`);

const RUNG = grid(`
  .ktbk......ktbk.
  .ktbkkkkkkkktbk.
  .kcCttttttttcCk.
  .kCcbbbbbbbbCck.
  .ktbkkkkkkkktbk.
  .ktbk......ktbk.
  .kbbk......ktbk.
  .ktbk......kbbk.`);

const SPIKE = grid(`
  ...kk...
  ..kwpk..
  ..kwrk..
  .kwwsSk.
  .kwisSk.
  kwwisSzk
  kwissSzk
  ksSSSzzk`);

const ICE = grid(`
  wwwwwwwwwwwwwwww
  iwwiiiwwwwiiiwwi
  iiiiaiiiiiiaiiii
  aaiaaaaiiaaaaaia
  aaaaaiwaaaaaaaaa
  aaaaiwaaaiaaaaaa
  aaaiwaaaiaaaaaaA
  aaiwaaaiaaaaaaAA
  aaiaaaaaaaaaaAAa
  aaaaaaaaaaaiAAaa
  AaaaaAaaaaiAAaaA
  AAaaAAAaaaAAAAAA
  AAAAAAaAAAAAAaAA
  AAAAAaAAAAAAaAAA
  uAAuuAAAuuAAAAuu
  uuuuuuuuuuuuuuuu`);

const CHEVRON = grid('yy... .yy.. ..yy. .oo.. oo...');

function animated(
  name: string,
  [picture, ...frames]: Picture[],
  duration: number,
  properties: Tile['properties'],
): Tile {
  return { name, picture, properties, animation: { frames, duration } };
}

function waterSurface(frame: number): Picture {
  return new Picture(TILE).paint((x, y) => {
    const depth = y - Math.round(1 + Math.sin((x / TILE + frame / 4) * 2 * Math.PI) * 0.8);
    if (depth < 0) return undefined;
    if (depth === 0) return 'i';
    return depth < 3 || (y === 7 && (x + frame) % TILE < 4) || (y === 11 && (x - frame + 6) % TILE < 2) ? '-' : '~';
  });
}

function conveyor(frame: number): Picture {
  const picture = new Picture(TILE).paint((x, y) => {
    if (y === 1 || y === 2) return (x - frame * 2 + TILE) % 8 < 4 ? 'sS'[y - 1] : 'zZ'[y - 1];
    if (y === 13 || y === 14) return (x + frame * 2) % 8 < 4 ? 'S' : 'Z';
    return 's..kzZZZZZZZk..k'[y];
  });
  for (const x of [-8, 0, 8]) picture.stamp(CHEVRON, x + frame * 2, 6);
  return picture;
}

/** The tiles that act on a body in some other way than as plain ground. */
export function surfaceTiles(): Tile[] {
  const belt = times(4, conveyor);
  const water = new Picture(TILE)
    .paint(() => '~')
    .stamp(grid('--- ... ...'), 3, 5)
    .stamp(grid('--'), 11, 12);
  return [
    ...slice(LEDGE, ['ledge-left', 'ledge-middle', 'ledge-right'], { oneway: true }),
    { name: 'ladder', picture: new Picture(TILE).stamp(RUNG).stamp(RUNG, 0, 8), properties: { ladder: true } },
    animated('water-surface', times(4, waterSurface), 200, { water: true }),
    { name: 'water', picture: water, properties: { water: true } },
    {
      name: 'spikes',
      picture: new Picture(TILE).stamp(SPIKE, 0, 8).stamp(SPIKE, 8, 8),
      properties: { hazard: true },
      polygon: [
        [0, 8],
        [16, 8],
        [16, 16],
        [0, 16],
      ],
    },
    { name: 'ice', picture: ICE, properties: { solid: true, friction: 0.1 } },
    // Two pixels every 42 ms is the belt's three tiles a second.
    animated('conveyor-right', belt, 42, { solid: true, conveyor: 3 }),
    animated(
      'conveyor-left',
      belt.map((frame) => frame.mirrored()),
      42,
      { solid: true, conveyor: -3 },
    ),
  ];
}
