import { grid, Picture, standing } from '../picture.ts';
import { pine } from '../scenery/pine.ts';
import { stoneAt } from './stones.ts';
import { slice, TILE, type Tile } from './tile.ts';

const FLOWERS = grid(`
  ..p.........
  .pYp.....p..
  ..p.....pYp.
  ..G..p...p..
  g.G.pYp..G..
  .gG..p..gG.g
  ..G..G...Gg.
  .gGg.Gg..G..`);

const PLANTS = {
  'grass-1': grid('...l.......... l..g.....l.... g.lg..l..g..l. .ggG.lg..gl.g. .GgG.gG.lGg.G.'),
  'grass-2': grid('......l... ..l..l.... ...g.g..l. l..g.g.g.. .g.gGg.g.l .gGgGgGg.g ..GGGGGGG.'),
  'flowers-1': FLOWERS,
  'flowers-2': FLOWERS.mirrored().recoloured({ p: 'w', Y: 'y' }),
  crystals: grid('....i..... ...iaA.... ...iaA..i. .i.iaA.iaA iaAiaAiaA. .aAiaAaAu. .AuaAuAu..'),
};

const ROCKS = {
  'rock-1': grid('..sss.... .ssSSS... sSSSSz.sS SSSzzzsSz'),
  'rock-2': grid(`
    ....glll.....
    ..ggggGss....
    .gGGsssSSS...
    .GsssSSSSSz..
    sssSSSSzSSzz.
    sSSSSSzSSSzzz
    SSSSSSzSSzzzz
    zSSzzzzzzzzzZ`),
  bush: grid(`
    .....gll......
    ...gggggl.gl..
    ..Ggrgggggggl.
    .GGggggGggrggl
    GGGGgGGGGggggg
    GdGGGGrGGGgGGG
    ddGGdGGGdGGGGd
    .dddddddddddd.`),
};

const VINE = grid('.G.. .Gg. gG.. .G.. ..G. ..Gl .gG. ..G. .G.. lG.. .Gg. .g..');

function caveWall(): Picture {
  return new Picture(TILE).paint((x, y) => ({ crack: 'n', face: 'Z', rim: 'Z' })[stoneAt(x, y).part]);
}

function tree(columns: number, rows: number): Picture {
  const [width, height] = [columns * TILE, rows * TILE];
  return new Picture(width, height).stamp(pine(width - 2, height - 1, 'dGgbB'), 1, 1).outlined();
}

/** Tiles that nothing collides with. */
export function decorationTiles(): Tile[] {
  const bigPine = ['top', 'upper', 'lower', 'foot'].flatMap((row) => [`pine-${row}-left`, `pine-${row}-right`]);
  return [
    ...Object.entries(PLANTS).map(([name, plant]) => ({
      name,
      picture: new Picture(TILE).stamp(plant, (TILE - plant.width) / 2, TILE - plant.height),
    })),
    ...Object.entries(ROCKS).map(([name, rock]) => ({ name, picture: standing(rock, -1) })),
    { name: 'vine', picture: new Picture(TILE).stamp(VINE, 3, 0).stamp(VINE.cropped([0, 5], 4, 7), 10, 0) },
    { name: 'cave-wall', picture: caveWall() },
    { name: 'cave-wall-gem', picture: caveWall().stamp(grid('.A. AaA uAu .u.'), 5, 7) },
    ...slice(tree(1, 2), ['sapling-top', 'sapling-foot']),
    ...slice(tree(2, 4), bigPine),
  ];
}
