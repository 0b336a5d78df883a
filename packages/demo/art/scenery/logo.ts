import { GOAT } from '../characters/figures.ts';
import { animate } from '../characters/poses.ts';
import { grid, noise, Picture, type Point, times } from '../picture.ts';

const BASELINE = 58;

/** Part of an ellipse, between two angles in degrees, anticlockwise from the right, y up. */
function arc([x, y]: Point, [rx, ry]: Point, [from, to]: Point): Point[] {
  return times(17, (i) => {
    const angle = ((from + ((to - from) * i) / 16) * Math.PI) / 180;
    return [x + Math.cos(angle) * rx, y + Math.sin(angle) * ry];
  });
}

const O = { advance: 23, strokes: [arc([7, 8], [7, 8], [0, 360])] };

/** The pen strokes of each letter, y up from the baseline. */
const LETTERS: readonly { advance: number; radius?: number; strokes: Point[][] }[] = [
  { advance: 26, strokes: [[...arc([8, 21], [8, 7], [30, 260]), ...arc([8, 7], [9, 7], [80, -155])]] },
  {
    advance: 22,
    strokes: [
      [[0, 16], ...arc([6, 6], [6, 6], [180, 360])],
      [
        [13, 16],
        [13, 0],
      ],
    ],
  },
  {
    advance: 18,
    strokes: [
      [
        [0, 0],
        [0, 16],
      ],
      arc([7, 9], [7, 7], [180, 65]),
    ],
  },
  {
    advance: 24,
    radius: 2.4,
    strokes: [[[0, 8], [15, 8], ...arc([7, 8], [8, 8.7], [0, 310])], arc([7, 8], [6.8, 8.5], [120, 240])],
  },
  {
    advance: 18,
    strokes: [
      [[3, 0], ...arc([9, 21], [6, 6], [180, 65])],
      [
        [-1, 15],
        [10, 15],
      ],
    ],
  },
  O,
  O,
  {
    advance: 14,
    strokes: [
      [[3, 24], ...arc([8, 5], [5, 5], [180, 300])],
      [
        [-1, 16],
        [10, 16],
      ],
    ],
  },
];

/** The title: snow-capped letters, with the hero standing on them. */
export function logo(): Picture {
  const shape = new Picture(182, 68);
  let pen = 9;
  for (const { advance, radius = 3.1, strokes } of LETTERS) {
    for (const stroke of strokes)
      shape.stroke(
        stroke.map(([x, y]) => [pen + x, BASELINE - y]),
        radius,
        'w',
      );
    pen += advance;
  }
  const letters = new Picture(shape.width, shape.height).paint((x, y) => {
    if (!shape.has(x, y)) return shape.has(x, y - 1) ? 'R' : undefined;
    const underSky = times(y, (above) => shape.has(x, above)).filter(Boolean).length;
    const snow = 2 + Math.round(noise(x >> 1) * 1.4);
    if (underSky <= snow && y < BASELINE - 9) return underSky < snow ? 'w' : 'Y';
    const height = BASELINE - y + ((x + y) % 2);
    return height > 8 ? 'y' : height > 0 ? 'o' : 'r';
  });
  return letters
    .outlined()
    .outlined()
    .stamp(animate(GOAT, ['idle']).idle.frames[0], 131, 7);
}

/** The hero's face on a dusk disc, 32 pixels square. */
export function favicon(): Picture {
  const portrait = new Picture(32)
    .stamp(grid('.rrrrrrrrr rrRRRRRRR. rR........ rR........'), 9, 20)
    .stamp(GOAT.head, 7, 8)
    .stamp(GOAT.eye, 17, 14)
    .outlined();
  const disc = new Picture(32).paint((x, y) =>
    Math.hypot(x - 15.5, y - 15.5) < 14.8 ? 'NvVmpP'[Math.floor(y / 5.4)] : undefined,
  );
  return disc.outlined().stamp(portrait);
}
