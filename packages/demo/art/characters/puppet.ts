import { grid, Picture, type Point, times } from '../picture.ts';
import type { Figure } from './figures.ts';

/** Joints in pixels from the middle of the feet, y up. Pairs give the near limb first. */
export interface Pose {
  readonly hip: Point;
  readonly neck: Point;
  readonly feet: readonly [Point, Point];
  readonly hands: readonly [Point, Point];
  /** Where the scarf's end is, from the neck, and the point of its ripple in 0..1. */
  readonly scarf: readonly [x: number, y: number, ripple: number];
  /** Moves the head from its place on the neck. */
  readonly nod?: Point;
  readonly face?: keyof typeof EYES | 'away';
  /** `canopy` holds the scarf overhead, `swipe` is the arc of a blow, `streaks` are speed lines. */
  readonly effect?: 'canopy' | 'swipe' | 'streaks';
}

const SIZE = 32;
const EYES = {
  shut: grid('... ... kkk'),
  fierce: grid('kk. .kk .kk'),
  wince: grid('kk. ..k kk.'),
  out: grid('k.k .k. k.k'),
};
const CANOPY = grid(`
  ......rrrrwwrrrr......
  ...rrwwrrrwwrrrwwrr...
  .rrrwwrrrrwwrrrrwwrrr.
  rrRRccRR......RRccRRrr
  RR..................RR`);

const place = ([x, y]: Point): Point => [SIZE / 2 + x, SIZE - y];
const shift = ([x, y]: Point, dx: number, dy: number): Point => [x + dx, y + dy];
const layer = (): Picture => new Picture(SIZE);

/** Draws a figure in a pose: 32 x 32, facing right, feet at the bottom centre. */
export function drawPuppet(figure: Figure, pose: Pose): Picture {
  const { fur, shade, far, belly, paw, scarf, fold } = figure.colours;
  const [hip, neck] = [place(pose.hip), place(pose.neck)];
  const away = pose.face === 'away';
  const limb = (from: Point, end: Point, colour: string, bend: number): Picture => {
    const to = place(end);
    const slack = Math.max(0, 5 - Math.hypot(to[0] - from[0], to[1] - from[1])) * bend;
    const joint: Point = [(from[0] + to[0]) / 2 + slack, (from[1] + to[1]) / 2];
    return layer().stroke([from, joint, to], 1.3, colour).stroke([to], 1.5, paw);
  };
  const chest: Point = [(hip[0] + neck[0] * 2) / 3, (hip[1] + neck[1] * 2) / 3 + 0.5];

  const body = layer()
    .stamp(limb(shift(chest, 2, 0), pose.hands[1], away ? fur : far, 0))
    .stamp(limb(shift(hip, 1.5, 1), pose.feet[1], away ? fur : far, 0.6))
    .stroke([hip, chest], 3.7, shade)
    .stroke([shift(hip, 0.7, -0.7), shift(chest, 0.7, -0.7)], 2.9, fur)
    .stamp(limb(shift(hip, -1.5, 1.5), pose.feet[0], fur, 0.6));
  if (away) body.stroke([hip], 1.5, far);
  else {
    body.stroke([shift(hip, 2, 0), shift(chest, 2, 0)], 1.4, belly);
    body.stamp(figure.tail, Math.round(hip[0]) - 3 - figure.tail.width, Math.round(hip[1]) - 5);
  }

  // Over the body the arm needs a softer line than the silhouette has.
  const arm = limb(shift(chest, -1.5, 0), pose.hands[0], fur, 0);
  const armLine = arm.outlined(far);
  body.paint((x, y) => (body.has(x, y) && armLine.has(x, y) ? far : undefined)).stamp(arm);

  const collar = layer()
    .stroke([shift(neck, -3, 0.5), shift(neck, 3, 0.5)], 1.6, fold)
    .stroke([shift(neck, -3, 0), shift(neck, 3, 0)], 1.2, scarf);
  const picture = layer();
  if (pose.effect === 'canopy') picture.stamp(CANOPY.recoloured({ r: scarf, R: fold }), 5, 1);
  picture.stamp(body);
  if (pose.effect !== 'canopy') picture.stamp(scarfEnd(figure, neck, pose.scarf));
  picture.stamp(collar).stamp(head(figure, pose));
  return effect(pose).stamp(picture.outlined());
}

function head(figure: Figure, { neck, nod = [0, 0], face }: Pose): Picture {
  const [x, y] = place(shift(neck, nod[0] - 9, nod[1] + 13));
  if (face === 'away') return layer().stamp(figure.nape, x + 1, y);
  return layer()
    .stamp(figure.head, x, y)
    .stamp(face ? EYES[face] : figure.eye, x + (face ? 9 : 10), y + 5 + (face === 'shut' ? 0 : 1));
}

function scarfEnd({ colours }: Figure, neck: Point, [dx, dy, ripple]: Pose['scarf']): Picture {
  const length = Math.hypot(dx, dy);
  const points = times(7, (i): Point => {
    const along = i / 6;
    const wave = (Math.sin((along - ripple) * 2 * Math.PI) * 1.4 * along) / length;
    return [neck[0] - 3 + dx * along + dy * wave, neck[1] - dy * along + dx * wave];
  });
  const lower = points.map((point) => shift(point, 0, 0.9));
  return layer()
    .stroke(lower, 0.8, colours.fold)
    .stroke(points, 0.8, colours.scarf)
    .stroke([points[6]], 1.3, colours.scarf);
}

function effect(pose: Pose): Picture {
  if (pose.effect === 'swipe') {
    return layer().paint((x, y) => {
      const inside = Math.hypot(x - 20, y - 18) < 11.5 && Math.hypot(x - 15, y - 18) > 13;
      return inside ? (Math.hypot(x - 20, y - 18) > 10 ? 'w' : 'Y') : undefined;
    });
  }
  if (pose.effect === 'canopy') {
    const [near, far] = pose.hands.map(place);
    return layer()
      .stroke([[5.5, 6], near], 0.5, 'Y')
      .stroke([[26.5, 6], far], 0.5, 'Y');
  }
  if (pose.effect !== 'streaks') return layer();
  const start = Math.round(pose.scarf[2] * 4);
  return layer().paint((x, y) => ([12, 16, 29].includes(y) && (x + start + y) % 9 < 6 && x < 10 ? 'i' : undefined));
}
