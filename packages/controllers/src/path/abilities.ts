import { boxShape, Level, type Rig, type Shape, SurefootError, type Vec2 } from '@surefoot/core';
import { airJumps, DROP, FALL, guesses, JUMPS, WALL_JUMPS } from './repertoire.ts';
import { Scratch } from './scratch.ts';
import type { PathScript } from './script.ts';
import type { Gait, Place } from './steering.ts';

/** Tiles. How far down a link is aimed, and how far up or across. A plain fall may go any distance. */
export const DEEPEST = 24;
const FARTHEST = 48;
const HIGHEST_WALL = 20;
const MOST_AIR_JUMPS = 4;

/** A script that works for a rig, with the room that it covers. */
export interface Move extends PathScript {
  /** What it must start from or beside. */
  readonly needs: 'edge' | 'ledge' | 'wall' | 'nothing';
  readonly rise: number;
  /** How far across it gets at each whole height, from DEEPEST below its start upward. */
  readonly across: readonly number[];
}

/** What a rig can do, found by trying. */
export interface Abilities {
  readonly gait: Gait;
  readonly moves: readonly Move[];
}

// The training ground, from the left: a pool, a ladder, a shaft, and a cliff with open air beyond.
const GROUND = DEEPEST + 2;
const CLIFF = 400;
const at = (x: number, above = 0, support: Place['support'] = 'floor'): Place => ({ x, y: GROUND + above, support });

export function measureAbilities(rig: Rig, tickRate: number, own: readonly PathScript[]): Abilities {
  const block = (kind: string, x: number, width: number): Shape => boxShape(kind, { x, y: GROUND, width, height: 40 });
  const gap = (rig.body.width ?? 0.75) + 2;
  const shapes = [
    boxShape('solid', { x: 0, y: 0, width: CLIFF, height: GROUND }),
    block('water', 0, 20),
    block('ladder', 30, 1),
    block('solid', 40, 1),
    block('solid', 41 + gap, 1),
  ];
  const scratch = new Scratch(new Level({ width: CLIFF + FARTHEST, height: 100, shapes }), rig, tickRate);
  const gait = measureGait(scratch);
  const requests = Object.keys(scratch.character.actions.actionMap);
  const measure = (script: PathScript, from?: Place): Move[] => measureMove(scratch, gait, script, from);

  const moves = [...measure(FALL), ...JUMPS.flatMap((script) => measure(script))];
  if (requests.includes('ledge-drop'))
    moves.splice(1, 0, { ...(moves[0] ?? boxed(DROP, 0, 0)), ...DROP, needs: 'ledge' });
  let inAir = 0;
  while (inAir < MOST_AIR_JUMPS && measure(airJumps(inAir + 1)[0]).length > 0) inAir++;
  for (const count of new Set(inAir > 0 ? [1, inAir] : [])) moves.push(...airJumps(count).flatMap((s) => measure(s)));

  const plain = [...moves];
  for (const request of requests.filter((name) => !['move', 'jump', 'ledge-drop'].includes(name))) {
    for (const script of guesses(request, inAir)) {
      const rivals = script.name.startsWith('jump and') ? plain.filter(({ name }) => name === 'jump') : plain;
      moves.push(...tolerantly(() => measure(script)).filter((move) => rivals.every((rival) => outdoes(move, rival))));
    }
  }

  const highest = Math.max(0, ...plain.map(({ rise }) => rise));
  const widest = Math.max(0, ...plain.map(({ across }) => across[DEEPEST] ?? 0));
  for (const script of WALL_JUMPS) {
    const [move] = measure(script, at(41 + gap / 2));
    if (move?.rise > highest + 0.5)
      moves.push({ ...boxed(script, widest, Math.min(move.rise, HIGHEST_WALL)), needs: 'wall' });
  }
  const given = own.flatMap((script) =>
    script.reach ? [boxed(script, script.reach.x, script.reach.y)] : measure(script),
  );
  const all = [...moves.filter(({ name }) => !own.some((script) => script.name === name)), ...given];
  const jump = plain.find(({ name }) => name === 'jump');
  const arms = jump && pullsItselfUp(scratch, gait, jump) ? Math.ceil(scratch.character.body.settings.height) : 0;
  return {
    gait,
    moves: all.map((move) => ({
      ...move,
      rise: move.rise + arms,
      across: [...new Array(arms).fill(move.across[0]), ...move.across],
    })),
  };
}

/** Whether it gets up a wall that is too high for its feet, as by a ledge grab. */
function pullsItselfUp(scratch: Scratch, gait: Gait, jump: Move): boolean {
  const height = Math.floor(jump.rise) + 1;
  scratch.edit(({ physics }) => {
    for (let y = 0; y < height; y++) physics.setTile(200, GROUND + y, 'square');
  });
  const { body } = scratch.character;
  scratch.begin(at(199.5 - body.settings.width / 2), gait);
  return scratch.fly({ ...jump, direction: 1, aim: at(200.5, height) }, gait) && body.position.y > GROUND + 1;
}

/** Whether a move might get this far across and up. */
export function covers({ across, rise }: Move, x: number, y: number): boolean {
  return y <= rise && x <= across[Math.min(Math.max(Math.floor(y) + DEEPEST, 0), across.length - 1)];
}

function measureGait(scratch: Scratch): Gait {
  const { character, stick, world } = scratch;
  const { body } = character;
  const gait: Gait = { speed: 1, grip: 1, airGrip: 1, swims: true, climbSpeed: 100 };
  const hold = (x: number, y: number, seconds: number): void => {
    stick.push(character, x, y);
    for (let i = 0; i < Math.ceil(seconds * world.tickRate); i++) scratch.step();
  };
  const rises = (place: Place): boolean => {
    scratch.begin(place, gait);
    hold(0, 1, 0.5);
    return body.position.y > place.y + 0.3;
  };
  gait.swims = rises(at(10, 10, 'water'));
  gait.climbSpeed = rises(at(30.5, 10, 'ladder')) ? Math.max(body.velocity.y, 0) : 0;
  scratch.begin(at(60), gait);
  hold(1, 0, 3);
  gait.speed = Math.max(body.velocity.x, 0.01);
  const braking = (place: Place): number => {
    const [slack, reversed] = [0, -1].map((x) => {
      scratch.begin({ ...place, velocity: { x: gait.speed, y: 0 } }, gait);
      hold(x, 0, world.dt);
      return (gait.speed - body.velocity.x) * world.tickRate;
    });
    return Math.max(slack > reversed / 2 ? Math.min(slack, reversed) : reversed, 0.01);
  };
  gait.grip = braking(at(60));
  gait.airGrip = braking(at(60, 60));
  return gait;
}

/** Nothing, if the rig refuses one of its requests. */
function measureMove(scratch: Scratch, gait: Gait, script: PathScript, from?: Place): Move[] {
  const needs = needsOf(script);
  const start = from ?? at(CLIFF - (needs === 'edge' ? Math.min(gait.speed / 2, 8) : 0));
  const left = from?.x ?? CLIFF;
  const across: number[] = new Array(DEEPEST + FARTHEST).fill(0);
  let rise = 0;
  let played = 0;
  const count = ({ request }: { request: string | null }): void => {
    if (request && request !== 'move') played++;
  };
  scratch.begin(start, gait);
  scratch.character.actions.events.on('played', count);
  const note = ({ x, y }: Vec2): void => {
    rise = Math.max(rise, y - GROUND);
    const top = Math.min(y - GROUND + DEEPEST + 1, across.length - 1);
    for (let i = 0; i <= top; i++) across[i] = Math.min(Math.max(across[i], x - left), FARTHEST);
  };
  try {
    const aim = at(left + 2 * FARTHEST, from ? HIGHEST_WALL : 0);
    scratch.watch(note, () => scratch.fly({ ...script, direction: 1, aim }, gait));
  } finally {
    scratch.character.actions.events.off('played', count);
  }
  if (played < script.steps.filter(({ press }) => press).length) return [];
  // A body catches a floor with its toes, and steps up a kerb on landing.
  const { width, stepHeight } = scratch.character.body.settings;
  return [
    { ...script, needs, rise: Math.min(rise + stepHeight, FARTHEST), across: across.map((x) => x + width / 2 + 0.75) },
  ];
}

function boxed(script: PathScript, x: number, y: number): Move {
  return { ...script, needs: needsOf(script), rise: y, across: new Array(DEEPEST + FARTHEST).fill(x + 1) };
}

function needsOf({ steps: [first] }: PathScript): Move['needs'] {
  return first.until === 'edge' || (first.until === 'airborne' && !first.press) ? 'edge' : 'nothing';
}

function outdoes(move: Move, rival: Move): boolean {
  const isFurther = (row: number): boolean => move.across[row] > rival.across[row] + 0.75;
  return (
    move.rise > rival.rise + 0.4 ||
    isFurther(DEEPEST) ||
    isFurther(DEEPEST - 6) ||
    isFurther(DEEPEST + Math.floor(rival.rise))
  );
}

/** A request that cannot do without params, such as the name of a weapon, is no way to get about. */
function tolerantly(measure: () => Move[]): Move[] {
  try {
    return measure();
  } catch (error) {
    if (error instanceof SurefootError) return [];
    throw error;
  }
}
