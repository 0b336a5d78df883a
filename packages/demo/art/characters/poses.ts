import { type Point, times } from '../picture.ts';
import type { Clip, Clips } from '../sheet.ts';
import type { Figure } from './figures.ts';
import { drawPuppet, type Pose } from './puppet.ts';

type Move = Omit<Clip, 'frames'> & { readonly poses: readonly Pose[] };

/** Hip, neck, near foot, far foot, near hand and far hand, as "x,y" each. */
function pose(joints: string, scarf: Pose['scarf'], rest: Partial<Pose> = {}): Pose {
  const [hip, neck, nearFoot, farFoot, nearHand, farHand] = joints.split(/ +/).map((joint): Point => {
    const [x, y] = joint.split(',').map(Number);
    return [x, y];
  });
  return { hip, neck, feet: [nearFoot, farFoot], hands: [nearHand, farHand], scarf, ...rest };
}

/** A loop in which the scarf ripples once. */
function loop(joints: readonly string[], [x, y]: Point, rest: Partial<Pose> = {}): Pose[] {
  return joints.map((frame, i) => pose(frame, [x, y, i / joints.length], rest));
}

const STAND = '0,8 0,13 -2,2 2,2 -3,7 4,8';
const EXHALE = '0,8 0,12 -2,2 2,2 -3,6 4,7';
const RECOIL = '0,9 -2,13 2,3 5,5 -7,10 6,12';

const MOVES: Readonly<Record<string, Move>> = {
  idle: {
    duration: 170,
    poses: times(12, (i) => pose(i % 6 < 3 ? STAND : EXHALE, [-8, -1, i / 6], i === 10 ? { face: 'shut' } : {})),
  },
  run: {
    duration: 65,
    poses: loop(
      [
        '0,8 1,13  4,2 -5,4  -5,9  6,10',
        '0,7 1,12  1,2 -4,5  -3,7  5,8',
        '0,8 1,13 -3,2  2,4   1,7  2,8',
        '0,9 1,14 -6,4  6,5   4,10 -5,10',
        '0,8 1,13 -6,5  5,2   5,10 -5,9',
        '0,7 1,12 -4,5  2,2   2,7 -3,8',
        '0,8 1,13  1,4 -2,2  -2,7  4,8',
        '0,9 1,14  5,5 -5,3  -5,10 6,11',
      ],
      [-11, 1],
    ),
  },
  jump: {
    duration: 90,
    poses: loop(
      times(2, () => '0,9 1,14 -3,2 4,6 -5,8 7,12'),
      [-8, -5],
    ),
  },
  fall: { duration: 90, poses: loop(['0,8 0,13 -4,3 4,2 -7,11 7,11', '0,8 0,13 -4,2 4,3 -7,10 7,12'], [-10, 4]) },
  crouch: {
    duration: 300,
    poses: loop(
      times(2, () => '-4,5 1,5 -5,2 -2,2 2,2 5,2'),
      [-7, 4],
      { nod: [1, -2] },
    ),
  },
  crawl: {
    duration: 110,
    poses: loop(
      [
        '-4,6 1,5 -8,2 -1,2 4,2 2,2',
        '-4,6 1,6 -5,3 -3,2 2,2 5,3',
        '-4,6 1,5 -3,2 -7,2 -1,2 7,2',
        '-4,6 1,6 -5,2 -3,3 2,3 5,2',
      ],
      [-8, 4],
      { nod: [1, -2] },
    ),
  },
  dash: {
    duration: 50,
    poses: loop(
      times(3, () => '-2,9 3,11 -9,6 -7,4 -3,8 8,7'),
      [-12, 3],
      { face: 'fierce', nod: [2, -1], effect: 'streaks' },
    ),
  },
  'wall-slide': {
    duration: 90,
    poses: loop(
      times(2, () => '-1,8 -1,13 2,2 5,5 -5,8 5,12'),
      [-9, 4],
      { face: 'fierce', nod: [-1, 0] },
    ),
  },
  'ledge-grab': {
    duration: 260,
    poses: loop(['1,8 1,13 0,2 4,4 6,22 6,23', '1,8 1,13 -1,2 4,3 6,22 6,23'], [-7, -4], { nod: [-3, 0] }),
  },
  climb: {
    duration: 120,
    poses: loop(
      [
        '0,8 0,13 -3,2 3,5 -6,15 6,10',
        '0,9 0,14 -3,3 3,4 -6,13 6,13',
        '0,8 0,13 -3,5 3,2 -6,10 6,15',
        '0,9 0,14 -3,4 3,3 -6,13 6,13',
      ],
      [-6, -4],
      { face: 'away' },
    ),
  },
  swim: {
    duration: 140,
    poses: loop(
      [
        '-3,9 2,12 -9,8 -7,4 8,9 4,6',
        '-3,9 2,12 -9,6 -8,6 5,6 7,7',
        '-3,10 2,13 -7,4 -9,8 0,7 9,10',
        '-3,10 2,13 -9,7 -8,6 3,9 7,8',
      ],
      [-9, 3],
    ),
  },
  glide: {
    duration: 180,
    poses: loop(['-1,7 0,12 -4,2 0,2 -7,12 8,12', '-1,7 0,12 -5,3 1,2 -7,12 8,12'], [-1, 0], { effect: 'canopy' }),
  },
  attack: {
    duration: [90, 50, 70, 120],
    once: true,
    poses: [
      pose('-1,7 -3,12 -4,2 3,2 -7,8 2,9', [-7, -2, 0], { face: 'fierce' }),
      pose('0,8 4,11 -5,2 4,2 -3,10 0,8', [-10, 3, 0.2], { face: 'fierce', nod: [2, -1], effect: 'swipe' }),
      pose('1,8 4,10 -5,3 4,2 -3,10 0,8', [-10, 4, 0.5], { face: 'shut', nod: [2, -1], effect: 'swipe' }),
      pose('0,8 1,12 -3,2 3,2 -3,7 5,8', [-7, 0, 0.8]),
    ],
  },
  hurt: { duration: 90, poses: loop([RECOIL, '0,8 -1,12 1,2 5,4 -7,9 6,11'], [-8, 1], { face: 'wince' }) },
  die: {
    duration: [110, 110, 110, 90, 400],
    once: true,
    poses: [
      pose(RECOIL, [-8, 1, 0], { face: 'wince' }),
      pose('0,7 0,11 -3,2 3,2 -4,5 5,6', [-7, 1, 0.3], { face: 'out' }),
      pose('-2,5 2,8 -6,2 -3,2 2,3 6,3', [-8, 4, 0.6], { face: 'out', nod: [1, -1] }),
      pose('-4,5 2,5 -10,6 -9,3 0,2 9,2', [-8, 5, 0.9], { face: 'out', nod: [3, -2] }),
      pose('-4,4 2,4 -11,2 -9,2 0,2 9,2', [-8, 2, 0.2], { face: 'out', nod: [3, -3] }),
    ],
  },
};

/** Draws a figure through the named moves, or through all of them. */
export function animate(figure: Figure, tags: readonly string[] = Object.keys(MOVES)): Clips {
  return Object.fromEntries(
    tags.map((tag) => {
      const { poses, ...timing } = MOVES[tag];
      return [tag, { ...timing, frames: poses.map((frame) => drawPuppet(figure, frame)) }];
    }),
  );
}
