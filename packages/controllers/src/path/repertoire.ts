import type { PathScript, PathStep } from './script.ts';

const JUMP: PathStep = { press: 'jump' };
const RUN_UP: PathStep = { x: 1, until: 'edge' };
const TO_APEX: PathStep = { press: 'jump', until: 'apex' };
const STRAIGHT_UP: PathStep = { press: 'jump', x: 0, until: 'level' };

export const FALL: PathScript = { name: 'fall', steps: [{ x: 1, until: 'airborne' }] };
export const DROP: PathScript = { name: 'ledge-drop', steps: [{ press: 'ledge-drop', x: 0, until: 'airborne' }] };

/** The jumps that any rig may have, gentlest first, as the first that lands on a target is the one that is kept. */
export const JUMPS: readonly PathScript[] = [
  { name: 'hop', steps: [{ press: 'jump', until: 0.05 }, { release: 'jump' }] },
  { name: 'half jump', steps: [{ press: 'jump', until: 0.15 }, { release: 'jump' }] },
  { name: 'jump', steps: [JUMP] },
  { name: 'jump straight up', steps: [STRAIGHT_UP] },
  {
    name: 'jump round',
    steps: [
      { press: 'jump', x: -1, until: 0.12 },
      { x: 0, until: 'level' },
    ],
  },
  { name: 'running hop', steps: [RUN_UP, { press: 'jump', until: 0.05 }, { release: 'jump' }] },
  { name: 'running jump', steps: [RUN_UP, JUMP] },
  { name: 'late jump', steps: [{ x: 1, until: 'airborne' }, { x: 1, until: 0.07 }, JUMP] },
];

/** Up one wall, and from wall to wall. */
export const WALL_JUMPS: readonly PathScript[] = [1, -1].flatMap((x) => [
  {
    name: `wall to wall ${x}`,
    steps: [
      { press: 'jump', x, until: 'wall' },
      { press: 'jump', x: 'onward', until: 'wall', repeats: true },
    ],
  },
  {
    name: `up a wall ${x}`,
    steps: [
      { press: 'jump', x, until: 'wall' },
      { press: 'jump', x, until: 'wall', repeats: true },
    ],
  },
]);

/** Jumps with this many more in the air: for height, round an overhang, and for distance. */
export function airJumps(count: number): PathScript[] {
  const name = `${count} air jump${count > 1 ? 's' : ''}`;
  return [
    { name, steps: [...times(count, TO_APEX), JUMP] },
    { name: `${name} straight up`, steps: [...times(count, { ...TO_APEX, x: 0 }), STRAIGHT_UP] },
    {
      name: `${name} round`,
      steps: [
        { press: 'jump', x: -1, until: 0.2 },
        { x: 0, until: 'apex' },
        ...times(count - 1, { ...TO_APEX, x: 0 }),
        STRAIGHT_UP,
      ],
    },
    { name: `${name} far`, steps: [RUN_UP, ...times(count, { press: 'jump', until: 'descent' }), JUMP] },
  ];
}

/** Ways in which a request that we know nothing about might help: alone, held through a jump, or at the top of one. */
export function guesses(request: string, jumpsInAir: number): PathScript[] {
  const use = (x: number, y: number): PathStep => ({ press: request, x, y, until: 0.1 });
  const afterJumps = (count: number): PathScript[] => {
    const name = `${count > 1 ? `${count} jumps` : 'jump'} and ${request}`;
    return [
      { name, steps: [...times(count, TO_APEX), use(1, 0)] },
      { name: `${name} up`, steps: [...times(count, { ...TO_APEX, x: 0 }), use(0, 1), { x: 0, until: 'level' }] },
      { name: `${name} aslant`, steps: [...times(count, TO_APEX), use(1, 1)] },
      { name: `running ${name}`, steps: [RUN_UP, ...times(count, TO_APEX), use(1, 0)] },
      {
        name: `running ${name} aslant`,
        steps: [RUN_UP, ...times(count, { press: 'jump', until: 'descent' }), use(1, 1)],
      },
    ];
  };
  return [
    { name: request, steps: [{ press: request }] },
    { name: `running ${request}`, steps: [RUN_UP, use(1, 0)] },
    { name: `${request} and jump`, steps: [{ ...RUN_UP, press: request }, JUMP] },
    ...afterJumps(1),
    ...(jumpsInAir > 0 ? afterJumps(jumpsInAir + 1) : []),
  ];
}

function times(count: number, step: PathStep): PathStep[] {
  return new Array(count).fill(step);
}
