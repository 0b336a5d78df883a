import { noise, Picture, type Point } from '../picture.ts';
import { pine } from './pine.ts';

const WIDTH = 640;
const HEIGHT = 288;
const BAYER = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];

/** The signed distance from `centre` to x, the short way round the repeating picture. */
const around = (x: number, centre: number): number => ((x - centre + WIDTH * 1.5) % WIDTH) - WIDTH / 2;

/** Picks from a ramp at a fractional place, dithering only near the joins so that the bands stay calm. */
function blend(ramp: string, at: number, x: number, y: number): string {
  const mix = ((at % 1) - 0.5) * 2.6 + 0.5;
  const step = mix > (BAYER[(y % 4) * 4 + (x % 4)] + 0.5) / 16 ? 1 : 0;
  return ramp[Math.max(0, Math.min(ramp.length - 1, Math.floor(at) + step))];
}

/** Smooth noise in -1..1 that changes every `period` pixels and repeats with the picture. */
function wander(at: number, period: number, seed: number): number {
  const cell = Math.floor(at / period);
  const [from, to] = [cell, cell + 1].map((i) => noise(i % (WIDTH / period), seed));
  return (from + (to - from) * (at / period - cell)) * 2 - 1;
}

function cloud(picture: Picture, [cx, cy]: Point, length: number, [body, lit]: string): void {
  picture.paint((x, y) => {
    const along = around(x, cx) / length;
    if (Math.abs(along) >= 1 || Math.abs(y - cy) > 16) return undefined;
    const bulk = 1 - along * along;
    const top = cy - bulk * (length / 14 + Math.abs(Math.sin(x / 6 + cy)) * 3 + wander(x, 20, cy) * 2);
    const bottom = cy + bulk * 2.4;
    return y < top || y > bottom ? undefined : y > cy - bulk ? lit : body;
  });
}

/** The dusk sky. It is opaque, and the colours of its first and last rows can be carried on above and below. */
export function sky(): Picture {
  const picture = new Picture(WIDTH, HEIGHT).paint((x, y) => blend('nNvVmpPY', y / 29, x, y));
  for (let i = 0; i < 110; i++) {
    const [x, y] = [2 + noise(i, 1) * (WIDTH - 5), 3 + noise(i, 2) * noise(i, 3) * 110];
    if (i % 11 === 0)
      picture
        .set(x - 1, y, 'V')
        .set(x + 1, y, 'V')
        .set(x, y - 1, 'V')
        .set(x, y + 1, 'V');
    picture.set(x, y, i % 11 === 0 ? 'w' : i % 3 ? 'm' : 'Y');
  }
  picture
    .stroke([[356, 142]], 27, 'P')
    .stroke([[356, 142]], 22, 'Y')
    .stroke([[356, 142]], 18, 'w');
  picture.paint((x, y) => (Math.hypot(x - 110, y - 48) < 9 && Math.hypot(x - 106, y - 45) > 8.5 ? 'Y' : undefined));
  cloud(picture, [210, 72], 48, 'Vm');
  cloud(picture, [500, 64], 62, 'Vm');
  cloud(picture, [40, 104], 70, 'mp');
  cloud(picture, [300, 112], 54, 'pP');
  cloud(picture, [396, 136], 50, 'pY');
  cloud(picture, [570, 122], 44, 'pP');
  return picture;
}

/** `colours`: shaded rock, lit rock, shaded snow, lit snow, then the mist that the foot fades into. */
function mountain(picture: Picture, [cx, top]: Point, mistLine: number, colours: string): void {
  const [shade, lit, snowShade, snowLit, mist] = colours;
  picture.paint((x, y) => {
    const [dx, drop] = [around(x, cx), y - top];
    const rough = Math.min(1, Math.abs(dx) / 14) * (wander(x, 16, cx) * 6 + wander(x, 5, cx) * 1.3);
    if (drop < Math.abs(dx) * (dx < 0 ? 0.85 : 0.95) + rough) return undefined;
    const spine = drop * 0.12 + wander(y, 10, cx) * Math.min(7, drop * 0.3);
    // Gullies fan out from the summit, and snow lies further down in them.
    const gully = wander(100 + ((dx - spine) / (drop + 12)) * 36 + wander(y, 5, top) * 1.5, 8, cx);
    const isLit = dx > spine && !(gully > 0.35 && drop > 12);
    if (drop < (200 - top) * 0.3 + wander(x, 4, top) * 4 + gully * 9) return isLit ? snowLit : snowShade;
    return blend((isLit ? lit : shade) + mist, Math.max(0, (y - mistLine) / 50), x, y);
  });
}

/** Two snowy ranges, clear above and filled to the bottom. */
export function peaks(): Picture {
  const picture = new Picture(WIDTH, HEIGHT);
  const far: Point[] = [
    [20, 128],
    [150, 134],
    [270, 126],
    [345, 158],
    [425, 150],
    [560, 120],
  ];
  const near: Point[] = [
    [205, 104],
    [480, 112],
    [85, 136],
    [600, 152],
    [300, 166],
    [400, 172],
  ];
  for (const peak of far) mountain(picture, peak, 170, 'mmCYm');
  for (const peak of near) mountain(picture, peak, 190, 'vVsPV');
  return picture;
}

/** Two wooded ridges, clear above and filled to the bottom. */
export function pines(): Picture {
  const picture = new Picture(WIDTH, HEIGHT);
  const ridges = [
    { base: 238, count: 80, size: 20, colours: 'vvvvv' },
    { base: 266, count: 40, size: 36, colours: 'NNvNN' },
  ];
  for (const { base, count, size, colours } of ridges) {
    const ground = (x: number): number =>
      base + Math.sin((x / WIDTH) * 4 * Math.PI + base) * 8 + wander(x, 40, base) * 3;
    for (let i = 0; i < count; i++) {
      const x = Math.floor(((i + noise(i, base) * 0.9) * WIDTH) / count);
      const height = Math.round(size * (0.65 + noise(i, size) * 0.8));
      const tree = pine(2 * Math.round(height / 3.4), height, colours);
      for (const wrap of [-WIDTH, 0, WIDTH]) {
        picture.stamp(tree, x - tree.width / 2 + wrap, Math.round(ground(x)) - height + 4);
      }
    }
    picture.paint((x, y) => (y >= ground(x) ? colours[0] : undefined));
  }
  return picture;
}
