import { grid, Picture, standing, times } from './picture.ts';
import type { Clip, Clips } from './sheet.ts';

const FEATHER = grid(`
  ........wwi
  ......iwwia
  ....iiwwiaa
  ...iiwwiaa.
  ...iwwiaaA.
  ..iiwiaa...
  ..iwiaaAA..
  ..iwaaAA...
  ..waAA.....
  .y.........
  y..........`);

const CRATE = grid(`
  tttttttttttttt
  tsbbbbbbbbbbsb
  tbBBBBBBBBBBtb
  tbBbbBbbBbtttb
  tbBbbBbbBttbtb
  tbBbbBbbttbBtb
  tbBbbBbttbBbtb
  tbBbbBttbBbbtb
  tbBbbttbBbbbtb
  tbBbttbBBbbbtb
  tbBttbBbBbbbtb
  tbttbBbbBbbbtb
  tsttttttttttsb
  bbbbbbbbbbbbbb`);

const SIGNPOST = grid(`
  .....tb.......
  ttttttttttt...
  tttttttBtttt..
  tbttttttBtttt.
  ttBBBBBBBBtttt
  ttttttttBtttb.
  tttbtttBtttb..
  bbbbbbbbbbb...
  .....BB.......
  .....tb.......
  .....tb.......
  ...g.tb.l.....
  ...ggtbgg.....`);

const HEART = grid(`
  .rrr...rrr.
  rwwrr.rrrrr
  rwrrrrrrrrR
  rrrrrrrrrrR
  rrrrrrrrrRR
  .rrrrrrrRR.
  ..rrrrrRR..
  ...rrrRR...
  ....rRR....
  .....R.....`);

const CAP = grid(`
  ....aaaaaa....
  ..aawwaaaaaa..
  .aaawwaaawwaA.
  awaaaaaaawwaAA
  aaaaawaaaaaAAA
  .AAAAAAAAAAAA.`);

const LANTERN = grid(`
  ....SSSS....
  ..sssssSSS..
  .sssssSSSSS.
  ...zooooz...
  ...zoyyoz...
  ...zywwyz...
  ...zywwyz...
  ..ssssSSSS..
  .....sS.....
  ....ssSS....
  ...sssSSz...
  ....zzzz....
  ..ssssSSSz..
  ..sSSSSSzz..
  ...zzzzzz...
  .gsssssSSSz.
  ggssSSSSSzzg
  GgGSSSSzzzgG`);

const PLATFORM = grid(`
  ....kkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkkk....
  .kkkYYYYYYYYYYYtYYYYYYYYYYYYYYYtYYYYYYYYYYYYkkk.
  kssSttttttttttbbttttttttttttttbbttttttttttttSssk
  ksySbbbtbbbbbbbBbbbbtbbbbbbtbbbBbbbbbbbbtbbbSysk
  kSSzBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBzSSk
  .kzzzSSSSSzzzzzzzzzzzSSSSSSzzzzzzzzzzzSSSSSzzzk.
  ..kkkzaiazkkkkkkkkkkkzaiiazkkkkkkkkkkkzaiazkkk..
  .....kAaAk...........kAaaAk...........kAaAk.....
  ......kAk.............kAAk.............kAk......
  .......k...............kk...............k.......`);

const still = (picture: Picture): Clip => ({ frames: [picture], duration: 100 });

function coin(halfWidth: number): Picture {
  const face = new Picture(16).paint((x, y) => {
    const [dx, dy] = [(x - 7.5) / halfWidth, (y - 7.5) / 5.2];
    const radius = Math.hypot(dx, dy);
    if (radius > 1) return undefined;
    if (radius > 0.72) return dx + dy > 0.1 ? 'o' : 'Y';
    return Math.abs(dx) * 1.5 + Math.abs(dy) < 0.65 ? (dx < 0 ? 'w' : 'o') : 'y';
  });
  return face.outlined('B');
}

function checkpoint(lantern: Picture, glow?: number): Picture {
  const picture = new Picture(32).stamp(lantern, 10, 14).outlined();
  if (glow === undefined) return picture;
  picture.paint((x, y) => (!picture.has(x, y) && Math.hypot(x - 15.5, y - 18.5) < 10 + (glow % 2) ? '*' : undefined));
  for (let ray = 0; ray < 8; ray++) {
    const [angle, radius] = [(ray * Math.PI) / 4 + 0.39, 8 + ((glow + ray * 2) % 4)];
    const [x, y] = [Math.round(15.5 + Math.cos(angle) * radius), Math.round(18 + Math.sin(angle) * radius)];
    if ('.*'.includes(picture.get(x, y))) picture.set(x, y, radius < 10 ? 'w' : 'y');
  }
  return picture;
}

function flag(phase: number): Picture {
  const cloth = new Picture(32).paint((x, y) => {
    const along = x - 17;
    const wave = Math.sin((along / 11 - phase) * 2 * Math.PI);
    const row = y - 5 - Math.round(wave * Math.min(1.2, along / 4));
    if (along < 0 || row < 0 || row > 8 || along > 10 + Math.abs(row - 4) * 0.7) return undefined;
    if (row >= 2 && row <= 6 && Math.abs(along - 5) <= (row - 2) * 0.8) return row < 5 ? 'w' : 'Y';
    return wave > 0.6 ? 'R' : 'r';
  });
  const pole = grid(`.yy. yYyo .oo. ${'.tb. '.repeat(25)}`);
  const cairn = grid('...ssSS... ..ssSSSz.. .sSzzssSz. ssSSzsSSzz');
  return cloth.stamp(pole, 14, 1).stamp(cairn, 11, 28).outlined();
}

function bouncePad(stem: number): Picture {
  const stalk = grid(`CCCC ${'wwcC '.repeat(stem)}`);
  return standing(new Picture(14, 7 + stem).stamp(stalk, 5, 6).stamp(CAP));
}

function dust(age: number): Picture {
  const picture = new Picture(16);
  const radius = [2, 3, 2.6, 1.7, 0.9][age];
  for (const [dx, rise, size] of [
    [-1, 0.5, 0.85],
    [1, 0.6, 0.8],
    [0, 1.4, 1],
  ]) {
    const [x, y] = [8 + dx * (2 + age), 13.5 - rise * (age + 0.5)];
    picture.stroke([[x, y]], radius * size, 'C').stroke([[x - 0.4, y - 0.7]], radius * size * 0.8, 'w');
  }
  return picture;
}

function sparkle(reach: number, gap: number): Picture {
  return new Picture(16).paint((x, y) => {
    const [dx, dy] = [Math.abs(x - 8), Math.abs(y - 8)];
    const lit = dx + dy >= gap && (dx * dy === 0 ? dx + dy <= reach : dx * dy === 1 && reach > 3);
    return lit ? (dx + dy < reach - 1 ? 'w' : 'y') : undefined;
  });
}

function projectile(frame: number): Picture {
  const flicker = frame - 1;
  return new Picture(16)
    .stroke(
      [
        [2 + frame, 8 + flicker],
        [9, 8],
      ],
      1.1,
      'r',
    )
    .stroke(
      [
        [7, 8 - flicker * 0.5],
        [10, 8],
      ],
      2.2,
      'o',
    )
    .stroke([[11, 8]], 3.1, 'o')
    .stroke([[11.3, 8]], 2.2, 'y')
    .stroke([[12, 8]], 1.2, 'w')
    .outlined('R');
}

/** Everything small that is not a character or a tile. */
export function propClips(): Clips {
  return {
    coin: { duration: [260, 80, 80, 80], frames: [5.2, 3.6, 1.4, 3.6].map(coin) },
    feather: { duration: 180, frames: [1, 2, 3, 2].map((lift) => standing(FEATHER, lift)) },
    'checkpoint-off': still(checkpoint(LANTERN.recoloured({ o: 'n', y: 'n', w: 'N' }))),
    'checkpoint-on': {
      duration: 130,
      frames: times(4, (i) => checkpoint(i % 2 ? LANTERN.recoloured({ o: 'y', y: 'Y' }) : LANTERN, i)),
    },
    goal: { duration: 110, frames: times(6, (i) => flag(i / 6)) },
    'bounce-rest': still(bouncePad(2)),
    'bounce-sprung': { duration: 60, once: true, frames: [0, 7, 5, 1, 2].map(bouncePad) },
    crate: still(standing(CRATE)),
    signpost: still(standing(SIGNPOST, -1)),
    'platform-left': still(PLATFORM.cropped([0, 0], 16)),
    'platform-middle': still(PLATFORM.cropped([16, 0], 16)),
    'platform-right': still(PLATFORM.cropped([32, 0], 16)),
    projectile: { duration: 60, frames: times(3, projectile) },
    'heart-full': still(standing(HEART, 2)),
    'heart-empty': still(standing(HEART.recoloured({ r: 'z', w: 'S', R: 'Z' }), 2)),
    dust: { duration: 60, once: true, frames: times(5, dust) },
    sparkle: {
      duration: 60,
      once: true,
      frames: [sparkle(2, 0), sparkle(4, 0), sparkle(6, 0), sparkle(7, 4), sparkle(7, 7)],
    },
  };
}
