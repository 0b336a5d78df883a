import { createWorld3D, type SolidOptions, thirdPersonRig, type Vec3 } from '../packages/3d/src/index.ts';

const CHARACTERS = 100;
const TICKS = 120;
const ROUNDS = 9;
const SPEED = 6;
const GRAVITY = 24.5;
const TAKE_OFF = 8.6;
const DT = 1 / 60;

const at = (x: number, y: number, z: number): Vec3 => ({ x, y, z });
const FLOOR = { box: at(60, 1, 60), at: at(0, -0.5, 0) };
const LIFT = { box: at(3, 0.3, 3), at: at(3.5, 0, 3.5), path: [at(3.5, 3, 3.5)] };

/** Stairs, ramps and pillars, a few strides apart. */
function course(): SolidOptions[] {
  return Array.from({ length: 49 }, (_, i): SolidOptions[] => {
    const [x, z] = [(i % 7) * 7 - 21, Math.floor(i / 7) * 7 - 21];
    if (i % 3 === 0) return [1, 2, 3].map((step) => ({ box: at(5 - step, 0.4 * step, 5 - step), at: at(x, 0, z) }));
    if (i % 3 === 1) return [{ box: at(4, 1, 3), at: at(x, 0, z), rotation: { z: 20, y: i * 40 } }];
    return [{ box: at(1.5, 4, 1.5), at: at(x, 2, z), rotation: { y: i * 25 } }];
  }).flat();
}

/** Rolling hills of 7,200 triangles. */
function hills(): SolidOptions {
  const side = 61;
  const points = Array.from({ length: side * side }, (_, i) => [(i % side) - 30, Math.floor(i / side) - 30]);
  const vertices = points.flatMap(([x, z]) => [x, Math.sin(x / 3) * Math.cos(z / 4), z]);
  const indices = points.flatMap(([x, z], i) =>
    x < 30 && z < 30 ? [i, i + side, i + 1, i + 1, i + side, i + side + 1] : [],
  );
  return { mesh: { vertices, indices } };
}

const startOf = (i: number): Vec3 => at((i % 10) * 4 - 18, 4.5, Math.floor(i / 10) * 4 - 18);
const jumps = (i: number, tick: number): boolean => (tick + i * 7) % 180 === 0;
/** Each runs round an octagon, and jumps every three seconds. */
const legOf = (i: number, tick: number): number => Math.floor((tick + i * 13) / 30) % 8;
const STICKS = Array.from({ length: 8 }, (_, leg) => ({
  x: Math.cos((leg * Math.PI) / 4),
  y: Math.sin((leg * Math.PI) / 4),
}));

/** The whole of `world.step`: controllers, actions, the view, the bodies, and Rapier's step if anything moves. */
async function surefoot(solids: SolidOptions[]): Promise<() => void> {
  const world = await createWorld3D({ solids });
  const rig = thirdPersonRig();
  const characters = Array.from({ length: CHARACTERS }, (_, i) => world.spawn(rig, startOf(i)));
  world.connect(
    {
      control({ id, actions }) {
        actions.play('move', STICKS[legOf(id - 1, world.tick)], this);
        if (jumps(id - 1, world.tick)) actions.play('jump', undefined, this);
      },
    },
    ...characters,
  );
  return () => world.step();
}

/** One call of the controller for each capsule, with its own stairs and snapping. Rapier's world is not even stepped. */
async function bare(solids: SolidOptions[]): Promise<() => void> {
  const world = await createWorld3D({ solids });
  const { rapier } = world.physics;
  const controller = rapier.createCharacterController(0.03);
  controller.enableAutostep(0.35, 0.1, false);
  controller.enableSnapToGround(0.35);
  controller.setMaxSlopeClimbAngle((50 * Math.PI) / 180);
  // Spawning is only a way to have Rapier make the same capsules.
  const rig = thirdPersonRig();
  const capsules = Array.from({ length: CHARACTERS }, (_, i) => {
    const { hull } = world.spawn(rig, startOf(i)).body;
    return { hull, position: hull.translation(), rise: 0, isGrounded: false };
  });
  const levelOnly = 0xffff0001;
  const motion = at(0, 0, 0);
  let tick = 0;
  return () => {
    for (let i = 0; i < capsules.length; i++) {
      const capsule = capsules[i];
      const { hull, position } = capsule;
      const stick = STICKS[legOf(i, tick)];
      if (capsule.isGrounded) capsule.rise = jumps(i, tick) ? TAKE_OFF : 0;
      capsule.rise -= GRAVITY * DT;
      motion.x = stick.x * SPEED * DT;
      motion.y = capsule.rise * DT;
      motion.z = -stick.y * SPEED * DT;
      controller.computeColliderMovement(hull, motion, undefined, levelOnly);
      controller.computedMovement(motion);
      capsule.isGrounded = controller.computedGrounded() && capsule.rise <= 0;
      position.x += motion.x;
      position.y += motion.y;
      position.z += motion.z;
      hull.setTranslation(position);
    }
    tick++;
  };
}

/** Microseconds of CPU for one character's tick. */
function time(step: () => void): number {
  const start = process.cpuUsage();
  for (let tick = 0; tick < TICKS; tick++) step();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / TICKS / CHARACTERS;
}

const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];

export async function run(): Promise<void> {
  console.log(`${CHARACTERS} characters that run and jump; CPU for each in a tick; median of ${ROUNDS} rounds`);
  const scenes = {
    'flat floor': [FLOOR],
    'stairs, ramps, pillars': [FLOOR, ...course()],
    'the same with a lift': [FLOOR, ...course(), LIFT],
    'mesh hills': [hills()],
  };
  for (const [name, solids] of Object.entries(scenes)) {
    const steps = [await surefoot(solids), await bare(solids)];
    // The first two rounds are for falling into place and for the compiler.
    const rounds = Array.from({ length: ROUNDS + 2 }, () => steps.map(time)).slice(2);
    const [ours, theirs] = [0, 1].map((side) => median(rounds.map((round) => round[side])).toFixed(1));
    const ratio = median(rounds.map(([a, b]) => a / b)).toFixed(2);
    console.log(`${name.padEnd(24)} Surefoot ${ours} µs   bare controller ${theirs} µs   ratio ${ratio} (target 1.3)`);
  }
}
