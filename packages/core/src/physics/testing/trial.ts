import { type Body, type BodyOptions, type Bounds, Physics, type Vec2 } from '../../index.ts';
import { Random } from '../../math/random.ts';
import { cornersOf, encloses, hullOf, Judge, overlaps } from './judge.ts';
import { HEIGHT, levelOf, mirrored, obstaclesOf, pick, randomBody, randomRoom, WIDTH } from './random-room.ts';

/** Tiles of overlap that count as being inside. */
const INSIDE = 2e-5;
/** Tiles by which a mirrored move may differ. */
const MIRROR = 1e-5;
const BODIES = 6;
const SPEEDS = [0, 0, 0.01, 2, 8, 8, 8, 30, 200, 1000];
const MIRRORED_UP = { up: 'up', down: 'down', left: 'right', right: 'left' } as const;

/** How often each thing happened, so that a run can show that it tested something. */
export class Tally {
  ticks = 0;
  onFloor = 0;
  onWall = 0;
  onCeiling = 0;
  riding = 0;
  crushed = 0;
  resting = 0;
  freeMoves = 0;
  mirrored = 0;
}

interface Subject {
  readonly body: Body;
  twin: Body | null;
  readonly isLeft: boolean;
  run: number;
  rise: number;
  /** Ticks for which it has not moved. */
  still: number;
}

/** Plays random input in one random room and its mirror image. Throws at the first broken promise. */
export function runTrial(
  seed: number,
  ticks: number,
  tally: Tally,
  watch?: (tick: number, bodies: Body[], twins: (Body | null)[]) => void,
): void {
  const random = new Random(Math.imul(seed, 0x2545f491));
  const room = randomRoom(random);
  const tickRate = pick(random, [60, 60, 60, 30, 120]);
  const physics = new Physics({ level: levelOf(room), tickRate });
  const mirror = new Physics({ level: levelOf(mirrored(room)), tickRate });
  const judge = new Judge(obstaclesOf(room));
  const meetEachOther = random.next() < 0.15;
  const platformAt = (convex: Vec2[], withLedges: boolean): boolean =>
    physics.platforms.some(({ position: { x, y }, options: { width, height, oneWay } }) => {
      const points = cornersOf({ minX: x, minY: y, maxX: x + width, maxY: y + height }, 0);
      return (withLedges || !oneWay) && overlaps(convex, { kind: 'solid', points });
    });
  const subjects: Subject[] = [];
  for (let tries = 0; subjects.length < BODIES && tries < 60; tries++) {
    const options: BodyOptions = { ...randomBody(random), mask: meetEachOther ? ['level', 'character'] : ['level'] };
    const at = { x: random.range(0, WIDTH), y: random.range(0, HEIGHT) };
    const body = physics.addBody(options, at);
    const corners = cornersOf(body.bounds, 0);
    if (judge.find(corners, false) || platformAt(corners, false)) {
      physics.removeBody(body);
      continue;
    }
    const twin = meetEachOther
      ? null
      : mirror.addBody({ ...options, up: MIRRORED_UP[body.up] }, { x: WIDTH - at.x, y: at.y });
    subjects.push({ body, twin, isLeft: encloses(room.leftPart, middleOf(body.bounds)), run: 0, rise: 0, still: 0 });
  }
  for (let tick = 0; tick < ticks; tick++) {
    const before = subjects.map((subject) => steer(subject, random));
    physics.step();
    mirror.step();
    watch?.(
      tick,
      subjects.map(({ body }) => body),
      subjects.map(({ twin }) => twin),
    );
    subjects.forEach((subject, index) => {
      const fault = findFault(subject, before[index]) ?? findSnag(subject.body) ?? compareTwin(subject, tally);
      if (fault) throw new Error(`Seed ${seed}, tick ${tick}, body ${index}: ${fault}.`);
      const { body } = subject;
      tally.ticks++;
      tally.onFloor += +body.isOnFloor;
      tally.onWall += +body.isOnWall;
      tally.onCeiling += +body.isOnCeiling;
      tally.crushed += +body.isCrushed;
      tally.riding += +Boolean(body.floor?.platform ?? body.floor?.body);
    });
  }

  function findFault(subject: Subject, before: { bounds: Bounds; isResting: boolean }): string | undefined {
    const { body } = subject;
    const { bounds } = body;
    const inner = cornersOf(bounds, INSIDE);
    const middle = middleOf(bounds);
    const moved = Math.abs(bounds.minX - before.bounds.minX) + Math.abs(bounds.minY - before.bounds.minY);
    const isAlone = room.platforms.length === 0 && !meetEachOther;
    if (!(middle.x > 0 && middle.x < WIDTH && middle.y > 0 && middle.y < HEIGHT)) return 'it has left the room';
    if (encloses(room.leftPart, middle) !== subject.isLeft) return 'it has passed through the divider';
    if (body.isStuck) return 'it is stuck';
    if (judge.find(inner, false)) return 'it is inside a solid';
    if (!body.isCrushed && platformAt(inner, false)) return 'it is inside a platform, and no crush is reported';
    if (!isAlone) return undefined;
    if (before.isResting && moved > 0) return `it has moved by ${moved} while at rest`;
    tally.resting += +before.isResting;
    // Running at a springy slope, or at any without blockOnWall, holds a body up only for as long as it runs.
    const isHeldUp = subject.rise !== 0 || (subject.run !== 0 && (body.riseSpeed > 0 || !body.settings.blockOnWall));
    const isHanging = moved < 1e-9 && !body.isOnFloor && !isHeldUp && body.settings.mode === 'grounded';
    subject.still = isHanging ? subject.still + 1 : 0;
    if (subject.still > 4) return 'it hangs in the air, where it could never jump';
    if (body.isOnFloor && !judge.find(cornersOf(bounds, -INSIDE), true)) return 'it stands on nothing';
    return undefined;
  }

  /** Wherever there is room to move, the body must be able to: so what got in somewhere can get out. */
  function findSnag(body: Body): string | undefined {
    if (meetEachOther || random.next() > 0.2) return undefined;
    const [dx, dy] = pick(random, [
      [1, 0],
      [0, 1],
      [1, 1],
      [1, -1],
      [2, 1],
      [2, -1],
      [random.next(), random.range(-1, 1)],
    ]);
    const scale = pick(random, [0.01, -0.01, 0.3, -0.3, 2, -2]);
    const motion = { x: dx * scale, y: dy * scale };
    const path = (inset: number): Vec2[] =>
      hullOf(
        cornersOf(body.bounds, inset).flatMap(({ x, y }) => [
          { x, y },
          { x: x + motion.x, y: y + motion.y },
        ]),
      );
    const hit = body.testMove(motion);
    if (!hit)
      return judge.find(path(INSIDE), false) ? `a move by ${JSON.stringify(motion)} passes through a solid` : undefined;
    tally.freeMoves++;
    const isFree = !judge.find(path(1e-8), true) && !platformAt(path(1e-8), true);
    const isOnlyTouching = Math.abs(hit.travel.x - motion.x) + Math.abs(hit.travel.y - motion.y) < INSIDE;
    return isFree && !isOnlyTouching ? `it snags on a free move by ${JSON.stringify(motion)}` : undefined;
  }
}

function steer(subject: Subject, random: Random): { bounds: Bounds; isResting: boolean } {
  const { body, twin } = subject;
  const isFloating = body.settings.mode === 'floating';
  const signed = (): number => pick(random, SPEEDS) * pick(random, [1, -1]);
  if (random.next() < 0.05) subject.run = signed();
  if (!isFloating) subject.rise = random.next() < 0.03 ? pick(random, [5, 18, 18, 60, signed()]) : 0;
  else if (random.next() < 0.05) subject.rise = signed();
  const drops = random.next() < 0.02;
  const isSideways = body.up === 'left' || body.up === 'right';
  for (const each of twin ? [body, twin] : [body]) {
    if (drops) each.dropThrough();
    each.runSpeed = each === twin && !isSideways ? -subject.run : subject.run;
    if (isFloating || subject.rise !== 0) each.riseSpeed = subject.rise;
  }
  const isResting = body.isOnFloor && subject.run === 0 && subject.rise === 0 && body.settings.stopOnSlope;
  return { bounds: body.bounds, isResting };
}

function compareTwin(subject: Subject, tally: Tally): string | undefined {
  const { body, twin } = subject;
  if (!twin) return undefined;
  const apart = Math.abs(WIDTH - twin.position.x - body.position.x) + Math.abs(twin.position.y - body.position.y);
  if (apart > MIRROR) return `its mirror image is ${apart} away`;
  // Mirroring a coordinate rounds it. Left to add up, a run of glancing hits can magnify that into a real distance.
  if (apart > 1e-12 && twin.realVelocity.x + twin.realVelocity.y !== 0) {
    Object.assign(twin.position, { x: WIDTH - body.position.x, y: body.position.y });
  }
  tally.mirrored++;
  return undefined;
}

function middleOf({ minX, minY, maxX, maxY }: Bounds): Vec2 {
  return { x: (minX + maxX) / 2, y: (minY + maxY) / 2 };
}
