import type { Character } from '@surefoot/core';
import type { PathStep } from './script.ts';
import { type Gait, type Place, type Stick, steer } from './steering.ts';

/** A script with its target. */
export interface Launch {
  readonly name: string;
  readonly steps: readonly PathStep[];
  /** -1 or 1: what a step's `x` is multiplied by. */
  readonly direction: number;
  readonly aim: Place;
}

/** How far a launch has got. The same plain data drives a trial in the scratch world and the real thing. */
export interface Flight {
  step: number;
  stepTicks: number;
  ticks: number;
  startY: number;
  /** Whether it has been clear of floors and water. */
  hasLeft: boolean;
  /** Ticks for which it has not moved, and for which it has been climbing. */
  stillTicks: number;
  climbTicks: number;
}

export type FlightStatus = 'flying' | 'landed' | 'failed';

/** Seconds that a launch may take, and that it may go without moving or leaving the floor. */
const LONGEST_FLIGHT = 8;
const LONGEST_STALL = 0.6;

/** A launch with no steps is a fall that is under way already. */
export function newFlight(startY: number, { steps }: Launch): Flight {
  return { step: 0, stepTicks: 0, ticks: 0, startY, hasLeft: steps.length === 0, stillTicks: 0, climbTicks: 0 };
}

/** Makes one tick's requests. Once it gives anything but 'flying', it has let go of all but the stick. */
export function fly(character: Character, stick: Stick, gait: Gait, launch: Launch, flight: Flight): FlightStatus {
  let status = statusOf(character, gait, launch, flight);
  if (status === 'flying' && !perform(character, stick, gait, launch, flight)) status = 'failed';
  flight.ticks++;
  if (status !== 'flying') letGo(character, stick, launch);
  return status;
}

export function letGo({ actions }: Character, stick: Stick, { steps }: Launch): void {
  for (let i = 0; i < steps.length; i++) if (steps[i].press) actions.stop(steps[i].press as string, stick.caller);
}

function statusOf({ body, world }: Character, gait: Gait, { aim, steps }: Launch, flight: Flight): FlightStatus {
  const isHeld = body.isOnFloor || (gait.swims && body.isIn('water'));
  if (flight.hasLeft && isHeld) return 'landed';
  const { position, previous, velocity } = body;
  const isClimbing = aim.support === 'ladder' && isAtLadder(body, aim) && velocity.y === gait.climbSpeed;
  flight.climbTicks = isClimbing ? flight.climbTicks + 1 : 0;
  if (flight.climbTicks > 1 && position.y > aim.y - 0.5) return 'landed';
  flight.stillTicks = position.x === previous.x && position.y === previous.y ? flight.stillTicks + 1 : 0;

  flight.hasLeft ||= flight.ticks > 0 && !isHeld;
  // A timed step may stand still on purpose, as to charge a jump.
  if (typeof steps[flight.step]?.until === 'number') flight.stillTicks = 0;
  const seconds = flight.ticks * world.dt;
  const isBlocked = !flight.hasLeft && body.isOnWall && seconds > 0.2;
  const isLate =
    seconds > LONGEST_FLIGHT ||
    (!flight.hasLeft && flight.step === steps.length && flight.stepTicks * world.dt > LONGEST_STALL);
  return isBlocked || isLate || flight.stillTicks * world.dt > LONGEST_STALL ? 'failed' : 'flying';
}

/** False if a request was refused. */
function perform(character: Character, stick: Stick, gait: Gait, launch: Launch, flight: Flight): boolean {
  const { actions, body } = character;
  const { steps, aim, direction } = launch;
  if (flight.stepTicks > 0 && flight.step < steps.length) {
    const { repeats } = steps[flight.step];
    const isHighEnough = repeats === true && body.position.y > aim.y;
    if (isHighEnough || isOver(character, launch, flight)) {
      if (isHighEnough || !repeats) flight.step++;
      flight.stepTicks = 0;
    }
  }
  if (flight.step === steps.length) {
    flight.stepTicks++;
    // Hanging from a corner, up climbs it and down lets go.
    const isHanging = flight.hasLeft && flight.stillTicks > 1;
    if (aim.support === 'ladder' && isAtLadder(body, aim)) stick.push(character, 0, 1);
    else stick.push(character, steer(character, gait, aim.x), isHanging ? (aim.y > body.position.y ? 1 : -1) : 0);
    return true;
  }
  const { press, params, release, x, y = 0 } = steps[flight.step];
  if (x === undefined) stick.push(character, steer(character, gait, aim.x), y);
  else stick.push(character, x === 'onward' ? Math.sign(body.velocity.x) || -body.wallSide : x * direction, y);
  if (flight.stepTicks++ > 0) return true;
  if (release) actions.stop(release, stick.caller);
  if (!press) return true;
  actions.stop(press, stick.caller);
  const result = actions.play(press, params, stick.caller);
  return result === 'played' || result === 'updated';
}

function isOver({ body, world }: Character, { steps, aim, direction }: Launch, flight: Flight): boolean {
  const { until = 0 } = steps[flight.step];
  const isFalling = !body.isOnFloor && body.velocity.y <= 0;
  switch (until) {
    case 'edge': {
      const stride = direction * (Math.abs(body.velocity.x + body.floorSurface.conveyor) * world.dt + 0.03);
      return !body.isOnFloor || body.canMove(0, -body.settings.snapLength, stride, 0);
    }
    case 'airborne':
      return !body.isOnFloor;
    case 'apex':
      return isFalling;
    case 'level':
      return isFalling || body.position.y > aim.y - 0.4;
    case 'descent':
      return isFalling && body.position.y < Math.max(flight.startY, aim.y - 1) + 0.3;
    case 'wall':
      return isFalling && body.isOnWall;
    default:
      return flight.stepTicks * world.dt >= until;
  }
}

function isAtLadder(body: Character['body'], aim: Place): boolean {
  return Math.abs(aim.x - body.position.x) < 0.4 && body.isIn('ladder');
}
